namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>One sheet of somebody's file, looked at before it is known what the sheet holds.</summary>
internal sealed class FileSample
{
    private const int RowsShown = 5;

    private FileSample(List<Grid> sheets, Grid grid, SheetRow header)
    {
        Sheets = sheets;
        Grid = grid;
        Header = header;
    }

    /// <summary>Those of the file that have rows.</summary>
    public List<Grid> Sheets { get; }

    public Grid Grid { get; }

    public SheetRow Header { get; }

    /// <summary>The same for headers that differ only in order, letter case or spacing.</summary>
    public string HeaderKey => KeyOf(LikelyHeader(Grid));

    public List<SampleColumn> Columns => field ??= Survey(Rows);

    public List<SheetRow> FirstRows => [.. Rows.Take(RowsShown)];

    public bool HasSheetsOfOtherLayouts =>
        Sheets.Exists(sheet => IsShown(sheet) && KeyOf(LikelyHeader(sheet)) != KeyOf(LikelyHeader(Grid)));

    private IEnumerable<SheetRow> Rows =>
        Grid.Rows.Where(row => row.Number > Header.Number && !row.Texts.SequenceEqual(Header.Texts));

    /// <summary>Null if the file has no rows, or is neither a text nor a workbook.</summary>
    /// <param name="wanted">The name of the sheet that a refusal was about.</param>
    /// <param name="knownHeader">The header, where the reader itself finds one.</param>
    public static FileSample? Of(TableFile file, Layout layout, string? wanted, Func<Grid, SheetRow?> knownHeader)
    {
        var sheets = GridsOf(file, layout).FindAll(sheet => sheet.Rows.Any());
        var asked = sheets.Find(sheet => layout.SheetName is { } name && IsAlike(name, sheet.SheetName ?? ""));
        var grid = asked ?? sheets.Find(sheet => sheet.Name == wanted) ?? sheets.Find(IsShown);
        return grid is null ? null : new FileSample(sheets, grid, knownHeader(grid) ?? LikelyHeader(grid));
    }

    public static bool IsAlike(string one, string other) => Spelling.Key(one) == Spelling.Key(other);

    /// <summary>The column that an option names, by its title or its place.</summary>
    public SampleColumn? Named(string source) =>
        Columns.Find(column =>
            source.StartsWith('#') ? source == $"#{column.Place + 1}" : IsAlike(source, column.Title)
        );

    /// <summary>The columns, with the values of only those rows that the layout keeps.</summary>
    public List<SampleColumn> ColumnsKeptBy(Layout layout)
    {
        var tests = layout
            .Where.Where(condition => Named(condition.Header) is not null)
            .GroupBy(condition => Named(condition.Header)!.Place, condition => condition.Value)
            .ToList();
        bool IsKept(SheetRow row) =>
            tests.TrueForAll(test => test.Contains(row.At(test.Key), StringComparer.OrdinalIgnoreCase));

        return tests.Count == 0 ? Columns : Survey(Rows.Where(IsKept));
    }

    private static List<Grid> GridsOf(TableFile file, Layout layout) =>
        file.Form switch
        {
            FileForm.Text => [TextGrid.Open(file, layout, Tables.All)],
            FileForm.Workbook => WorkbookGrids.Open(file),
            _ => [],
        };

    private static bool IsShown(Grid sheet) => !sheet.IsHidden && sheet.SheetName != Templates.AboutSheet;

    /// <summary>Title lines fill few cells, so the header is the first row that is about as full as any.</summary>
    private static SheetRow LikelyHeader(Grid grid)
    {
        static int Filled(SheetRow row) => row.Texts.Count(text => text.Length > 0);

        var top = grid.Rows.Take(ImportLimits.LinesAboveHeader + 1).ToList();
        var fullest = top.Max(Filled);
        return top.First(row => 3 * Filled(row) > 2 * fullest);
    }

    private static string KeyOf(SheetRow header) =>
        string.Join(',', header.Texts.Select(Spelling.Key).Where(key => key.Length > 0).Order(StringComparer.Ordinal));

    private List<SampleColumn> Survey(IEnumerable<SheetRow> rows)
    {
        var columns = Header.Texts.Select(ColumnAt).ToList();
        foreach (var row in rows)
        {
            columns.ForEach(column => column.Count(row.At(column.Place)));
        }

        return columns;
    }

    private SampleColumn ColumnAt(string text, int place)
    {
        var title = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        var isTelling = Spelling.Key(title).Length > 0 && Header.Texts.Count(other => IsAlike(other, title)) == 1;
        var isUsable = isTelling && !title.StartsWith('#') && !title.Contains('=', StringComparison.Ordinal);
        return new SampleColumn(place, title, isUsable ? title : $"#{place + 1}");
    }
}
