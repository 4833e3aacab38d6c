namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What the workbook library does not tell of a sheet. Rows and columns count from 0.</summary>
internal sealed class SheetFacts
{
    public const string ErrorValue = "#ERROR!";

    /// <summary>In points. No letter can be read in a lower row.</summary>
    public const int LowestRowSeen = 2;

    private const int MostErrors = 100_000;

    /// <summary>The cells that it gives as blanks, although they are errors or formulas without a value.</summary>
    public Dictionary<CellAddress, string> Errors { get; } = [];

    /// <summary>By hand, by a filter, in a closed group, or by being too low to read.</summary>
    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    public void HideColumns(int first, int last)
    {
        for (var column = Math.Max(first, 0); column <= Math.Min(last, ImportLimits.Columns); column++)
        {
            HiddenColumns.Add(column);
        }
    }

    public void NoteError(TableFile file, CellAddress cell, string error)
    {
        if (Errors.Count >= MostErrors)
        {
            throw file.Refusal(
                $"more than {MostErrors:N0} cells hold errors, or formulas that were saved without their values"
            );
        }

        Errors[cell] = error;
    }
}
