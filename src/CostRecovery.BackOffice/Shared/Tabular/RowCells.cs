using System.Collections.Concurrent;
using System.Reflection;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Reads a stored record back by its table's columns. Records name their fields as tables name their columns.</summary>
internal static class RowCells
{
    private static readonly ConcurrentDictionary<(Type, Column), PropertyInfo> Fields = new();

    public static Comparer<Cell[]> KeyOrder { get; } =
        Comparer<Cell[]>.Create(
            (a, b) =>
                a.Zip(b, (x, y) =>
                        Nullable.Compare(x.Number, y.Number) is not 0 and var order
                            ? order
                            : string.CompareOrdinal(x.Plain, y.Plain)
                    )
                    .FirstOrDefault(order => order != 0)
        );

    public static ReportTable Show(this Table table, IEnumerable<object> rows, Func<object, Topic>? topic = null) =>
        new(
            table.Name,
            [.. table.Columns.Select(column => new ReportColumn(column.Name))],
            [
                .. rows.Select(row =>
                    table
                        .Columns.Select(
                            (column, index) =>
                                Cell.Of(
                                    column.In(row),
                                    index == 0 || column.Kind == ValueKind.Money ? topic?.Invoke(row) : null
                                )
                        )
                        .ToList()
                ),
            ]
        );

    public static Cell In(this Column column, object row) =>
        Fields.GetOrAdd((row.GetType(), column), Find).GetValue(row) switch
        {
            null => default,
            string text => text,
            Money amount => (Money?)amount,
            Quantity quantity => (Quantity?)quantity,
            Rate rate => (Rate?)rate,
            int number => (long)number,
            bool flag => flag ? "yes" : "no",
            LocalDate date => (LocalDate?)date,
            YearMonth month => month,
            Instant time => time.Iso(),
            BidPrice price => price.Amount is { } bid ? (Money?)bid : (Cell)price.ToString(),
            var choice => Spelling.FieldName(choice.ToString()!),
        };

    private static PropertyInfo Find((Type Record, Column Column) of) =>
        of
            .Record.GetProperties()
            .Single(field => Spelling.FieldName(field.Name) == (of.Column.Name == "trust" ? "book" : of.Column.Name));
}
