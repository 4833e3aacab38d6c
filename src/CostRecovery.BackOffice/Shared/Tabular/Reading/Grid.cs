namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// A text file or one sheet of a workbook, as rows of trimmed texts. Its rows can be read more than once, and none is
/// empty.
/// </summary>
/// <param name="Titles">What may say which table it is: the sheet's name, then the file's.</param>
/// <param name="Form">How the file was read, in words.</param>
internal sealed record Grid(string Name, IReadOnlyList<string> Titles, string Form, IEnumerable<SheetRow> Rows)
{
    /// <summary>Null in a workbook.</summary>
    public char? Separator { get; init; }

    /// <summary>Null for a text file.</summary>
    public string? SheetName { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The places of the columns that a workbook does not show.</summary>
    public IReadOnlyCollection<int> HiddenColumns { get; init; } = [];

    /// <summary>The day that a date's serial number counts from. Only a workbook says it.</summary>
    public LocalDate? DayZero { get; init; }

    /// <summary>The rows that may be titles or the header, and as many after them. They are read once.</summary>
    public IReadOnlyList<SheetRow> Top => field ??= [.. Rows.Take(2 * ImportLimits.LinesAboveHeader)];

    /// <summary>What was assumed in reading it.</summary>
    public string? Assumption { get; init; }

    /// <summary>
    /// Without the spaces and invisible marks that come with pasted text, and with accents composed. Words keep the
    /// marks that some scripts need, and an id loses those when it is looked up.
    /// </summary>
    public static string Clean(string text)
    {
        if (System.Text.Ascii.IsValid(text))
        {
            return text.Trim();
        }

        var tidy = ReferenceText.Tidy(text).Trim();
        if (!tidy.Any(char.IsLetter))
        {
            return tidy;
        }

        var kept = text.EnumerateRunes().Where(letter => letter.Value is not (0xFEFF or 0x200B or 0xFFFE));
        return string.Concat(kept).Trim().Normalize();
    }
}
