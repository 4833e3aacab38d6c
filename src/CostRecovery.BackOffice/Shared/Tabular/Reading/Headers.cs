using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Matches a header's titles to a table's columns.</summary>
internal static class Headers
{
    /// <summary>For each place in the header, its column's name. Otherwise its own title after a #, or blank if it is ignored.</summary>
    public static List<string> Names(SheetRow header, Table table, Layout layout)
    {
        var byKey = table
            .Columns.Where(column => !layout.Map.ContainsKey(column.Name))
            .ToDictionary(column => Spelling.Key(column.Name), column => column.Name);
        return
        [
            .. header.Texts.Select(
                (title, index) =>
                    Spelling.Key(title) is var key
                    && layout
                        .Map.FirstOrDefault(pair =>
                            pair.Value == string.Create(CultureInfo.InvariantCulture, $"#{index + 1}")
                            || (pair.Value[0] != '#' && Spelling.Key(pair.Value) == key)
                        )
                        .Key
                        is { } mapped
                        ? mapped
                    : title.Length == 0 || layout.Ignored.Contains(key) ? ""
                    : byKey.GetValueOrDefault(key) ?? $"#{title}"
            ),
        ];
    }

    public static List<Column> Missing(Table table, List<string> names, Layout layout, Actor? sender) =>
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
}
