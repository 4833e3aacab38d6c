using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Decides each column's decimal mark and date order once, by the first value that can be read only one way. A clean file settles that as it is read.
/// Only a value that can be read both ways sends this ahead through the sheet.
/// </summary>
/// <param name="ahead">The sheet's rows, to read again.</param>
internal sealed class Conventions(
    Grid grid,
    Layout layout,
    IReadOnlyList<(Column Column, int Position)> columns,
    IEnumerable<SheetRow> ahead,
    Findings findings
)
{
    private static readonly HashSet<string> Blanks = new(
        ["n/a", "na", "null", "none"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<Column, Func<string, int, string>> readers = [];

    /// <summary>Takes a text and its row, and gives the text as a clean file has it. It throws a <see cref="FormatException"/> that completes "'text' …".</summary>
    public Func<string, int, string> For(Column column)
    {
        if (!readers.TryGetValue(column, out var read))
        {
            Func<string, int, string> typed = column.Kind switch
            {
                _ when column.Name == "hour" => (text, _) => DateText.Hour(text),
                ValueKind.Money or ValueKind.Number => Numbers(column),
                ValueKind.Date or ValueKind.Month or ValueKind.Time => Dates(column),
                _ => (text, _) => text,
            };
            var isText = column.Kind is ValueKind.Text or ValueKind.Prose;
            readers[column] = read = (text, row) =>
                text switch
                {
                    WorkbookParts.UnsavedFormula => throw new FormatException(
                        "stands for a formula that was saved without its value. Open the workbook in a spreadsheet, and save it again"
                    ),
                    ['#', >= 'A' and <= 'Z', .., '!' or '?'] or "#N/A" or ['#', '#', '#', ..] =>
                        throw new FormatException("is a spreadsheet's error, not a value"),
                    ['n' or 'N', ..] when !isText && Blanks.Contains(text) => "",

                    // Our own CSV puts an apostrophe before a text that a spreadsheet would run.
                    ['\'', '=' or '+' or '-' or '@', ..] when isText => text[1..],
                    _ => typed(text, row),
                };
        }

        return read;
    }

    private Func<string, int, string> Numbers(Column column)
    {
        var decided = layout.DecimalMark is { } asked ? new Decided<DecimalMark>(asked, "--decimal says") : null;
        var roundTo = layout.Rounds ? column.Decimals : null;
        return (text, row) =>
        {
            if (
                roundTo is null
                && NumberText.IsPlain(text)
                && (decided?.Way == DecimalMark.Point || !text.Contains('.', StringComparison.Ordinal))
            )
            {
                return text;
            }

            var mark = NumberText.MarkOf(text);
            decided ??=
                mark == Mark.None
                    ? null
                    : Noted(
                        column,
                        Shown(mark) is { } way ? new(way, Example(row, text)) : Survey(column, text),
                        DecimalMark.Comma,
                        "has decimal commas"
                    );
            return Shown(mark) is { } own && own != decided!.Way
                ? throw new FormatException(
                    $"has a decimal {own.Code()}, but {decided.Why} that this column has a decimal {decided.Way.Code()}. Write the whole column one way"
                )
                : NumberText.Plain(text, decided?.Way ?? DecimalMark.Point, roundTo);
        };
    }

    private Decided<DecimalMark> Survey(Column column, string text)
    {
        var (own, others) = Evidence(column, ValueKind.Money, (value, _) => Shown(NumberText.MarkOf(value)));
        var hasComma =
            text.Contains(',', StringComparison.Ordinal)
            || own is null && Texts(column).Any(value => value.Contains(',', StringComparison.Ordinal));

        // Where decimals have commas, a spreadsheet parts values by semicolons. So a file parted by commas has none.
        var way = own?.Way
            ?? (others?.Way, grid.Separator, hasComma) switch
            {
                (DecimalMark.Comma, _, true) => DecimalMark.Comma,
                (DecimalMark.Comma, _, false) => null,
                (_, ',', _) or (DecimalMark.Point, _, false) => DecimalMark.Point,
                (_, not ';', false) when column.Kind != ValueKind.Money => DecimalMark.Point,
                (_, not ';', true) when column.Kind == ValueKind.Money => DecimalMark.Point,
                _ => (DecimalMark?)null,
            };
        findings.Assumed(
            own is null && hasComma && way == DecimalMark.Point
                ? $"the commas in column {column.Name} are read as parting thousands. If they are decimal commas, give --decimal comma"
                : null
        );
        return own
            ?? new(
                way
                    ?? throw new UndecidedException(
                        "could be a decimal or thousands, and nothing else in its column says which. Give --decimal point or --decimal comma"
                    ),
                "the rest of the file shows"
            );
    }

    private Func<string, int, string> Dates(Column column)
    {
        static DateOrder? Only(string text, Column column) =>
            DateText.Orders(text, column.Kind) switch
            {
                (true, false) => DateOrder.MonthFirst,
                (false, true) => DateOrder.DayFirst,
                _ => null,
            };
        Decided<DateOrder> Default(string text)
        {
            var (own, others) = Evidence(column, ValueKind.Date, Only);
            if ((own ?? others) is { } shown)
            {
                return shown;
            }

            // Dotted dates and decimal commas are no US habits, so the US order cannot be taken for granted beside them.
            if (
                text.Split(' ')[0].Contains('.', StringComparison.Ordinal)
                || layout.DecimalMark == DecimalMark.Comma
                || Evidence(null, ValueKind.Money, (value, _) => Shown(NumberText.MarkOf(value))).Others?.Way
                    == DecimalMark.Comma
            )
            {
                throw new UndecidedException(
                    "could have its month or its day first, and no other date says which. Give --dates month-first or --dates day-first"
                );
            }

            findings.Assumed(
                $"no date in column {column.Name} shows its order, so {Spelling.Quote(text)} is read with the month first. If that is wrong, give --dates day-first"
            );
            return new(DateOrder.MonthFirst, "the default is");
        }

        var decided = layout.Dates is { } asked ? new Decided<DateOrder>(asked, "--dates says") : null;
        return (text, row) =>
        {
            var (own, isOpen) = (Only(text, column), DateText.Orders(text, column.Kind) is (true, true));
            decided ??=
                own is not null || isOpen
                    ? Noted(
                        column,
                        own is { } way ? new(way, Example(row, text)) : Default(text),
                        DateOrder.DayFirst,
                        "has the day first"
                    )
                    : null;
            return own is not null && own != decided!.Way
                ? throw new FormatException(
                    $"is {own.Value.Code()}, but {decided.Why} that this column is {decided.Way.Code()}. Write the whole column one way"
                )
                : DateText.Plain(text, column.Kind, decided?.Way ?? DateOrder.MonthFirst, grid.DayZero);
        };
    }

    private static DecimalMark? Shown(Mark mark) =>
        mark switch
        {
            Mark.Point => DecimalMark.Point,
            Mark.Comma => DecimalMark.Comma,
            _ => null,
        };

    private static string Example(int row, string text) => $"{Spelling.Quote(text)} in row {row} shows";

    private Decided<T> Noted<T>(Column column, Decided<T> decided, T unusual, string words)
        where T : struct
    {
        findings.Assumed(decided.Way.Equals(unusual) ? $"column {column.Name} {words}, as {decided.Why}" : null);
        return decided;
    }

    private IEnumerable<string> Texts(Column column) =>
        columns.Where(each => each.Column == column).SelectMany(each => ahead.Select(row => row.Texts[each.Position]));

    /// <summary>The first value that settles the question in the column, or else in the others of its family if they agree.</summary>
    private (Decided<T>? Own, Decided<T>? Others) Evidence<T>(
        Column? column,
        ValueKind family,
        Func<string, Column, T?> shows
    )
        where T : struct
    {
        ValueKind[] kinds =
            family == ValueKind.Money
                ? [ValueKind.Money, ValueKind.Number]
                : [ValueKind.Date, ValueKind.Month, ValueKind.Time];
        var (open, found) = (
            columns.Where(each => kinds.Contains(each.Column.Kind) && each.Column.Name != "hour").ToList(),
            new Dictionary<Column, Decided<T>>()
        );
        foreach (var row in ahead.TakeWhile(_ => open.Count > 0 && !(column is not null && found.ContainsKey(column))))
        {
            open.RemoveAll(each =>
                row.Texts[each.Position] is { Length: > 2 } text
                && shows(text, each.Column) is { } way
                && found.TryAdd(each.Column, new(way, Example(row.Number, text)))
            );
        }

        return (
            column is null ? null : found.GetValueOrDefault(column),
            found.Values.DistinctBy(each => each.Way).ToList() is [var only] ? only : null
        );
    }

    /// <param name="Why">Completes "… that this column has …".</param>
    private sealed record Decided<T>(T Way, string Why);
}

/// <summary>A whole column cannot be read, so there is no use in going on through its rows.</summary>
internal sealed class UndecidedException(string message) : FormatException(message);
