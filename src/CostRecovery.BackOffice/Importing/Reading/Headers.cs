using System.Globalization;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Importing.Reading;

/// <summary>Finds a sheet's header below any title lines, and with it the table that the sheet holds.</summary>
internal static partial class Headers
{
    /// <summary>What is left of a title without its letter case, spacing and unit: "Dispatched MWh" and "dispatched_mwh" are one.</summary>
    public static string Key(string title) =>
        string.Concat(Unit().Replace(title, "").Where(char.IsLetterOrDigit)).ToLowerInvariant() is var key
        && key is "he" or "hourending"
            ? "hour"
            : key;

    /// <summary>By --as, else the sheet's or file's name, else its header, else a table's name within its own, else the one table whose header it is part of.</summary>
    public static (Table Table, SheetRow Header)? Find(Grid grid, Layout layout, Access.Actor? sender)
    {
        var top = grid.Rows.Take(ImportLimits.LinesAboveHeader + 1).ToList();
        int Known(Table table, SheetRow row) =>
            Names(row, table, layout).Count(name => table.Columns.Any(column => column.Name == name));
        bool HasAll(Table table, SheetRow row) =>
            Known(table, row) > 0
            && Missing(table, Names(row, table, layout), layout, sender).Count <= (layout.Unpivot is null ? 0 : 1);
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
        var elsewhere = Tables.All.SelectMany(table => table.Columns).Select(column => Key(column.Name)).ToHashSet();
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
                                $"_{Sheet.ColumnName(title.Replace('.', ' '))}_".Contains(
                                    $"_{Sheet.ColumnName(table.Name)}_",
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
                    && row.Texts.Count(text => elsewhere.Contains(Key(text))) <= Known(table, row)
            )
            ?? ByHeader((table, row) => Known(table, row) > 3 && Extra(table, row) == 0);
    }

    /// <summary>For each place in the header, its column's name. Otherwise its own title after a #, or blank if it is ignored.</summary>
    public static List<string> Names(SheetRow header, Table table, Layout layout)
    {
        var byKey = table
            .Columns.Where(column => !layout.Map.ContainsKey(column.Name))
            .ToDictionary(column => Key(column.Name), column => column.Name);
        return
        [
            .. header.Texts.Select(
                (title, index) =>
                    Key(title) is var key
                    && layout
                        .Map.FirstOrDefault(pair =>
                            pair.Value == string.Create(CultureInfo.InvariantCulture, $"#{index + 1}")
                            || (pair.Value[0] != '#' && Key(pair.Value) == key)
                        )
                        .Key
                        is { } mapped
                        ? mapped
                    : title.Length == 0 || layout.Ignored.Contains(key) ? ""
                    : byKey.GetValueOrDefault(key) ?? $"#{title}"
            ),
        ];
    }

    public static List<Column> Missing(Table table, List<string> names, Layout layout, Access.Actor? sender) =>
        [
            .. table
                .ColumnsFor(sender)
                .Where(column =>
                    !column.IsOptional
                    && !names.Contains(column.Name)
                    && !layout.Constants.ContainsKey(column.Name)
                    && column.Name != layout.Unpivot
                ),
        ];

    /// <summary>Only the books' own units: a column in thousands or in kWh must not pass for one of ours.</summary>
    [GeneratedRegex(
        @"(?<=\S)\s*[(\[]\s*(?:\$|USD|MWh?|MMBtu|(?:\$|USD)\s*/\s*(?:MWh?|MMBtu|lb))\s*[)\]]\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Unit();
}
