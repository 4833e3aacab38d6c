namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What a sheet's rows hold besides what is stored: other columns, and a date's time of day.</summary>
/// <param name="header">The column name of each place.</param>
/// <param name="titles">The file's title of each place.</param>
/// <param name="rowsAgain">The sheet's rows, to read again.</param>
internal sealed class UnreadCells(List<string> header, List<string> titles, IEnumerable<SheetRow> rowsAgain)
{
    private readonly int datePlace = header.IndexOf("date");

    public List<int> Places { get; } =
    [.. Enumerable.Range(0, header.Count).Where(place => header[place] is "" || Headers.IsUnknown(header[place]))];

    public IEnumerable<SheetRow> RowsAgain => rowsAgain;

    public string DateTitle => titles[datePlace];

    public Dictionary<int, SheetRow> RowsNumbered(HashSet<int> numbers)
    {
        var last = numbers.DefaultIfEmpty().Max();
        var named = rowsAgain.TakeWhile(row => row.Number <= last).Where(row => numbers.Contains(row.Number));
        return named.DistinctBy(row => row.Number).ToDictionary(row => row.Number);
    }

    /// <summary>For a row of another sheet, which may write the same day without a time.</summary>
    public bool DifferInTimeOfDay(SheetRow row, UnreadCells other, SheetRow otherRow) =>
        HasClock(row) && other.HasClock(otherRow) && row.At(datePlace) != otherRow.At(other.datePlace);

    public bool DifferInTimeOfDay(SheetRow a, SheetRow b) =>
        datePlace >= 0 && a.At(datePlace) != b.At(datePlace) && (HasClock(a) || HasClock(b));

    /// <summary>The title of the first unread column in which the rows differ, if there is one.</summary>
    public string? DifferingTitle(SheetRow a, SheetRow b)
    {
        var index = Places.FindIndex(place => a.At(place) != b.At(place));
        return index < 0 ? null : TitleAt(Places[index]);
    }

    /// <summary>For a row of another sheet, in which the same title may have another place.</summary>
    public string? DifferingTitle(SheetRow row, UnreadCells other, SheetRow otherRow)
    {
        var differing =
            from place in Places
            join otherPlace in other.Places on TitleAt(place) equals other.TitleAt(otherPlace)
            where row.At(place) != otherRow.At(otherPlace)
            select TitleAt(place);
        return differing.FirstOrDefault();
    }

    public string TextIn(SheetRow row) => string.Join('\n', Places.Select(row.At));

    private string TitleAt(int place) => titles[place].Length > 0 ? titles[place] : $"#{place + 1}";

    private bool HasClock(SheetRow row) =>
        row.At(datePlace) is var text && (text.Contains(':') || text.EndsWith("m", StringComparison.OrdinalIgnoreCase));
}
