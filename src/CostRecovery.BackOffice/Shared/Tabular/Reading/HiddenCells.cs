namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// What a workbook hides may be meant or not: a filter was left on, or a row was struck. Only its sender knows.
/// </summary>
/// <param name="readColumns">The places and titles of the hidden columns that would be read.</param>
internal sealed class HiddenCells(Layout layout, List<(int Position, string Title)> readColumns, Findings findings)
{
    private const int MostRowsNamed = 10;

    private readonly List<int> firstRows = [];
    private readonly bool readsColumns = layout.HiddenColumns || layout.Hidden == DoubtfulRows.Read;
    private int rows;

    /// <summary>Whether a row of data is to be read.</summary>
    public bool Admits(SheetRow row)
    {
        if (readColumns.Count > 0 && !readsColumns)
        {
            RefuseFilledColumns(row);
        }

        if (!row.IsHidden)
        {
            return true;
        }

        rows++;
        if (firstRows.Count < MostRowsNamed)
        {
            firstRows.Add(row.Number);
        }

        if (layout.Hidden == DoubtfulRows.Skip)
        {
            findings.LeftOut(row.Number, "as hidden");
        }

        return layout.Hidden == DoubtfulRows.Read;
    }

    public void Finish()
    {
        if (rows > 0 && layout.Hidden == DoubtfulRows.Read)
        {
            findings.Understood.Add(rows == 1 ? "1 hidden row is read" : $"{rows:N0} hidden rows are read");
        }
        else if (rows > 0 && layout.Hidden is null)
        {
            var them = rows == 1 ? "it" : "them";
            var cause =
                $"{NameRows()} hidden or filtered out, and may not be meant. "
                + $"To leave {them} out, give {new Remedy("hidden", "skip")}. "
                + $"To import {them}, give {new Remedy("hidden", "read")}";
            findings.Refuse(firstRows[0], column: null, cause);
        }
    }

    private string NameRows()
    {
        var more = rows > firstRows.Count ? $" and {rows - firstRows.Count:N0} more" : "";
        return rows == 1 ? "this row is" : $"rows {string.Join(", ", firstRows)}{more} are";
    }

    /// <summary>An empty column is hidden because nobody needs it.</summary>
    private void RefuseFilledColumns(SheetRow row)
    {
        foreach (var column in readColumns.FindAll(each => row.Texts[each.Position].Length > 0))
        {
            var cause =
                $"column {Spelling.Quote(column.Title)} is hidden, and holds values that may not be meant. "
                + $"To import them, give {new Remedy("hidden_columns")}. "
                + $"To leave it unread, give {new Remedy("ignore", column.Title)}";
            findings.Refuse(row.Number, column: null, cause);
            readColumns.Remove(column);
        }
    }
}
