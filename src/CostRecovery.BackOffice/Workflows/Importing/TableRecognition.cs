namespace CostRecovery.BackOffice.Workflows.Importing;

internal sealed record RecognizedGrid(Grid Grid, Table Table, SheetRow Header);

/// <summary>Finds a sheet's header below any title lines, and with it the table that the sheet holds.</summary>
internal sealed class TableRecognition(Grid grid, Layout layout, Actor? sender)
{
    private const int FewestTellingColumns = 4;

    private static readonly HashSet<string> AllColumnKeys =
    [
        .. Tables.All.SelectMany(table => table.Columns).Select(column => Spelling.Key(column.Name)),
    ];

    private readonly List<SheetRow> top = [.. grid.Top.Take(ImportLimits.LinesAboveHeader + 1)];

    /// <summary>Tries the surest sign first.</summary>
    public RecognizedGrid? Find() =>
        As(layout.As ?? Tables.Named(grid.Titles[0]))
        ?? ByWorkbookName()
        ?? ByHeader(IsExactHeader)
        ?? ByNameWithinTitle()
        ?? ByHeader(IsHeaderWithOtherColumns)
        ?? ByHeader(IsPartOfHeader);

    private RecognizedGrid? As(Table? table)
    {
        if (table is null || top.Count == 0)
        {
            return null;
        }

        var header = top.Find(row => HasAllRequired(table, row)) ?? top.MaxBy(row => KnownColumns(table, row))!;
        return new RecognizedGrid(grid, table, header);
    }

    private RecognizedGrid? ByWorkbookName()
    {
        var found = grid.Titles is [_, var workbook] ? As(Tables.Named(workbook)) : null;
        return found is not null && KnownColumns(found.Table, found.Header) > 0 ? found : null;
    }

    /// <summary>The first row that fits one table, and no other.</summary>
    private RecognizedGrid? ByHeader(Func<Table, SheetRow, bool> fits)
    {
        foreach (var row in top)
        {
            var fitting = Tables.All.Where(table => fits(table, row)).ToList();
            if (fitting is [var only])
            {
                return new RecognizedGrid(grid, only, row);
            }
        }

        return null;
    }

    private RecognizedGrid? ByNameWithinTitle() =>
        As(grid.Titles.Select(TableNamedIn).FirstOrDefault(table => table is not null));

    /// <summary>A title may name several tables only where one's name holds the others'.</summary>
    private Table? TableNamedIn(string title)
    {
        static string Words(string text) => $"_{Spelling.ColumnName(text)}_";

        var words = Words(title.Replace('.', ' '));
        var named = Tables.All.Where(table => words.Contains(Words(table.Name), StringComparison.Ordinal)).ToList();
        return named.Find(table =>
            named.TrueForAll(other => table.Name.Contains(other.Name, StringComparison.Ordinal))
            && top.Exists(row => KnownColumns(table, row) > 0)
        );
    }

    private bool IsExactHeader(Table table, SheetRow row) => HasAllRequired(table, row) && !HasOtherColumns(table, row);

    /// <summary>
    /// Its other columns must be no table's: many a file has an sc, a date and an mwh without being demand.
    /// </summary>
    private bool IsHeaderWithOtherColumns(Table table, SheetRow row)
    {
        var known = KnownColumns(table, row);
        return known >= FewestTellingColumns
            && HasAllRequired(table, row)
            && row.Texts.Count(title => AllColumnKeys.Contains(Spelling.Key(title))) <= known;
    }

    private bool IsPartOfHeader(Table table, SheetRow row) =>
        KnownColumns(table, row) >= FewestTellingColumns && !HasOtherColumns(table, row);

    private int KnownColumns(Table table, SheetRow row) =>
        Headers.Names(row, table, layout).Count(name => table.ColumnNamed(name) is not null);

    private bool HasAllRequired(Table table, SheetRow row)
    {
        if (KnownColumns(table, row) == 0)
        {
            return false;
        }

        // A wide sheet has one column in its cells, and not in its header.
        var missing = Headers.Missing(table, Headers.Names(row, table, layout), layout, sender);
        return missing.Count <= (layout.Unpivot is null ? 0 : 1);
    }

    private bool HasOtherColumns(Table table, SheetRow row) =>
        layout.Unpivot is null && row.Texts.Count(title => title.Length > 0) != KnownColumns(table, row);
}
