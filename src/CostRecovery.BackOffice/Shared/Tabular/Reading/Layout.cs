using System.Text;
using Microsoft.EntityFrameworkCore;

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

/// <summary>How to read somebody else's file. It is kept as the texts that were typed, so that a profile is the options themselves.</summary>
public sealed class Layout
{
    private static readonly Column<Table?> AsField = Columns.Defaulted<Table?>(
        "as",
        Tables.Parse,
        null,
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
        Spelling.ColumnName,
        "For a wide sheet, the column whose values are its headers, such as sc or hour"
    );
    private static readonly Column<string?> IgnoreField = Columns.OptionalProse("ignore", "A header to leave unread");
    private static readonly Column<HourNumbers?> HoursField = Columns.Optional(
        "hours",
        Values.Choice<HourNumbers>,
        "ending; sequence (1-23, 1-25); beginning (0-23); or averaged (24 on every day: leaves out the spring hour 3, and repeats the autumn hour 2)"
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
        false,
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
        null,
        "Such as windows-1250 or macintosh"
    );
    private static readonly Column<char?> SeparatorField = Columns.Optional(
        "separator",
        text =>
            text == "tab" ? '\t'
            : text is [> ' ' and <= '~' and not ('"' or '#') and var mark] ? mark
            : throw new FormatException("is neither one character nor the word tab"),
        "The character between values, or tab"
    );

    public Layout(IReadOnlyDictionary<string, string> texts)
    {
        Texts = new SortedDictionary<string, string>(
            Fields
                .Where(field => texts.GetValueOrDefault(field.Name, "").Trim().Length > 0)
                .ToDictionary(field => field.Name, field => texts[field.Name].Trim()),
            StringComparer.Ordinal
        );
        var typed = new TypedValues(Texts);
        (As, SheetName, Map, Constants, Unpivot) = (
            typed.Get(AsField),
            typed.Get(SheetField),
            typed.Get(MapField),
            typed.Get(WithField),
            typed.Get(UnpivotField)
        );
        (Hours, Midnight, SkipBlank, Rounds) = (
            typed.Get(HoursField),
            typed.Get(MidnightField),
            typed.Get(SkipBlankField),
            typed.Get(RoundField)
        );
        (Dates, DecimalMark, Encoding, Separator) = (
            typed.Get(DatesField),
            typed.Get(DecimalField),
            typed.Get(EncodingField),
            typed.Get(SeparatorField)
        );
        Ignored = [.. (typed.Get(IgnoreField) ?? "").Split('\n').Select(Spelling.Key).Where(key => key.Length > 0)];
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
    internal string Reading =>
        new Layout(
            Texts.Where(text => text.Key != AsField.Name && text.Key != SheetField.Name).ToDictionary()
        ).ToString();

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
    public Layout Over(Layout profile) =>
        new(
            profile
                .Texts.Concat(Texts)
                .GroupBy(text => text.Key, text => text.Value)
                .ToDictionary(
                    field => field.Key,
                    field =>
                        Fields.Single(each => each.Name == field.Key).Kind == ValueKind.Prose
                            ? string.Join('\n', field)
                            : field.Last()
                )
        );

    /// <summary>As options on the command line.</summary>
    public override string ToString() =>
        string.Join(
            ' ',
            Texts.SelectMany(text =>
                text.Value.ReplaceLineEndings("\n")
                    .Split('\n')
                    .Select(value =>
                        $"--{text.Key.Replace('_', '-')}{(text.Key == RoundField.Name && Rounds ? "" : value.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '=') ? $" {value}" : $" \"{value}\"")}"
                    )
            )
        );

    private static Column<Dictionary<string, string>> Pairs(string name, string help) =>
        new(
            name,
            text =>
                Values
                    .Lines(text)
                    .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                    .Select(pair =>
                        pair.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 }, { Length: > 0 }] parts
                            ? parts
                            : throw new FormatException("is not like column=value")
                    )
                    .GroupBy(pair => Spelling.ColumnName(pair[0]))
                    .ToDictionary(column => column.Key, column => column.Last()[1]),
            help
        )
        {
            IsOptional = true,
            Blank = [],
            Kind = ValueKind.Prose,
        };
}
