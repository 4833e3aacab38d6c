using CostRecovery.BackOffice.Features.Banking.Formats;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Banking.Formats;

/// <summary>An entry as its file has it, in any currency. A credit is positive.</summary>
public sealed record ReadEntry(
    int Line,
    LocalDate Date,
    decimal Amount,
    string Currency,
    string Reference,
    string Text,
    bool IsInterest = false
);

/// <summary>One account's part of a file. The days are as in <see cref="BankStatement"/>.</summary>
public sealed record ReadStatement(
    int Line,
    string Account,
    string Currency,
    LocalDate Since,
    LocalDate First,
    LocalDate Last,
    decimal? Opening,
    decimal? Closing,
    IReadOnlyList<ReadEntry> Entries
);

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

    /// <summary>Null unless it is a NACHA file.</summary>
    public IReadOnlyList<AchReturn>? Returns { get; init; }

    public static BankFile Read(InputFile file)
    {
        var text = file.Text();
        var read = text.AsSpan().TrimStart() switch
        {
            ['<', ..] => new Camt053Reader(file).Read(),
            ['0', '1', ',', ..] => new Bai2Reader(file.Name, text).Read(),
            ['1', '0' or ' ', '1' or ' ', ..] => new NachaReader(file.Name, text).Read(),
            [] => throw Refusal(file.Name, line: null, "the file is empty"),
            _ => throw Refusal(
                file.Name,
                line: 1,
                "this is not a bank file: BAI2 begins with 01 and a comma, NACHA with 101, and camt.053 is XML"
            ),
        };
        var flaws = read.Flaws.Concat(Unbalanced(file.Name, read.Statements));
        return read with { Flaws = [.. flaws.OrderBy(flaw => flaw.Row).Take(ProblemList.Cap)] };
    }

    public ReportTable Entries() =>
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

    private static IEnumerable<Problem> Unbalanced(string file, IEnumerable<ReadStatement> statements)
    {
        foreach (var statement in statements)
        {
            var moved = statement.Entries.Sum(entry => entry.Amount);
            if (statement is { Opening: { } opening, Closing: { } closing } && opening + moved != closing)
            {
                var cause =
                    $"the opening balance of {opening} and entries of {moved:0.00###} "
                    + $"do not give the closing balance of {closing}";
                yield return Flaw(file, statement.Line, cause);
            }
        }
    }
}
