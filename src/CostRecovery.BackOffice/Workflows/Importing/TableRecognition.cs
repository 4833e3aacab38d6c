namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>Finds a sheet's header below any title lines, and with it the table that the sheet holds.</summary>
internal static class TableRecognition
{
    /// <summary>By --as, else the sheet's or file's name, else its header, else a table's name within its own, else the one table whose header it is part of.</summary>
    public static (Table Table, SheetRow Header)? Find(Grid grid, Layout layout, Actor? sender)
    {
        var top = grid.Rows.Take(ImportLimits.LinesAboveHeader + 1).ToList();
        int Known(Table table, SheetRow row) =>
            Headers.Names(row, table, layout).Count(name => table.Columns.Any(column => column.Name == name));
        bool HasAll(Table table, SheetRow row) =>
            Known(table, row) > 0
            && Headers.Missing(table, Headers.Names(row, table, layout), layout, sender).Count
                <= (layout.Unpivot is null ? 0 : 1);
        int Extra(Table table, SheetRow row) =>
            layout.Unpivot is null ? row.Texts.Count(text => text.Length > 0) - Known(table, row) : 0;
        (Table, SheetRow)? ByHeader(Func<Table, SheetRow, bool> fits) =>
            top.Select(row =>
                    Tables.All.Where(table => fits(table, row)).ToList() is [var only]
                        ? (only, row)
                        : ((Table, SheetRow)?)null
                )
                .FirstOrDefault(found => found is not null);
        (Table, SheetRow)? Of(Table? table) =>
            table is null || top.Count == 0
                ? null
                : (table, top.Find(row => HasAll(table, row)) ?? top.MaxBy(row => Known(table, row))!);

        // A header names a table only if its other columns are no table's: many a file has an sc, a date and an mwh without being demand.
        var elsewhere = Tables
            .All.SelectMany(table => table.Columns)
            .Select(column => Spelling.Key(column.Name))
            .ToHashSet();
        return Of(layout.As ?? Tables.Named(grid.Titles[0]))
            ?? (
                grid.Titles is [_, var file]
                && Of(Tables.Named(file)) is var (named, header)
                && Known(named, header) > 0
                    ? (named, header)
                    : ((Table, SheetRow)?)null
            )
            ?? ByHeader((table, row) => HasAll(table, row) && Extra(table, row) == 0)
            ?? Of(
                grid.Titles.Select(title =>
                        Tables
                            .All.Where(table =>
                                $"_{Spelling.ColumnName(title.Replace('.', ' '))}_".Contains(
                                    $"_{Spelling.ColumnName(table.Name)}_",
                                    StringComparison.Ordinal
                                )
                            )
                            .ToList()
                    )
                    .Select(tables =>
                        tables.Find(table =>
                            tables.TrueForAll(other => table.Name.Contains(other.Name, StringComparison.Ordinal))
                            && top.Exists(row => Known(table, row) > 0)
                        )
                    )
                    .FirstOrDefault(table => table is not null)
            )
            ?? ByHeader(
                (table, row) =>
                    HasAll(table, row)
                    && Known(table, row) > 3
                    && row.Texts.Count(text => elsewhere.Contains(Spelling.Key(text))) <= Known(table, row)
            )
            ?? ByHeader((table, row) => Known(table, row) > 3 && Extra(table, row) == 0);
    }
}
