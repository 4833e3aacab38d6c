namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>A sheet's header and the rows around it, from which the way to read the whole sheet is decided.</summary>
internal sealed class SheetTop
{
    /// <param name="names">The column name of each place in the header.</param>
    public SheetTop(Grid grid, SheetRow header, List<string> names, ISheetColumns table)
    {
        Header = header;
        Names = names;
        TitleLines = [.. grid.Top.Where(row => row.Number < header.Number)];
        var below = grid.Top.Where(row => row.Number > header.Number).ToList();
        UnitsRow = below is [var first, ..] && HoldsUnits(first, table) ? first : null;
        FirstRows = below.FindAll(row => !ReferenceEquals(row, UnitsRow) && !row.Texts.SequenceEqual(header.Texts));
    }

    public SheetRow Header { get; }

    public List<string> Names { get; }

    public List<SheetRow> TitleLines { get; }

    /// <summary>A row under the header that gives the columns' units.</summary>
    public SheetRow? UnitsRow { get; }

    public List<SheetRow> FirstRows { get; }

    /// <summary>The places of the titles that are no column's, and are not ignored by name.</summary>
    public IEnumerable<int> UnknownPlaces =>
        Enumerable.Range(0, Names.Count).Where(place => Headers.IsUnknown(Names[place]));

    public List<string> FirstValuesAt(int place) =>
        [.. FirstRows.Select(row => row.At(place)).Where(text => text.Length > 0).Distinct()];

    /// <summary>An option names a header by its title, its place as in #2, or our column. -1 for none.</summary>
    public int PlaceOf(string title)
    {
        var places = Enumerable.Range(0, Names.Count).ToList();
        var key = Spelling.Key(title);
        var byTitle = title.StartsWith('#')
            ? places.FindIndex(place => title == $"#{place + 1}")
            : places.FindIndex(place => key.Length > 0 && Spelling.Key(Header.Texts[place]) == key);
        return byTitle >= 0 ? byTitle : Names.IndexOf(Spelling.ColumnName(title));
    }

    private bool HoldsUnits(SheetRow row, ISheetColumns table)
    {
        bool MayHaveUnit(int place) =>
            table.ColumnNamed(Names[place]) is not { } column || table.UnitOf(column) is not null;
        bool HasUnit(int place) => MayHaveUnit(place) && UnitText.Parse(row.At(place)) is not null;

        return !row.Texts.Any(IsData)
            && table.Columns.Any(column => table.UnitOf(column) is not null)
            && Enumerable.Range(0, Names.Count).Any(HasUnit);
    }

    /// <summary>A row of data has a digit in some date or figure. Of units, only such as $000 have one.</summary>
    private static bool IsData(string text)
    {
        var isNumber =
            NumberText.IsNumber(text) && !text.Trim('(', '$', '\'').StartsWith("000", StringComparison.Ordinal);
        return text.Any(char.IsAsciiDigit) && (isNumber || UnitText.Parse(text) is null);
    }
}
