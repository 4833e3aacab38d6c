namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>The way in which a column is written.</summary>
/// <param name="Why">Completes "… that this column has …".</param>
internal sealed record Convention<T>(T Way, string Why)
{
    public Convention(T way, string example, int row)
        : this(way, $"{Spelling.Quote(example)} in row {row} shows") { }
}

/// <summary>Looks ahead through a sheet for values that can be read only one way.</summary>
/// <param name="header">The column name of each place.</param>
/// <param name="rows">The sheet's rows, to read again.</param>
internal sealed class SheetSurvey(ISheetColumns table, List<string> header, IEnumerable<SheetRow> rows)
{
    /// <summary>What the column's own values show, and what the columns of numbers show if they agree.</summary>
    public (Convention<DecimalMark>? Own, Convention<DecimalMark>? Sheet) DecimalMarks(Column? column) =>
        Survey(column, [ValueKind.Money, ValueKind.Number], (text, _) =>
            NumberConvention.ShownBy(NumberText.MarkOf(FigureText.Of(text).Number))
        );

    /// <summary>What the column's own values show, and what the columns of dates show if they agree.</summary>
    public (Convention<DateOrder>? Own, Convention<DateOrder>? Sheet) DateOrders(Column column) =>
        Survey(column, [ValueKind.Date, ValueKind.Month, ValueKind.Time], (text, kind) =>
            DateConvention.ShownBy(DateText.Orders(text, kind))
        );

    public bool HasComma(Column column)
    {
        var position = header.IndexOf(column.Name);
        return position >= 0 && rows.Any(row => row.At(position).Contains(',', StringComparison.Ordinal));
    }

    /// <summary>Whether a text like 40,000.50 shows what commas are. A workbook's own numbers show nothing.</summary>
    public bool HasCommaThousands() =>
        rows.SelectMany(row => row.Texts)
            .Any(text => text.Contains(',', StringComparison.Ordinal) && NumberText.MarkOf(text) == Mark.Point);

    private (Convention<T>? Own, Convention<T>? Sheet) Survey<T>(
        Column? sought,
        ValueKind[] kinds,
        Func<string, ValueKind, T?> shows
    )
        where T : struct
    {
        var surveyed = table
            .Columns.Where(column => kinds.Contains(column.Kind) && column.Name != "hour")
            .Select(column => (Column: column, Position: header.IndexOf(column.Name)))
            .Where(each => each.Position >= 0)
            .ToList();
        var found = new Dictionary<Column, Convention<T>>();
        foreach (var row in rows)
        {
            if (found.Count == surveyed.Count || (sought is not null && found.ContainsKey(sought)))
            {
                break;
            }

            foreach (var (column, position) in surveyed)
            {
                if (
                    !found.ContainsKey(column)
                    && row.At(position) is { Length: > 2 } text
                    && shows(text, column.Kind) is { } way
                )
                {
                    found[column] = new Convention<T>(way, text, row.Number);
                }
            }
        }

        var own = sought is null ? null : found.GetValueOrDefault(sought);
        var ways = found.Values.DistinctBy(convention => convention.Way).ToList();
        return (own, ways is [var agreed] ? agreed : null);
    }
}
