using System.Text.Json;

namespace CostRecovery.BackOffice.Importing;

internal sealed record SheetRow(int Number, IReadOnlyList<string> Texts);

/// <summary>Rows of trimmed text under a header, whatever they came from.</summary>
internal sealed record Sheet(string Name, int HeaderRow, IReadOnlyList<string> Header, IEnumerable<SheetRow> Rows)
{
    /// <summary>"Dispatched MWh" is dispatched_mwh.</summary>
    public static string ColumnName(string title) => string.Join('_', title.ToLowerInvariant().Split([' ', '-', '_'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>DispatchedMwh is dispatched_mwh.</summary>
    public static string FieldName(string member) => JsonNamingPolicy.SnakeCaseLower.ConvertName(member);

    /// <summary>The sheet with one text in a column of every row, whatever the file has there.</summary>
    public Sheet With(string column, string text)
    {
        var kept = Enumerable.Range(0, Header.Count).Where(index => Header[index] != column).ToList();
        return this with
        {
            Header = [.. kept.Select(index => Header[index]), column],
            Rows = Rows.Select(row => row with { Texts = [.. kept.Select(index => row.Texts[index]), text] }),
        };
    }
}
