namespace CostRecovery.Documents;

/// <param name="Wraps">The column takes the spare width, and its text runs over lines.</param>
public sealed record GridColumn(string Title, bool IsNumeric = false, bool Wraps = false);

/// <summary>A table. Its header repeats on every page, no row is cut, and its total comes once.</summary>
public sealed record Grid(
    IReadOnlyList<GridColumn> Columns,
    IReadOnlyList<IReadOnlyList<string>> Rows,
    IReadOnlyList<string>? Total = null
) : Block
{
    internal static Grid Of<T>(IEnumerable<T> rows, params (GridColumn Column, Func<T, string> Cell)[] columns) =>
        new(
            [.. columns.Select(column => column.Column)],
            [.. rows.Select(row => Array.ConvertAll(columns, column => column.Cell(row)))]
        );

    internal static GridColumn Text(string title) => new(title);

    internal static GridColumn Wide(string title) => new(title, Wraps: true);

    internal static GridColumn Number(string title) => new(title, IsNumeric: true);

    /// <summary>
    /// The label goes in the wrapping column, or else the first, and the figures in the last columns.
    /// </summary>
    internal Grid WithTotal(string label, params string[] figures)
    {
        var labelAt = Math.Max(0, Columns.ToList().FindIndex(column => column.Wraps));
        var cellsBeforeFigures = Enumerable
            .Range(0, Columns.Count - figures.Length)
            .Select(index => index == labelAt ? label : "");
        return this with { Total = [.. cellsBeforeFigures, .. figures] };
    }
}
