namespace CostRecovery.BackOffice.Reporting;

/// <param name="IsSummed">Whether people want its total for each book under it.</param>
public sealed record ReportColumn(string Name, bool IsSummed = false)
{
    /// <summary>It names its row, and so opens what the row is about.</summary>
    internal bool Names { get; init; }

    /// <summary>Every status that it can hold, in their order. Empty where they are not declared.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    public static implicit operator ReportColumn(string name) => new(name);
}

public sealed record ReportTable(
    string Name,
    IReadOnlyList<ReportColumn> Columns,
    IReadOnlyList<IReadOnlyList<Cell>> Rows
)
{
    private bool HasSums => Columns.Any(column => column.IsSummed);

    /// <summary>
    /// The rows with a line of totals after each book's. Books are never added together, and files for programs carry
    /// no totals.
    /// </summary>
    public IEnumerable<(IReadOnlyList<Cell> Cells, bool IsTotal)> WithTotals()
    {
        if (!HasSums)
        {
            return Rows.Select(row => (row, IsTotal: false));
        }

        var books = Rows.GroupBy(row => row[0].Text);
        return books.SelectMany(book =>
            book.Select(row => (row, IsTotal: false)).Append((Totals(book), IsTotal: true))
        );
    }

    public IEnumerable<(string Book, IReadOnlyList<Cell> Cells)> TotalsByBook() =>
        HasSums ? Rows.GroupBy(row => row[0].Plain).Select(book => (book.Key, Totals(book))) : [];

    public ReportTable Without(params string[] names)
    {
        bool IsKept(ReportColumn column) => !names.Contains(column.Name);
        List<Cell> KeptCells(IReadOnlyList<Cell> row) => [.. row.Where((_, index) => IsKept(Columns[index]))];

        return new ReportTable(Name, [.. Columns.Where(IsKept)], [.. Rows.Select(KeptCells)]);
    }

    public static ReportTable Of<T>(
        string name,
        IEnumerable<T> rows,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    )
    {
        Cell[] CellsOf(T row) => Array.ConvertAll(columns, column => column.Value(row));

        return new ReportTable(name, [.. columns.Select(column => column.Column)], [.. rows.Select(CellsOf)]);
    }

    private IReadOnlyList<Cell> Totals(IEnumerable<IReadOnlyList<Cell>> rows)
    {
        Cell TotalOf(ReportColumn column, int index) =>
            column switch
            {
                _ when index == 0 => "total",
                { IsSummed: true } => rows.Sum(row => row[index].Number),
                _ => default(Cell),
            };

        return [.. Columns.Select(TotalOf)];
    }
}
