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
        TextColumn Measure(string title, int index)
        {
            var width = rows.Select(row => row.Cells[index].Length).Append(title.Length).Max();
            return new TextColumn(width, isNumeric(index));
        }

        var columns = header.Select(Measure).ToList();
        var text = new StringBuilder();
        void Line(IEnumerable<string> cells)
        {
            var padded = cells.Zip(columns, (cell, column) => column.Pad(cell));
            var line = string.Join("  ", padded).TrimEnd();
            text.Append(indent).Append(line).Append('\n');
        }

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

    private readonly record struct TextColumn(int Width, bool IsNumeric)
    {
        public string Pad(string cell) =>
            IsNumeric ? cell.PadLeft(Width) : cell.ReplaceLineEndings(" ").PadRight(Width);
    }
}
