using System.Collections.Concurrent;
using System.Reflection;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.BackOffice.Importing;

/// <summary>Reads a stored record back by its table's columns. Records name their fields as tables name their columns.</summary>
internal static class RowCells
{
    private static readonly ConcurrentDictionary<(Type, Column), PropertyInfo> Fields = new();

    public static ReportTable Show(this Table table, IEnumerable<object> rows, Func<object, Topic>? topic = null) => new(
        table.Name,
        [.. table.Columns.Select(column => new ReportColumn(column.Name))],
        [.. rows.Select(row => table.Columns.Select((column, index) => Cell.Of(column.In(row), index == 0 || column.Kind == ValueKind.Money ? topic?.Invoke(row) : null)).ToList())]);

    public static Cell In(this Column column, object row) => Fields.GetOrAdd((row.GetType(), column), Find).GetValue(row) switch
    {
        null => default,
        string text => text,
        Money amount => (Money?)amount,
        Quantity quantity => (Quantity?)quantity,
        int number => (long)number,
        bool flag => flag ? "yes" : "no",
        LocalDate date => (LocalDate?)date,
        YearMonth month => month,
        Instant time => time.Iso(),
        var choice => Sheet.FieldName(choice.ToString()!),
    };

    private static PropertyInfo Find((Type Record, Column Column) of) =>
        of.Record.GetProperties().Single(field => Sheet.FieldName(field.Name) == (of.Column.Name == "trust" ? "book" : of.Column.Name));
}
