namespace CostRecovery.BackOffice.Shared.Tabular;

internal sealed record SheetRow(int Number, IReadOnlyList<string> Texts)
{
    /// <summary>The place of a value with a quotation mark out of place.</summary>
    public int? StrayQuote { get; init; }

    /// <summary>That mark has swallowed the lines after it.</summary>
    public bool SpansLines { get; init; }

    /// <summary>A workbook does not show it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>It is a text file's last line, and no line end follows it.</summary>
    public bool IsUnended { get; init; }

    /// <summary>Blank for a place that the row does not have.</summary>
    public string At(int place) => place >= 0 && place < Texts.Count ? Texts[place] : "";

    /// <summary>A copy of its texts, cut or filled with blanks to a width.</summary>
    public string[] Widened(int width) => [.. Enumerable.Range(0, width).Select(At)];
}

/// <summary>
/// Rows of trimmed text under a table's column names, from a file or a form. A title that is no column's stands after
/// a #.
/// </summary>
internal sealed record Sheet(string Name, int HeaderRow, IReadOnlyList<string> Header, IEnumerable<SheetRow> Rows)
{
    /// <summary>Texts that hold for every row, whatever the rows have.</summary>
    public IReadOnlyDictionary<string, string> Constants { get; init; } = new Dictionary<string, string>();

    /// <summary>Null for a form, whose texts are plain already.</summary>
    public Conventions? Conventions { get; init; }

    public Findings? Findings { get; init; }

    public UnreadCells? Unread { get; init; }

    public bool IsFile => Conventions is not null;

    public int PositionOf(string column) => Header.ToList().IndexOf(column);

    public Sheet With(string column, string text) =>
        this with
        {
            Constants = new Dictionary<string, string>(Constants) { [column] = text },
        };
}
