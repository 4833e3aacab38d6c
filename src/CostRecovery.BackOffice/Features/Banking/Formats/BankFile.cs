using CostRecovery.BackOffice.Features.Banking.Formats;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Banking.Formats;

/// <summary>A bank's file, read to its end. One that cannot be is refused.</summary>
/// <param name="Flaws">
/// What is inconsistent in it, such as a wrong control total. It can be shown with these, but not stored.
/// </param>
public sealed record BankFile(IReadOnlyList<ReadStatement> Statements, IReadOnlyList<Problem> Flaws)
{
    public const int LimitMegabytes = 50;

    private static readonly LocalDatePattern SixDigits = LocalDatePattern
        .CreateWithInvariantCulture("yyMMdd")
        .WithTwoDigitYearMax(89);

    /// <summary>Null if it holds statements. A NACHA file or a pain.002 answers our payments instead.</summary>
    public IReadOnlyList<AchReturn>? Returns { get; init; }

    /// <summary>Empty unless it is a pain.002.</summary>
    internal IReadOnlyList<StatusReport> StatusReports { get; init; } = [];

    /// <summary>How it departs from its format harmlessly, and how it was understood.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static BankFile Read(InputFile file) => Read(file, Layout.Plain);

    /// <summary>All that it says, of any account. A zip's files are read as one.</summary>
    /// <param name="layout">How to read a CSV or xlsx download.</param>
    public static BankFile Read(InputFile file, Layout layout)
    {
        var delivery = new BankDelivery([file], layout);
        var files = delivery.Files.ConvertAll(each => each.Content);
        var statements = files.SelectMany(each => each.Statements).ToList();
        return files[0] with
        {
            Statements = statements,
            StatusReports = [.. files.SelectMany(each => each.StatusReports)],
            Flaws = [.. files.SelectMany(each => each.FlawsWith(each.Statements)).Take(ProblemList.Cap)],
            Notes = [.. delivery.LeftOut, .. files.SelectMany(each => each.NotesWith(each.Statements))],
        };
    }

    /// <summary>Null if it is in no format that is read. A statement's own flaws and notes stay with it.</summary>
    internal static BankFile? TryRead(InputFile file, Layout layout)
    {
        var table = TableFile.Of(file);
        if (table.Form != FileForm.Text)
        {
            return table.Form == FileForm.Workbook ? TryReadDownload(table, layout) : null;
        }

        var text = BankText.Of(file, layout.Encoding);
        return text.AsSpan().TrimStart() switch
        {
            ['0', '1', ',', ..] => new Bai2Reader(file.Name, text).Read(),
            _ when UnreadFormats.Explain(text) is not null => null,
            ['<', ..] when Pain002Reader.Recognizes(text) => new Pain002Reader(file.Name).Read(text),
            ['<', ..] => new Camt053Reader(file.Name, text).Read(),
            ['1', '0' or ' ', '1' or ' ', ..] => new NachaReader(file.Name, text).Read(),
            _ when text.Contains('\0', StringComparison.Ordinal) => null,
            _ => TryReadDownload(table, layout),
        };
    }

    /// <summary>Whether it is a table, or could be one if its columns were named.</summary>
    internal static bool MayBeDownload(InputFile file, Layout layout)
    {
        var form = TableFile.Of(file).Form;
        if (form != FileForm.Text)
        {
            return form == FileForm.Workbook;
        }

        var text = BankText.Of(file, layout.Encoding);
        var isOtherFormat =
            text.AsSpan().TrimStart() is ['0', '1', ',', ..] or ['<', ..] or ['1', '0' or ' ', '1' or ' ', ..];
        return !isOtherFormat && UnreadFormats.Explain(text) is null && !text.Contains('\0', StringComparison.Ordinal);
    }

    /// <summary>The flaws of the file as a whole, and those of these statements.</summary>
    internal IEnumerable<Problem> FlawsWith(IEnumerable<ReadStatement> statements) =>
        statements.SelectMany(statement => statement.Flaws).Concat(Flaws).Distinct().OrderBy(flaw => flaw.Row);

    /// <summary>A bank departs from a format alike every day, so each way is noted once.</summary>
    internal IEnumerable<string> NotesWith(IEnumerable<ReadStatement> statements)
    {
        var notes = statements.SelectMany(statement => statement.Notes).DistinctBy(note => note.Cause);
        return Notes.Concat(notes.Select(note => $"{note}."));
    }

    public ReportTable Entries() => Statements.Count == 0 ? StatusReport.Table(StatusReports) : StatementEntries();

    private ReportTable StatementEntries() =>
        ReportTable.Of(
            "entries",
            Statements.SelectMany(statement => statement.Entries.Select(entry => (statement.Account, Entry: entry))),
            ("account", row => row.Account),
            ("date", row => row.Entry.Date),
            ("amount", row => row.Entry.Amount),
            ("currency", row => row.Entry.Currency),
            ("reference", row => row.Entry.Reference),
            ("text", row => row.Entry.Text)
        );

    internal static Problem Flaw(string file, int? line, string cause) =>
        new(file, line, Column: null, cause) { RowIsCalled = "line" };

    internal static BadInputException Refusal(string file, int? line, string cause) => new(Flaw(file, line, cause));

    internal static LocalDate? SixDigitDate(string text) =>
        SixDigits.Parse(text) is { Success: true, Value: var date } ? date : null;

    /// <summary>Without the end-of-file mark that old systems add.</summary>
    internal static string[] LinesOf(string text) =>
        text.TrimEnd('\x1a', '\r', '\n').ReplaceLineEndings("\n").Split('\n');

    /// <summary>One line, without the runs of spaces and control characters that banks pad with.</summary>
    internal static string Tidy(params IEnumerable<string?> texts) =>
        string.Join(' ', texts.OfType<string>().SelectMany(Words));

    private static string[] Words(string text)
    {
        var letters = text.Select(letter => char.IsControl(letter) ? ' ' : letter);
        return string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static BankFile? TryReadDownload(TableFile file, Layout layout)
    {
        var sheets = DownloadSheet.FindIn(file, layout).ConvertAll(sheet => new DownloadReader(sheet).Read());
        if (sheets.Count == 0)
        {
            return null;
        }

        return new BankFile([.. sheets.SelectMany(sheet => sheet.Statements)], Flaws: [])
        {
            Notes = [.. sheets.SelectMany(sheet => sheet.Notes)],
        };
    }
}
