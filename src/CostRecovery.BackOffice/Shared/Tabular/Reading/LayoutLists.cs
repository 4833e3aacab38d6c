namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Keeps the rows that have this value under this header.</summary>
internal sealed record RowCondition(string Header, string Value);

/// <summary>In a column, the file's word for one of ours.</summary>
internal sealed record Translation(string Column, string Theirs, string Ours);

/// <summary>The layout's fields that take an entry on each line.</summary>
internal static class LayoutLists
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public static Column<List<T>> Of<T>(string name, Func<string, T> parseLine, string help) =>
        new(name, text => [.. Lines(text).Select(parseLine)], help)
        {
            IsOptional = true,
            Blank = [],
            Kind = ValueKind.Prose,
        };

    /// <summary>A value for each column. A later line for a column wins.</summary>
    public static Column<Dictionary<string, T>> ByColumn<T>(string name, Func<string, T> parseValue, string help) =>
        new(name, text => ParseByColumn(text, parseValue), help)
        {
            IsOptional = true,
            Blank = [],
            Kind = ValueKind.Prose,
        };

    /// <summary>A blank value keeps the rows that are blank there.</summary>
    public static RowCondition ParseCondition(string line) =>
        line.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } header, var value]
            ? new RowCondition(header, value)
            : throw new FormatException("is not like header=value");

    public static Translation ParseTranslation(string line)
    {
        var colon = line.IndexOf(':', StringComparison.Ordinal);
        var equals = line.LastIndexOf('=');
        if (colon < 1 || equals < colon)
        {
            throw new FormatException("is not like column:theirs=ours");
        }

        var column = Spelling.ColumnName(line[..colon]);
        return new Translation(column, line[(colon + 1)..equals].Trim(), line[(equals + 1)..].Trim());
    }

    private static IEnumerable<string> Lines(string text) =>
        text.ReplaceLineEndings("\n").Split('\n', Tidy).Select(Values.Lines);

    private static Dictionary<string, T> ParseByColumn<T>(string text, Func<string, T> parseValue)
    {
        var pairs = new Dictionary<string, T>();
        foreach (var line in Lines(text))
        {
            var parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts is not [{ Length: > 0 } column, { Length: > 0 } value])
            {
                throw new FormatException("is not like column=value");
            }

            pairs[Spelling.ColumnName(column)] = parseValue(value);
        }

        return pairs;
    }
}
