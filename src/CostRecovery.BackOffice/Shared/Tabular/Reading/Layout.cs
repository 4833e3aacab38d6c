using System.Text;

namespace CostRecovery.BackOffice.Importing.Reading;

/// <summary>How a file numbers its hours.</summary>
public enum HourNumbers
{
    /// <summary>As the books do.</summary>
    Ending,

    /// <summary>1 to 23 on the spring day, and 1 to 25 on the autumn day.</summary>
    Sequence,

    /// <summary>0 to 23.</summary>
    Beginning,

    /// <summary>24 on every day: the spring hour 3 is made up, and the autumn hour 2 is the mean of its two.</summary>
    Averaged,
}

/// <summary>Which day an hour 24 is dated on.</summary>
public enum Midnight
{
    AsWritten,
    NextDay,
}

/// <summary>
/// How to read somebody else's file. It is kept as the texts that were typed, so that a profile is the options
/// themselves.
/// </summary>
public sealed class Layout
{
    private static readonly Column<Table?> AsField = Columns.Defaulted<Table?>(
        "as",
        Tables.Parse,
        blank: null,
        "The table, where neither a file's name nor its header says"
    );
    private static readonly Column<string?> SheetField = Columns.OptionalText(
        "sheet",
        Values.Line,
        "The one sheet of a workbook to read"
    );
    private static readonly Column<Dictionary<string, string>> MapField = Pairs(
        "map",
        "A column and the header that holds it, such as mwh=Demand (MW), or its place, such as price=#2"
    );
    private static readonly Column<Dictionary<string, string>> WithField = Pairs(
        "with",
        "A column that the file lacks and its value for every row, such as trust=emissions"
    );
    private static readonly Column<string?> UnpivotField = Columns.OptionalText(
        "unpivot",
        ParseColumnName,
        "For a wide sheet, the column whose values are its headers, such as sc or hour"
    );
    private static readonly Column<string?> IgnoreField = Columns.OptionalProse("ignore", "A header to leave unread");
    private static readonly Column<HourNumbers?> HoursField = Columns.Optional(
        "hours",
        Values.Choice<HourNumbers>,
        "ending; sequence (1-23, 1-25); beginning (0-23); "
            + "or averaged (24 on every day: leaves out the spring hour 3, and repeats the autumn hour 2)"
    );
    private static readonly Column<Midnight?> MidnightField = Columns.Optional(
        "midnight",
        Values.Choice<Midnight>,
        "next-day: an hour 24 that follows hour 23 of the day before is that day's"
    );
    private static readonly Column<string?> SkipBlankField = Columns.OptionalText(
        "skip_blank",
        Spelling.ColumnName,
        "A column: rows in which it is blank are left out"
    );
    private static readonly Column<bool> RoundField = Columns.Defaulted(
        "round",
        Values.Flag,
        blank: false,
        "Rounds money to the cent, and quantities to six decimals"
    );
    private static readonly Column<DateOrder?> DatesField = Columns.Optional(
        "dates",
        Values.Choice<DateOrder>,
        "The order in a date like 7/8/2001"
    );
    private static readonly Column<DecimalMark?> DecimalField = Columns.Optional(
        "decimal",
        Values.Choice<DecimalMark>,
        "The decimal mark"
    );
    private static readonly Column<Encoding?> EncodingField = Columns.Defaulted<Encoding?>(
        "encoding",
        Encodings.Named,
        blank: null,
        "Such as windows-1250 or macintosh"
    );
    private static readonly Column<char?> SeparatorField = Columns.Optional(
        "separator",
        ParseSeparator,
        "The character between values, or tab"
    );

    public Layout(IReadOnlyDictionary<string, string> texts)
    {
        var given = Fields
            .Where(field => texts.GetValueOrDefault(field.Name, "").Trim().Length > 0)
            .ToDictionary(field => field.Name, field => texts[field.Name].Trim());
        Texts = new SortedDictionary<string, string>(given, StringComparer.Ordinal);

        var typed = new TypedValues(Texts);
        As = typed.Get(AsField);
        SheetName = typed.Get(SheetField);
        Map = typed.Get(MapField);
        Constants = typed.Get(WithField);
        Unpivot = typed.Get(UnpivotField);
        Hours = typed.Get(HoursField);
        Midnight = typed.Get(MidnightField);
        SkipBlank = typed.Get(SkipBlankField);
        Rounds = typed.Get(RoundField);
        Dates = typed.Get(DatesField);
        DecimalMark = typed.Get(DecimalField);
        Encoding = typed.Get(EncodingField);
        Separator = typed.Get(SeparatorField);
        var ignoredTitles = (typed.Get(IgnoreField) ?? "").Split('\n');
        Ignored = [.. ignoredTitles.Select(Spelling.Key).Where(key => key.Length > 0)];
        typed.ThrowIfWrong();
    }

    /// <summary>One that takes prose takes a value on each line.</summary>
    public static IReadOnlyList<Column> Fields { get; } =
    [
        AsField,
        SheetField,
        MapField,
        WithField,
        UnpivotField,
        IgnoreField,
        HoursField,
        MidnightField,
        SkipBlankField,
        RoundField,
        DatesField,
        DecimalField,
        EncodingField,
        SeparatorField,
    ];

    public static Layout Plain { get; } = new(new Dictionary<string, string>());

    public IReadOnlyDictionary<string, string> Texts { get; }

    public Table? As { get; }

    /// <summary>The options that bear on what the rows are.</summary>
    internal string Reading => AsOptions(Texts.Where(text => text.Key != AsField.Name && text.Key != SheetField.Name));

    internal string? SheetName { get; }

    internal Dictionary<string, string> Map { get; }

    internal Dictionary<string, string> Constants { get; }

    internal string? Unpivot { get; }

    internal HashSet<string> Ignored { get; }

    internal HourNumbers? Hours { get; }

    internal Midnight? Midnight { get; }

    internal string? SkipBlank { get; }

    internal bool Rounds { get; }

    internal DateOrder? Dates { get; }

    internal DecimalMark? DecimalMark { get; }

    internal Encoding? Encoding { get; }

    internal char? Separator { get; }

    public static Layout For(Table table) => new(new Dictionary<string, string> { [AsField.Name] = table.Name });

    /// <summary>These options laid over a profile's. Lists add up, and a later entry for a column wins.</summary>
    public Layout Over(Layout profile)
    {
        var texts = new Dictionary<string, string>(profile.Texts);
        foreach (var (name, text) in Texts)
        {
            var isList = Fields.Single(field => field.Name == name).Kind == ValueKind.Prose;
            texts[name] = isList && texts.TryGetValue(name, out var earlier) ? $"{earlier}\n{text}" : text;
        }

        return new Layout(texts);
    }

    /// <summary>As options on the command line.</summary>
    public override string ToString() => AsOptions(Texts);

    private string AsOptions(IEnumerable<KeyValuePair<string, string>> texts)
    {
        var options =
            from text in texts
            from value in text.Value.ReplaceLineEndings("\n").Split('\n')
            select AsOption(text.Key, value);
        return string.Join(' ', options);
    }

    private string AsOption(string field, string value)
    {
        var option = $"--{field.Replace('_', '-')}";
        if (field == RoundField.Name && Rounds)
        {
            return option;
        }

        var isOneWord = value.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '=');
        return isOneWord ? $"{option} {value}" : $"{option} \"{value}\"";
    }

    private static string ParseColumnName(string text)
    {
        var name = Spelling.ColumnName(text);
        if (name.Length == 0)
        {
            throw new FormatException("is no column's name");
        }

        return name;
    }

    private static char ParseSeparator(string text) =>
        text switch
        {
            "tab" => '\t',
            [> ' ' and <= '~' and not ('"' or '#') and var mark] => mark,
            _ => throw new FormatException("is neither one character nor the word tab"),
        };

    private static Column<Dictionary<string, string>> Pairs(string name, string help) =>
        new(name, ParsePairs, help)
        {
            IsOptional = true,
            Blank = [],
            Kind = ValueKind.Prose,
        };

    private static Dictionary<string, string> ParsePairs(string text)
    {
        var lines = Values
            .Lines(text)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var pairs = new Dictionary<string, string>();
        foreach (var line in lines)
        {
            var parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts is not [{ Length: > 0 } column, { Length: > 0 } value])
            {
                throw new FormatException("is not like column=value");
            }

            pairs[Spelling.ColumnName(column)] = value;
        }

        return pairs;
    }
}
