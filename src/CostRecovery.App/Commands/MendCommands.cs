using System.CommandLine;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.App.Commands;

/// <summary>Proposing, and a second person's decision.</summary>
internal static class MendCommands
{
    public static Verb Propose() =>
        new(
            "propose",
            "Proposes a reversal, amendment, write-off, refund, dispute outcome or wind-up, for someone else to approve.",
            "propose reverse-receipt R-1 --reason \"Cheque bounced\"",
            MendTerms.All.Select(Of)
        );

    public static Verb Approve()
    {
        var number = Options.Argument(
            "NUMBER",
            Values.Id,
            "A payment run, a mend or a payee's bank details. 'explain run' and 'explain mend' show what it would do"
        );
        return new Verb(
            "approve",
            "Approves and carries out what someone else prepared or proposed.",
            "approve EM-RUN-000003 --today 2001-12-03 --user finance",
            number,
            Options.Today
        ).Does(call =>
        {
            string Run()
            {
                var (paid, decision, wasAlready) = new PaymentRuns(call.Office).Approve(
                    call.Get(number),
                    call.User,
                    call.Get(Options.Today)
                );
                return $"{paid.Number} {(wasAlready ? "was already" : "is")} approved by {decision.Author}: {paid.Total} paid on {decision.Date.Iso()}.";
            }

            call.Out.WriteLine(
                MendDesk.IsNumber(call.Get(number))
                    ? new MendDesk(call.Office).Approve(call.Get(number), call.User, call.Get(Options.Today))
                : IsPayees(call.Get(number)) ? new Payees(call.Office).Decide(call.Get(number), call.User, null)
                : Run()
            );
        });
    }

    public static Verb Decline()
    {
        var number = Options.Argument("NUMBER", Values.Id, "A mend, or a payee's bank details");
        return new Verb(
            "decline",
            "Turns a proposal down, or takes your own back.",
            "decline EM-MND-000002 --reason \"Wrong receipt\"",
            number,
            Options.Reason
        ).Does(call =>
            call.Out.WriteLine(
                IsPayees(call.Get(number))
                    ? new Payees(call.Office).Decide(call.Get(number), call.User, call.Get(Options.Reason))
                    : new MendDesk(call.Office).Decline(call.Get(number), call.User, call.Get(Options.Reason)!)
            )
        );
    }

    public static Verb Assign()
    {
        var receipt = Options.Argument("RECEIPT", Values.Id, "The receipt's id");
        var parts = Options.Arguments(
            "INVOICE",
            text => MatchDesk.ParsePart($"invoice:{text}"),
            "Invoices, each with or without =AMOUNT. With none, it settles the oldest first again"
        );
        parts.Arity = ArgumentArity.ZeroOrMore;
        return new Verb(
            "assign",
            "Says which invoices a receipt settles.",
            "assign R-9 EM-INV-000006",
            receipt,
            parts
        ).Does(call =>
            call.Out.WriteLine(
                new Assignments(call.Office).Assign(
                    call.Get(receipt),
                    [.. call.Get(parts).Select(part => (part.Name, part.Amount))],
                    call.Form()
                )
            )
        );
    }

    private static bool IsPayees(string number) =>
        number.StartsWith(Series.PayeeAccounts.Prefix, StringComparison.OrdinalIgnoreCase);

    private static Verb Of(MendTerms terms)
    {
        var subject = new Argument<string>(terms.Subject.Name.ToUpperInvariant()) { Description = terms.Subject.Help };
        var fields = terms.Fields.Union([MendTerms.InBook]).Skip(1).ToDictionary(column => column, Options.For);
        return new Verb(
            terms.Kind.Code(),
            $"{terms.Title}. {terms.Summary}",
            $"propose {terms.Kind.Code()} {terms.Example} --reason \"Why\"",
            [subject, .. fields.Values]
        ).Does(call =>
        {
            var desk = new MendDesk(call.Office);
            var number = desk.Propose(
                terms.Kind,
                call.Form([
                    (terms.Subject, call.Get(subject)),
                    .. fields.Select(field => (field.Key, call.Get(field.Value))),
                ])
            );
            call.Out.Write(desk.Open(number).Explain().AsText());
            call.Say($"Nothing is posted until someone other than {call.User} runs 'costrecovery approve {number}'.");
        });
    }
}
