using System.CommandLine;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.App.Commands;

/// <summary>Proposing, and a second person's decision.</summary>
internal static class CorrectionCommands
{
    public static AppCommand Propose() =>
        new(
            "propose",
            "Proposes a reversal, amendment, write-off, refund, dispute outcome or wind-up, for someone else to approve.",
            "propose reverse-receipt R-1 --reason \"Cheque bounced\"",
            MendTerms.All.Select(Of)
        );

    public static AppCommand Approve()
    {
        var number = Options.Argument(
            "NUMBER",
            Values.Id,
            "A payment run, a mend or a payee's bank details. 'explain run' and 'explain mend' show what it would do"
        );
        return new AppCommand(
            "approve",
            "Approves and carries out what someone else prepared or proposed.",
            "approve EM-RUN-000003 --today 2001-12-03 --user finance",
            number,
            Options.Today
        ).Does(context =>
        {
            string Run()
            {
                var (paid, decision, wasAlready) = new PaymentRuns(context.Office).Approve(
                    context.Get(number),
                    context.User,
                    context.Get(Options.Today)
                );
                return $"{paid.Number} {(wasAlready ? "was already" : "is")} approved by {decision.Author}: {paid.Total} paid on {decision.Date.Iso()}.";
            }

            context.Out.WriteLine(
                MendDesk.IsNumber(context.Get(number))
                    ? new MendDesk(context.Office).Approve(
                        context.Get(number),
                        context.User,
                        context.Get(Options.Today)
                    )
                : IsPayees(context.Get(number))
                    ? new Payees(context.Office).Decide(context.Get(number), context.User, null)
                : Run()
            );
        });
    }

    public static AppCommand Decline()
    {
        var number = Options.Argument("NUMBER", Values.Id, "A mend, or a payee's bank details");
        return new AppCommand(
            "decline",
            "Turns a proposal down, or takes your own back.",
            "decline EM-MND-000002 --reason \"Wrong receipt\"",
            number,
            Options.Reason
        ).Does(context =>
            context.Out.WriteLine(
                IsPayees(context.Get(number))
                    ? new Payees(context.Office).Decide(context.Get(number), context.User, context.Get(Options.Reason))
                    : new MendDesk(context.Office).Decline(
                        context.Get(number),
                        context.User,
                        context.Get(Options.Reason)!
                    )
            )
        );
    }

    public static AppCommand Assign()
    {
        var receipt = Options.Argument("RECEIPT", Values.Id, "The receipt's id");
        var parts = Options.Arguments(
            "INVOICE",
            text => MatchDesk.ParsePart($"invoice:{text}"),
            "Invoices, each with or without =AMOUNT. With none, it settles the oldest first again"
        );
        parts.Arity = ArgumentArity.ZeroOrMore;
        return new AppCommand(
            "assign",
            "Says which invoices a receipt settles.",
            "assign R-9 EM-INV-000006",
            receipt,
            parts
        ).Does(context =>
            context.Out.WriteLine(
                new Assignments(context.Office).Assign(
                    context.Get(receipt),
                    [.. context.Get(parts).Select(part => (part.Name, part.Amount))],
                    context.Form()
                )
            )
        );
    }

    private static bool IsPayees(string number) =>
        number.StartsWith(Series.PayeeAccounts.Prefix, StringComparison.OrdinalIgnoreCase);

    private static AppCommand Of(MendTerms terms)
    {
        var subject = new Argument<string>(terms.Subject.Name.ToUpperInvariant()) { Description = terms.Subject.Help };
        var fields = terms.Fields.Union([MendTerms.InBook]).Skip(1).ToDictionary(column => column, Options.For);
        return new AppCommand(
            terms.Kind.Code(),
            $"{terms.Title}. {terms.Summary}",
            $"propose {terms.Kind.Code()} {terms.Example} --reason \"Why\"",
            [subject, .. fields.Values]
        ).Does(context =>
        {
            var desk = new MendDesk(context.Office);
            var number = desk.Propose(
                terms.Kind,
                context.Form([
                    (terms.Subject, context.Get(subject)),
                    .. fields.Select(field => (field.Key, context.Get(field.Value))),
                ])
            );
            context.Out.Write(desk.Open(number).Explain().AsText());
            context.Say(
                $"Nothing is posted until someone other than {context.User} runs 'costrecovery approve {number}'."
            );
        });
    }
}
