using System.CommandLine;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

internal static class OutputCommands
{
    public static AppCommand Reports()
    {
        (Filters Part, Option Option)[] filters =
        [
            (Filters.Book, Options.Book),
            (Filters.Sc, Options.Sc),
            (Filters.Owner, Options.Owner),
            (Filters.Month, Options.Month),
            (Filters.Date, Options.TradeDate),
            (Filters.Account, Options.Account),
            (Filters.From, Options.From),
            (Filters.AsOf, Options.AsOf),
        ];

        AppCommand Of(Report report) =>
            new AppCommand(
                report.Name,
                report.Summary + ".",
                $"report {report.Name} --format csv",
                filters.Where(filter => report.Filters.HasFlag(filter.Part)).Select(filter => filter.Option)
            ).DoesAsync(context => WriteAsync(context, report.Name, () => report.Run(context.Office, context.Filter)));

        return new AppCommand(
            "report",
            "Prints a report.",
            "report balances",
            [Options.Format, Options.OutFile, .. Report.All.Select(Of)]
        );
    }

    public static async Task WriteAsync(CommandContext context, string name, Func<ReportTable> make)
    {
        if (
            context.Get(Options.Format) == ReportFormat.Xlsx
            && context.Get(Options.OutFile) is null
            && context.Terminal.ShowsOutput
        )
        {
            throw NotForTerminal($"{name}.xlsx");
        }

        var table = make();
        context.Say();
        await using var saved = context.Get(Options.OutFile) is { } path ? File.Create(path) : null;
        await table.WriteAsync(context.Get(Options.Format), saved ?? context.Terminal.Output);
    }

    public static void Write(CommandContext context, InputFile file)
    {
        if (context.Get(Options.OutFile) is { } path)
        {
            WriteWhole(path, output => output.Write(file.Content));
            return;
        }

        context.Say();
        context.Terminal.Output.Write(
            context.Terminal.ShowsOutput && file.Name.EndsWith(".xlsx", StringComparison.Ordinal)
                ? throw NotForTerminal(file.Name)
                : file.Content
        );
    }

    /// <summary>The file appears only once it is whole, so that a failure leaves no part of one, and spoils no earlier one.</summary>
    public static void WriteWhole(string path, Action<Stream> write)
    {
        var draft = $"{path}.{Environment.ProcessId}.part";
        try
        {
            using (var file = File.Create(draft))
            {
                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    public static AppCommand Documents()
    {
        var folder = new Option<string>("--out")
        {
            HelpName = "DIR",
            Description = "The folder to write to",
            Required = true,
        };
        var kind = Options.Of<DocumentKind?>(
            "--kind",
            "KIND",
            text => Options.Word<DocumentKind>(text),
            $"Only this kind: {string.Join(", ", Codes.All<DocumentKind>())}"
        );
        var evidence = new Option<bool>("--evidence")
        {
            Description = "Also writes the files stored with the claims of that book, SC and month of submission",
        };
        return new AppCommand(
            "documents",
            "Writes invoices, advices, statements, reconciliations and rate notices as PDFs.",
            "documents --out pdf --sc ALDR --month 2001-09",
            folder,
            kind,
            Options.Book,
            Options.Sc,
            Options.Month,
            evidence
        ).Does(context =>
        {
            WriteDocuments(context, context.Office, context.Get(folder)!, context.Filter, context.Get(kind));
            foreach (
                var (name, content) in context.Get(evidence)
                    ? new DocumentDesk(context.Office).Evidence(context.Filter)
                    : []
            )
            {
                File.WriteAllBytes(Path.Combine(context.Get(folder)!, name), content);
            }
        });
    }

    public static AppCommand Export()
    {
        const string Example = "export journal > books.journal";
        var journal = new AppCommand(
            "journal",
            "Prints the ledger as a plain-text journal that hledger and ledger read.",
            Example,
            Options.Book
        ).Does(context => new JournalExport(context.Office).Write(context.Out, context.Filter));
        return new AppCommand("export", "Prints the books for other programs.", Example, journal);
    }

    public static void WriteDocuments(
        CommandContext context,
        Office office,
        string folder,
        Filter filter,
        DocumentKind? kind
    )
    {
        var desk = new DocumentDesk(office);
        var names = desk.List(filter, kind);
        Directory.CreateDirectory(folder);
        foreach (var (index, document) in desk.Fetch(names, context.User).Index())
        {
            File.WriteAllBytes(Path.Combine(folder, document.Name.FileName), document.Pdf);
            context.Say(document.Warnings);
            context.Report($"Writing PDF {index + 1} of {names.Count}");
        }

        context.Out.WriteLine($"{names.Count} {(names.Count == 1 ? "PDF" : "PDFs")} written to {folder}");
        context.Say(
            names
                .Where(name => name.Kind == DocumentKind.Invoice && !office.Letterhead.IsCompleteFor(name.Book))
                .Select(name => name.Book)
                .Distinct()
                .Select(book =>
                    $"Remittance:{book} is not set, so {book.Code()} invoices not issued before are provisional and carry no bank details."
                )
        );
    }

    private static UsageException NotForTerminal(string workbook) =>
        new($"A workbook cannot be shown in a terminal. Add --out {workbook}.");
}
