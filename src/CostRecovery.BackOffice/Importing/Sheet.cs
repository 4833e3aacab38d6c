namespace CostRecovery.BackOffice.Importing;

internal sealed record SheetRow(int Number, IReadOnlyList<string> Texts);

/// <summary>Rows of trimmed text under a header, whatever they came from.</summary>
internal sealed record Sheet(string Name, int HeaderRow, IReadOnlyList<string> Header, IEnumerable<SheetRow> Rows)
{
    /// <summary>"Dispatched MWh" is dispatched_mwh.</summary>
    public static string ColumnName(string title) => string.Join('_', title.ToLowerInvariant().Split([' ', '-', '_'], StringSplitOptions.RemoveEmptyEntries));
}
