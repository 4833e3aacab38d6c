using System.Text;

namespace CostRecovery.BackOffice.Importing.Reading;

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
    private static readonly Column<Dictionary<string, string>> MapField = LayoutLists.ByColumn(
        "map",
        text => text,
        "A column and the header that holds it, such as mwh=Demand (MW), or its place, such as price=#2"
    );
    private static readonly Column<Dictionary<string, string>> WithField = LayoutLists.ByColumn(
        "with",
        text => text,
        "A column that the file lacks and its value for every row, such as trust=emissions"
    );
    private static readonly Column<string?> UnpivotField = Columns.OptionalText(
        "unpivot",
        ParseColumnName,
        "For a wide sheet, the column whose values are its headers, such as sc or hour"
    );
    private static readonly Column<string?> IgnoreField = Columns.OptionalProse("ignore", "A header to leave unread");
    private static readonly Column<List<RowCondition>> WhereField = LayoutLists.Of(
        "where",
        LayoutLists.ParseCondition,
        "A header and the value of the rows to keep, such as MARKET_RUN_ID=ACTUAL. One header may have several"
    );
    private static readonly Column<List<Translation>> TranslateField = LayoutLists.Of(
        "translate",
        LayoutLists.ParseTranslation,
        "A column, the file's word and ours, such as sc:PGE-TAC=PGE"
    );
    private static readonly Column<Dictionary<string, string>> UnitField = LayoutLists.ByColumn(
        "unit",
        text => text,
        "A column and the unit that the file has it in, such as mwh=kWh or price=$/therm"
    );
    private static readonly Column<string?> TimestampField = Columns.OptionalText(
        "timestamp",
        Values.Line,
        "The header that gives both date and hour. Readings of shorter intervals are added up"
    );
    private static readonly Column<TimestampMark?> TimestampMarksField = Columns.Optional(
        "timestamp_marks",
        Values.Choice<TimestampMark>,
        "Which end of its interval a timestamp marks. By default the start, unless its header says end"
    );
    private static readonly Column<TimestampZone?> TimeZoneField = Columns.Optional(
        "time_zone",
        Values.Choice<TimestampZone>,
        "The clock of timestamps that have no offset. By default Pacific, unless their header says UTC or GMT"
    );
    private static readonly Column<int?> IntervalField = Columns.Optional(
        "interval",
        ParseMinutes,
        "The minutes that one reading covers, where the timestamps do not show it"
    );
    private static readonly Column<MissingIntervals?> MissingIntervalsField = Columns.Optional(
        "missing_intervals",
        Values.Choice<MissingIntervals>,
        "For an hour that lacks a reading: skip leaves the hour out, and zero stores the readings that it has"
    );
    private static readonly Column<bool> AddUpField = Columns.Defaulted(
        "add_up",
        Values.Flag,
        blank: false,
        "Adds up the rows that share a key, such as those of several meters"
    );
    private static readonly Column<bool> SkipRepeatsField = Columns.Defaulted(
        "skip_repeats",
        Values.Flag,
        blank: false,
        "Takes a row with an earlier one's key and figures for that row again, whatever else differs"
    );
    private static readonly Column<DoubtfulRows?> HiddenField = Columns.Optional(
        "hidden",
        Values.Choice<DoubtfulRows>,
        "Whether to read or skip a workbook's hidden and filtered rows"
    );
    private static readonly Column<bool> HiddenColumnsField = Columns.Defaulted(
        "hidden_columns",
        Values.Flag,
        blank: false,
        "Reads a workbook's hidden columns"
    );
    private static readonly Column<DoubtfulRows?> LastLineField = Columns.Optional(
        "last_line",
        Values.Choice<DoubtfulRows>,
        "Whether to read or skip a last line that may be cut short"
    );
    private static readonly Column<HourNumbers?> HoursField = Columns.Optional(
        "hours",
        Values.Choice<HourNumbers>,
        "ending; sequence (1-23, 1-25); beginning (0-23); clock (the autumn hour 2 comes twice); "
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
        Where = typed.Get(WhereField);
        Translations = typed.Get(TranslateField);
        Units = typed.Get(UnitField);
        Timestamp = typed.Get(TimestampField);
        TimestampMarks = typed.Get(TimestampMarksField);
        TimeZone = typed.Get(TimeZoneField);
        IntervalMinutes = typed.Get(IntervalField);
        MissingIntervals = typed.Get(MissingIntervalsField);
        AddsUp = typed.Get(AddUpField);
        SkipsRepeats = typed.Get(SkipRepeatsField);
        Hidden = typed.Get(HiddenField);
        HiddenColumns = typed.Get(HiddenColumnsField);
        LastLine = typed.Get(LastLineField);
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
        WhereField,
        TranslateField,
        UnitField,
        TimestampField,
        TimestampMarksField,
        TimeZoneField,
        IntervalField,
        MissingIntervalsField,
        AddUpField,
        SkipRepeatsField,
        HiddenField,
        HiddenColumnsField,
        LastLineField,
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

    internal List<RowCondition> Where { get; }

    internal List<Translation> Translations { get; }

    internal Dictionary<string, string> Units { get; }

    internal string? Timestamp { get; }

    internal TimestampMark? TimestampMarks { get; }

    internal TimestampZone? TimeZone { get; }

    internal int? IntervalMinutes { get; }

    internal MissingIntervals? MissingIntervals { get; }

    internal bool AddsUp { get; }

    internal bool SkipsRepeats { get; }

    /// <summary>Several of the file's rows may make one of the table's.</summary>
    internal bool CombinesRows => Timestamp is not null || IntervalMinutes is not null || AddsUp;

    internal DoubtfulRows? Hidden { get; }

    internal bool HiddenColumns { get; }

    internal DoubtfulRows? LastLine { get; }

    internal HourNumbers? Hours { get; }

    internal Midnight? Midnight { get; }

    internal string? SkipBlank { get; }

    internal bool Rounds { get; }

    internal DateOrder? Dates { get; }

    internal DecimalMark? DecimalMark { get; }

    internal Encoding? Encoding { get; }

    internal char? Separator { get; }

    public static Layout For(Table table) => new(new Dictionary<string, string> { [AsField.Name] = table.Name });

    /// <summary>As <see cref="Over"/>, but the values for a header take the place of the profile's.</summary>
    public Layout OverProfile(Layout profile)
    {
        var headers = Where.Select(condition => Spelling.Key(condition.Header)).ToHashSet();
        var kept = profile.Where.FindAll(condition => !headers.Contains(Spelling.Key(condition.Header)));
        if (kept.Count == profile.Where.Count)
        {
            return Over(profile);
        }

        var lines = kept.Concat(Where).Select(condition => $"{condition.Header}={condition.Value}");
        return new Layout(
            new Dictionary<string, string>(Over(profile).Texts) { [WhereField.Name] = string.Join('\n', lines) }
        );
    }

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

    private static string AsOptions(IEnumerable<KeyValuePair<string, string>> texts)
    {
        var options =
            from text in texts
            from value in text.Value.ReplaceLineEndings("\n").Split('\n')
            select AsOption(text.Key, value);
        return string.Join(' ', options);
    }

    private static string AsOption(string field, string value)
    {
        var option = $"--{field.Replace('_', '-')}";
        if (Fields.Single(each => each.Name == field) is Column<bool> flag && flag.Read(value))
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

    private static int ParseMinutes(string text)
    {
        var minutes = Values.Whole(1, 60)(text);
        return 60 % minutes == 0 ? minutes : throw new FormatException("is a number of minutes that divides no hour");
    }
}
