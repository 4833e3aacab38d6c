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

    public static AppCommand Create() =>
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

    private static AppCommand Read()
    {
        var file = new Argument<string>("FILE") { Description = "A BAI2 or camt.053 statement, or a NACHA file" };
        return new AppCommand(
            "read",
            "Prints a bank file's entries, and stores nothing.",
            "bank read samples/bank/emissions-2001-10.xml --format csv",
            file,
            Options.Format,
            Options.OutFile
        ).DoesAsync(async context =>
        {
            var read = BankFile.Read(Load(context.Get(file)));
            await OutputCommands.WriteAsync(context, "entries", read.Entries);
            context.Say(read.Flaws.Select(flaw => $"Warning: {flaw}."));
        });
    }

    private static AppCommand Import()
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "BAI2 or camt.053 statements, or NACHA returns",
            Arity = ArgumentArity.OneOrMore,
        };
        return new AppCommand(
            "import",
            "Stores statements and proposes matches, or proposes a NACHA file's returns.",
            "bank import samples/bank/emissions-2001-10.xml",
            files,
            Options.DryRun
        ).Does(context =>
        {
            var outcome = new BankImport(context.Office).Import(
                [.. context.Get(files).Select(Load)],
                context.User,
                context.Get(Options.DryRun)
            );
            context.Out.WriteLine(string.Join('\n', outcome.Lines));
            context.Out.Write(outcome.Open.Count == 0 ? "" : $"\n{EntryStanding.Table(outcome.Open).AsText()}");
            context.Say(outcome.Notes);
            context.Say(
                context.Get(Options.DryRun) ? ["This was a dry run. Nothing was stored."]
                : outcome.Open.Count == 0 ? []
                : ["Take the proposals with 'bank confirm', and resolve the rest with 'bank match'."]
            );
        });
    }

    private static AppCommand Confirm()
    {
        var entries = new Argument<string[]>("ENTRY")
        {
            Description = "The entries whose proposals are right",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var all = new Option<bool>("--all") { Description = "Confirms every proposal" };
        return new AppCommand(
            "confirm",
            "Confirms proposed matches, and enters the receipts and interest that they context for.",
            "bank confirm --all --book emissions",
            entries,
            all,
            Options.Book
        ).Does(context =>
        {
            var chosen =
                context.Get(all) == context.Get(entries).Length > 0
                    ? throw new UsageException("Name the entries, or give --all.")
                    : context.Get(entries).Select(entry => (entry, (string?)null)).ToList();
            context.Out.WriteLine(
                string.Join(
                    '\n',
                    new MatchDesk(context.Office)
                        .Confirm(context.Get(all) ? null : chosen, context.Filter, context.User)
                        .DefaultIfEmpty("No proposal was open.")
                )
            );
        });
    }

    private static AppCommand Match()
    {
        var parts = Options.Arguments(
            "PART",
            MatchDesk.ParsePart,
            "invoice:NUMBER, sc:ID, sc:BOOK/ID, booked:ID, clears:ENTRY, interest or suspense, each with or without =AMOUNT"
        );
        var note = new Option<string?>("--note") { HelpName = "TEXT", Description = MatchDesk.Note.Help };
        return new AppCommand(
            "match",
            "Says what an entry is, in one part or several.",
            "bank match EM-BNK-000006 invoice:EM-INV-000006=100 suspense",
            Entry,
            parts,
            note
        ).Does(context =>
            context.Out.WriteLine(
                new MatchDesk(context.Office).Match(
                    context.Get(Entry),
                    context.Get(parts),
                    context.Form((MatchDesk.Note, context.Get(note)))
                )
            )
        );
    }

    private static AppCommand Unmatch() =>
        new AppCommand(
            "unmatch",
            "Opens a matched entry again.",
            "bank unmatch EM-BNK-000006 --reason \"Wrong SC\"",
            Entry,
            Options.Reason
        ).Does(context =>
            context.Out.WriteLine(
                new MatchDesk(context.Office).Undo(
                    context.Get(Entry),
                    context.Form((MatchDesk.WhyUndone, context.Get(Options.Reason)))
                )
            )
        );

    private static AppCommand Reconcile() =>
        new AppCommand(
            "reconcile",
            "Compares the bank, the ledger and the participants at a month's end. Exits 1 if they differ.",
            "bank reconcile emissions 2001-10",
            Options.OneBook,
            Options.OneMonth
        ).Does(context =>
        {
            var period = new PeriodDesk(context.Office).Open(
                context.Get(Options.OneBook),
                context.Get(Options.OneMonth)
            );
            context.Out.Write(period.AsText());
            context.Say(period.Reconciliation.Notes);
            if (period.Status == "open")
            {
                throw new RefusedException(string.Join('\n', period.Reconciliation.Obstacles));
            }
        });

    private static AppCommand Payee()
    {
        var sc = Options.Argument("SC", Values.Id, "The SC that is paid");
        var fields = Payees.Fields.Skip(1).ToDictionary(column => column, Options.For);
        return new AppCommand(
            "payee",
            "Proposes an SC's bank details, for someone else to approve. With --account-number -, it reads that from standard input.",
            "bank payee BAYP --holder \"Bayshore Power\" --routing-number 123456780 --account-number 44550012 --reason \"Signed form\"",
            [sc, .. fields.Values]
        ).Does(context =>
        {
            var texts = fields.Select(field =>
                (
                    field.Key,
                    field.Key.Kind == ValueKind.Secret && context.Get(field.Value) == "-"
                        ? context.Terminal.Input?.ReadLine()
                        : context.Get(field.Value)
                )
            );
            context.Out.WriteLine(
                $"{new Payees(context.Office).Propose(context.User, context.Form([(Payees.Fields[0], context.Get(sc)), .. texts]).Texts)} is proposed, and awaits approval by someone other than {context.User}."
            );
        });
    }

    private static AppCommand Pay()
    {
        var run = Options.Argument("RUN", Values.Id, "An approved run's number, or that of a mend that refunds money");
        var format = Options.Of(
            "--format",
            string.Join('|', Codes.All<PaymentFormat>()),
            Options.Word<PaymentFormat>,
            "NACHA CCD+, or pain.001 in version 3 or 9"
        );
        format.Required = true;
        return new AppCommand(
            "pay",
            "Writes an approved run's payment file. Asking again gives the same file, and pays nothing.",
            "bank pay EM-RUN-000003 --format nacha --out run.ach",
            run,
            format,
            Options.OutFile
        ).Does(context =>
        {
            var (file, notes) = new PaymentFiles(context.Office).Fetch(
                context.Get(run),
                context.Get(format),
                context.User
            );
            context.Say(notes);
            OutputCommands.Write(context, file);
        });
    }
}
