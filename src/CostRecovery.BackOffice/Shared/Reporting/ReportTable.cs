using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Reporting;

/// <param name="IsSummed">Whether people want its total for each book under it.</param>
public sealed record ReportColumn(string Name, bool IsSummed = false)
{
    /// <summary>It names its row, and so opens what the row is about.</summary>
    internal bool Names { get; init; }

    public static implicit operator ReportColumn(string name) => new(name);
}

public sealed record ReportTable(
    string Name,
    IReadOnlyList<ReportColumn> Columns,
    IReadOnlyList<IReadOnlyList<Cell>> Rows
)
{
    /// <summary>The rows with a line of totals after each book's. Books are never added together, and files for programs carry no totals.</summary>
    public IEnumerable<(IReadOnlyList<Cell> Cells, bool IsTotal)> WithTotals() =>
        !Columns.Any(column => column.IsSummed)
            ? Rows.Select(row => (row, false))
            : Rows.GroupBy(row => row[0].Text)
                .SelectMany(book => book.Select(row => (row, false)).Append((Totals(book), true)));

    public IEnumerable<(string Book, IReadOnlyList<Cell> Cells)> TotalsByBook() =>
        Columns.Any(column => column.IsSummed)
            ? Rows.GroupBy(row => row[0].Plain).Select(book => (book.Key, Totals(book)))
            : [];

    public ReportTable Without(params string[] names) =>
        new(
            Name,
            [.. Columns.Where(column => !names.Contains(column.Name))],
            [.. Rows.Select(row => row.Where((_, index) => !names.Contains(Columns[index].Name)).ToList())]
        );

    public static ReportTable Of<T>(
        string name,
        IEnumerable<T> rows,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    ) =>
        new(
            name,
            [.. columns.Select(column => column.Column)],
            [.. rows.Select(row => Array.ConvertAll(columns, column => column.Value(row)))]
        );

    private IReadOnlyList<Cell> Totals(IEnumerable<IReadOnlyList<Cell>> rows) =>
        [
            .. Columns.Select(
                (column, index) =>
                    index == 0 ? "total"
                    : column.IsSummed ? (Cell)rows.Sum(row => row[index].Number)
                    : default
            ),
        ];
}
