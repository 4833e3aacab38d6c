using System.Text;

namespace CostRecovery.BackOffice.Shared.Reporting;

internal sealed record TextRow(IReadOnlyList<string> Cells, bool IsTotal = false);

/// <summary>Columns for a terminal. No value is ever cut or wrapped, so the output can be searched and piped.</summary>
internal static class TextTable
{
    public static string Draw(
        IReadOnlyList<string> header,
        IReadOnlyList<TextRow> rows,
        Func<int, bool> isNumeric,
        string indent = ""
    )
    {
        var columns = header
            .Select(
                (title, index) =>
                    (
                        Width: rows.Select(row => row.Cells[index].Length).Append(title.Length).Max(),
                        Right: isNumeric(index)
                    )
            )
            .ToList();
        var text = new StringBuilder();
        void Line(IEnumerable<string> cells) =>
            text.Append(indent)
                .Append(
                    string.Join(
                            "  ",
                            cells.Zip(columns, (cell, column) =>
                                column.Right
                                    ? cell.PadLeft(column.Width)
                                    : cell.ReplaceLineEndings(" ").PadRight(column.Width)
                            )
                        )
                        .TrimEnd()
                )
                .Append('\n');

        Line(header);
        Line(columns.Select(column => new string('-', column.Width)));
        foreach (var (index, row) in rows.Index())
        {
            Line(row.Cells);
            if (row.IsTotal && index < rows.Count - 1)
            {
                text.Append('\n');
            }
        }

        return text.ToString();
    }
}
