using System.CommandLine;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

internal static class BankCommands
{
    private static readonly Argument<string> Entry = Options.Argument(
        "ENTRY",
        Values.Id,
        "A bank entry's number, as the bank-entries report gives it"
    );

    public static Verb Create() =>
        new(
            "bank",
            "Reads and matches the bank's statements, reconciles, and writes payment files.",
            "bank import samples/bank/emissions-2001-10.xml",
            Read(),
            Import(),
            Confirm(),
            Match(),
            Unmatch(),
            Reconcile(),
            Payee(),
            Pay()
        );

    private static InputFile Load(string path) => InputFile.Load(path, path, BankFile.LimitMegabytes);

    private static Verb Read()
    {
        var file = new Argument<string>("FILE") { Description = "A BAI2 or camt.053 statement, or a NACHA file" };
        return new Verb(
            "read",
            "Prints a bank file's entries, and stores nothing.",
            "bank read samples/bank/emissions-2001-10.xml --format csv",
            file,
            Options.Format,
            Options.OutFile
        ).DoesAsync(async call =>
        {
            var read = BankFile.Read(Load(call.Get(file)));
            await OutputCommands.WriteAsync(call, "entries", read.Entries);
            call.Say(read.Flaws.Select(flaw => $"Warning: {flaw}."));
        });
    }

    private static Verb Import()
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "BAI2 or camt.053 statements, or NACHA returns",
            Arity = ArgumentArity.OneOrMore,
        };
        return new Verb(
            "import",
            "Stores statements and proposes matches, or proposes a NACHA file's returns.",
            "bank import samples/bank/emissions-2001-10.xml",
            files,
            Options.DryRun
        ).Does(call =>
        {
            var outcome = new BankImport(call.Office).Import(
                [.. call.Get(files).Select(Load)],
                call.User,
                call.Get(Options.DryRun)
            );
            call.Out.WriteLine(string.Join('\n', outcome.Lines));
            call.Out.Write(outcome.Open.Count == 0 ? "" : $"\n{EntryStanding.Table(outcome.Open).AsText()}");
            call.Say(outcome.Notes);
            call.Say(
                call.Get(Options.DryRun) ? ["This was a dry run. Nothing was stored."]
                : outcome.Open.Count == 0 ? []
                : ["Take the proposals with 'bank confirm', and resolve the rest with 'bank match'."]
            );
        });
    }

    private static Verb Confirm()
    {
        var entries = new Argument<string[]>("ENTRY")
        {
            Description = "The entries whose proposals are right",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var all = new Option<bool>("--all") { Description = "Confirms every proposal" };
        return new Verb(
            "confirm",
            "Confirms proposed matches, and enters the receipts and interest that they call for.",
            "bank confirm --all --book emissions",
            entries,
            all,
            Options.Book
        ).Does(call =>
        {
            var chosen =
                call.Get(all) == call.Get(entries).Length > 0
                    ? throw new WrongCallException("Name the entries, or give --all.")
                    : call.Get(entries).Select(entry => (entry, (string?)null)).ToList();
            call.Out.WriteLine(
                string.Join(
                    '\n',
                    new MatchDesk(call.Office)
                        .Confirm(call.Get(all) ? null : chosen, call.Filter, call.User)
                        .DefaultIfEmpty("No proposal was open.")
                )
            );
        });
    }

    private static Verb Match()
    {
        var parts = Options.Arguments(
            "PART",
            MatchDesk.ParsePart,
            "invoice:NUMBER, sc:ID, sc:BOOK/ID, booked:ID, clears:ENTRY, interest or suspense, each with or without =AMOUNT"
        );
        var note = new Option<string?>("--note") { HelpName = "TEXT", Description = MatchDesk.Note.Help };
        return new Verb(
            "match",
            "Says what an entry is, in one part or several.",
            "bank match EM-BNK-000006 invoice:EM-INV-000006=100 suspense",
            Entry,
            parts,
            note
        ).Does(call =>
            call.Out.WriteLine(
                new MatchDesk(call.Office).Match(
                    call.Get(Entry),
                    call.Get(parts),
                    call.Form((MatchDesk.Note, call.Get(note)))
                )
            )
        );
    }

    private static Verb Unmatch() =>
        new Verb(
            "unmatch",
            "Opens a matched entry again.",
            "bank unmatch EM-BNK-000006 --reason \"Wrong SC\"",
            Entry,
            Options.Reason
        ).Does(call =>
            call.Out.WriteLine(
                new MatchDesk(call.Office).Undo(
                    call.Get(Entry),
                    call.Form((MatchDesk.WhyUndone, call.Get(Options.Reason)))
                )
            )
        );

    private static Verb Reconcile() =>
        new Verb(
            "reconcile",
            "Compares the bank, the ledger and the participants at a month's end. Exits 1 if they differ.",
            "bank reconcile emissions 2001-10",
            Options.OneBook,
            Options.OneMonth
        ).Does(call =>
        {
            var period = new PeriodDesk(call.Office).Open(call.Get(Options.OneBook), call.Get(Options.OneMonth));
            call.Out.Write(period.AsText());
            call.Say(period.Reconciliation.Notes);
            if (period.Status == "open")
            {
                throw new RefusedException(string.Join('\n', period.Reconciliation.Obstacles));
            }
        });

    private static Verb Payee()
    {
        var sc = Options.Argument("SC", Values.Id, "The SC that is paid");
        var fields = Payees.Fields.Skip(1).ToDictionary(column => column, Options.For);
        return new Verb(
            "payee",
            "Proposes an SC's bank details, for someone else to approve. With --account-number -, it reads that from standard input.",
            "bank payee BAYP --holder \"Bayshore Power\" --routing-number 123456780 --account-number 44550012 --reason \"Signed form\"",
            [sc, .. fields.Values]
        ).Does(call =>
        {
            var texts = fields.Select(field =>
                (
                    field.Key,
                    field.Key.Kind == ValueKind.Secret && call.Get(field.Value) == "-"
                        ? call.Terminal.Input?.ReadLine()
                        : call.Get(field.Value)
                )
            );
            call.Out.WriteLine(
                $"{new Payees(call.Office).Propose(call.User, call.Form([(Payees.Fields[0], call.Get(sc)), .. texts]).Texts)} is proposed, and awaits approval by someone other than {call.User}."
            );
        });
    }

    private static Verb Pay()
    {
        var run = Options.Argument("RUN", Values.Id, "An approved run's number, or that of a mend that refunds money");
        var format = Options.Of(
            "--format",
            string.Join('|', Codes.All<PaymentFormat>()),
            Options.Word<PaymentFormat>,
            "NACHA CCD+, or pain.001 in version 3 or 9"
        );
        format.Required = true;
        return new Verb(
            "pay",
            "Writes an approved run's payment file. Asking again gives the same file, and pays nothing.",
            "bank pay EM-RUN-000003 --format nacha --out run.ach",
            run,
            format,
            Options.OutFile
        ).Does(call =>
        {
            var (file, notes) = new PaymentFiles(call.Office).Fetch(call.Get(run), call.Get(format), call.User);
            call.Say(notes);
            OutputCommands.Write(call, file);
        });
    }
}
