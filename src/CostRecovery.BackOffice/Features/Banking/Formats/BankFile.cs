using CostRecovery.BackOffice.Features.Banking.Formats;
using Microsoft.EntityFrameworkCore;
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
/// <param name="Flaws">What is inconsistent in it, such as a wrong control total. It can be shown with these, but not stored.</param>
public sealed record BankFile(IReadOnlyList<ReadStatement> Statements, IReadOnlyList<Problem> Flaws)
{
    public const int LimitMegabytes = 50;

    /// <summary>Null unless it is a NACHA file.</summary>
    public IReadOnlyList<AchReturn>? Returns { get; init; }

    internal static LocalDatePattern SixDigits { get; } =
        LocalDatePattern.CreateWithInvariantCulture("yyMMdd").WithTwoDigitYearMax(89);

    public static BankFile Read(InputFile file)
    {
        var text = file.Text();
        var read = text.AsSpan().TrimStart() switch
        {
            ['<', ..] => new Camt053Reader(file).Read(),
            ['0', '1', ',', ..] => new Bai2Reader(file.Name, text).Read(),
            ['1', '0' or ' ', '1' or ' ', ..] => new NachaReader(file.Name, text).Read(),
            [] => throw Refusal(file.Name, null, "the file is empty"),
            _ => throw Refusal(
                file.Name,
                1,
                "this is not a bank file: BAI2 begins with 01 and a comma, NACHA with 101, and camt.053 is XML"
            ),
        };
        var unbalanced =
            from statement in read.Statements
            let moved = statement.Entries.Sum(entry => entry.Amount)
            where
                statement is { Opening: not null, Closing: not null } && statement.Opening + moved != statement.Closing
            select Flaw(
                file.Name,
                statement.Line,
                $"the opening balance of {statement.Opening} and entries of {moved:0.00###} do not give the closing balance of {statement.Closing}"
            );
        return read with { Flaws = [.. read.Flaws.Concat(unbalanced).OrderBy(flaw => flaw.Row).Take(ProblemList.Cap)] };
    }

    public ReportTable Entries() =>
        ReportTable.Of(
            "entries",
            Statements.SelectMany(statement => statement.Entries.Select(entry => (statement.Account, Entry: entry))),
            ("account", r => r.Account),
            ("date", r => r.Entry.Date),
            ("amount", r => r.Entry.Amount),
            ("currency", r => r.Entry.Currency),
            ("reference", r => r.Entry.Reference),
            ("text", r => r.Entry.Text)
        );

    internal static Problem Flaw(string file, int? line, string cause) =>
        new(file, line, null, cause) { RowIsCalled = "line" };

    internal static BadInputException Refusal(string file, int? line, string cause) => new(Flaw(file, line, cause));

    /// <summary>One line, without the runs of spaces and control characters that banks pad with.</summary>
    internal static string Tidy(params IEnumerable<string?> texts) =>
        string.Join(
            ' ',
            texts
                .OfType<string>()
                .SelectMany(text =>
                    string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter))
                        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                )
        );
}
