using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Banking.Formats;
using CostRecovery.BackOffice.Features.Corrections;
using CostRecovery.BackOffice.Workflows.Importing;

namespace CostRecovery.BackOffice.Banking;

/// <param name="Open">The unmatched entries of the books that the files were for.</param>
public sealed record BankImportOutcome(
    IReadOnlyList<string> Lines,
    IReadOnlyList<string> Notes,
    IReadOnlyList<EntryStanding> Open
)
{
    /// <summary>Those of the notes that name days without a statement, or without a final one.</summary>
    public IReadOnlyList<string> Gaps { get; init; } = [];
}

/// <summary>Imports the bank's statements and its answers to payments. All of a call is stored, or none.</summary>
public sealed class BankImport(Office office)
{
    public BankImportOutcome Import(IReadOnlyList<InputFile> files, string user, bool isTrial = false) =>
        ImportWith(files, user, new ImportOptions(DryRun: isTrial));

    /// <param name="options">Its layout says how to read a CSV or xlsx download.</param>
    public BankImportOutcome ImportWith(IReadOnlyList<InputFile> files, string user, ImportOptions options)
    {
        var delivery = new BankDelivery(files, options.Layout);
        return office.Books.Write(user, change => Store(change, delivery, options), options.DryRun);
    }

    private BankImportOutcome Store(Change change, BankDelivery delivery, ImportOptions options)
    {
        var problems = new ProblemList();
        var check = new StatementCheck(office, office.LetterheadIn(change.Db), problems);
        var statements = CheckedStatements(delivery.Files, check, problems);

        var lines = new List<string>();
        List<string> notes = [.. delivery.LeftOut, .. check.Notes];
        var byBook = statements.GroupBy(statement => statement.Book).OrderBy(book => book.Key).ToList();
        foreach (var book in byBook)
        {
            var import = new StatementImport(office, change, book.Key);
            import.Store([.. book], check);
            lines.AddRange(import.Lines);
            notes.AddRange(import.Notes);
        }

        foreach (var (file, content) in delivery.Files)
        {
            if (content.Returns is not null)
            {
                lines.AddRange(BankAnswers.Import(office, change, file.Name, content));
            }
        }

        if (options.SaveAs is { } name)
        {
            var download = delivery.Files.Find(each => each.Content.Statements.Any(read => read.IsDownload));
            var header = UploadReviewService.HeaderKeyOf(
                download is null ? null : TableFile.Of(download.File),
                options.Layout
            );
            Profiles.Save(change, options.Sender, name, options.Layout, header);
        }

        var entries = byBook.SelectMany(book => change.Db.EntryStandings(book.Key));
        var gaps = byBook.SelectMany(book => GapsOf(change.Db, book.Key)).ToList();
        var hasAnswers = delivery.Files.Exists(each => each.Content.Returns is not null);
        var alarms = change.Db.DoublePaymentWarnings(
            hasAnswers ? Enum.GetValues<Book>() : [.. byBook.Select(book => book.Key)]
        );
        return new BankImportOutcome(lines, [.. alarms, .. notes, .. gaps], [.. entries.Where(entry => entry.IsOpen)])
        {
            Gaps = gaps,
        };
    }

    private IEnumerable<string> GapsOf(BooksContext db, Book book) =>
        db.StatementWarnings(office, book).Select(warning => $"{book.Code()}: {warning}.");

    /// <summary>Refuses the call with the problems of all its files, those of returns too.</summary>
    private static List<IncomingStatement> CheckedStatements(
        List<DeliveredFile> files,
        StatementCheck check,
        ProblemList problems
    )
    {
        var hasStatements = files.ToLookup(each => each.Content.Returns is null);
        problems.AddRange(hasStatements[false].SelectMany(each => each.Content.FlawsWith(each.Content.Statements)));
        var accepted = check.Accepted([.. hasStatements[true]]);
        problems.ThrowIfAny();

        var all = files.SelectMany(each => each.Content.Statements).ToList();
        return accepted.ConvertAll(statement => PageSet.WithEndsKnown(statement, all));
    }
}
