using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Matches a header's titles to a table's columns.</summary>
internal static class Headers
{
    /// <summary>
    /// For each place in the header, its column's name. Otherwise its own title after a #, or blank if it is ignored.
    /// </summary>
    public static List<string> Names(SheetRow header, ISheetColumns table, Layout layout)
    {
        var unmapped = table
            .Columns.Where(column => !layout.Map.ContainsKey(column.Name))
            .ToDictionary(column => Spelling.Key(column.Name), column => column.Name);

        string NameOf(string title, int index)
        {
            var key = Spelling.Key(title);
            if (MappedColumn(layout, key, index) is { } mapped)
            {
                return mapped;
            }

            if (layout.Timestamp is { } timestamp && IsNamedBy(timestamp, key, index))
            {
                return "date";
            }

            if (title.Length == 0 || layout.Ignored.Contains(key))
            {
                return "";
            }

            return unmapped.GetValueOrDefault(key) ?? NamedWithUnit(title) ?? $"#{title}";
        }

        // Its unit is then converted or refused. Beside the column itself, it is only another column.
        string? NamedWithUnit(string title) =>
            unmapped.GetValueOrDefault(Spelling.Key(UnitText.Without(title))) is { } name
            && table.UnitOf(table.ColumnNamed(name)!) is not null
            && !header.Texts.Any(other => Spelling.Key(other) == Spelling.Key(name))
                ? name
                : null;

        return [.. header.Texts.Select(NameOf)];
    }

    /// <summary>Whether one of <see cref="Names"/> stands for a title that is no column's.</summary>
    public static bool IsUnknown(string name) => name.StartsWith('#');

    public static List<Column> Missing(ISheetColumns table, List<string> names, Layout layout, Actor? sender)
    {
        bool IsGiven(Column column) =>
            names.Contains(column.Name)
            || layout.Constants.ContainsKey(column.Name)
            || column.Name == layout.Unpivot
            || (layout.Timestamp is not null && column.Name is "hour" or "interval");

        return [.. table.ColumnsFor(sender).Where(column => !column.IsOptional && !IsGiven(column))];
    }

    private static string? MappedColumn(Layout layout, string titleKey, int index) =>
        layout.Map.FirstOrDefault(each => IsNamedBy(each.Value, titleKey, index)).Key;

    /// <summary>An option names a header by its title, or by its place, as in #2.</summary>
    private static bool IsNamedBy(string source, string titleKey, int index) =>
        source.StartsWith('#')
            ? source == string.Create(CultureInfo.InvariantCulture, $"#{index + 1}")
            : Spelling.Key(source) == titleKey;
}
