using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>One column of somebody's file: its title, and what its values look like.</summary>
internal sealed partial class SampleColumn(int place, string title, string source)
{
    private const int MostValues = 200;

    private readonly OrderedDictionary<string, int> rowsByValue = new(StringComparer.OrdinalIgnoreCase);

    public int Place => place;

    public string Title => title;

    /// <summary>How an option names it: by its title, or by its place where the title would not do.</summary>
    public string Source => source;

    public string Label => title.Length > 0 ? title : $"Column {place + 1}";

    /// <summary>Its first distinct values, with the number of rows that have each.</summary>
    public IReadOnlyDictionary<string, int> RowsByValue => rowsByValue;

    public List<string> Values => [.. rowsByValue.Keys.Where(value => value.Length > 0)];

    public int Rows { get; private set; }

    public bool HasTooManyToList { get; private set; }

    public bool HoldsNumbers => Mostly(NumberText.IsNumber);

    public bool HoldsDates => Mostly(value => IsoDate().IsMatch(Plain(value, ValueKind.Date))) || HoldsMoments;

    public bool HoldsMonths => Mostly(value => IsoMonth().IsMatch(Plain(value, ValueKind.Month)));

    public bool HoldsHours =>
        Mostly(value => int.TryParse(DateText.Hour(value), out var hour) && hour is >= 0 and <= 25);

    public bool HoldsClockTimes => Mostly(Clock().IsMatch);

    /// <summary>Dates with times of day, and not all at midnight.</summary>
    public bool HoldsTimestamps =>
        HoldsMoments && Values.Exists(value => TimeAfterMidnight().IsMatch(Plain(value, ValueKind.Time)));

    /// <summary>Its times are those of no local clock, so that the days of the clock change leave no doubt.</summary>
    public bool HasZone => Mostly(value => Offset().IsMatch(Plain(value, ValueKind.Time))) || Utc().IsMatch(title);

    private bool HoldsMoments => Mostly(value => IsoTime().IsMatch(Plain(value, ValueKind.Time)));

    public void Count(string value)
    {
        Rows++;
        if (rowsByValue.TryGetValue(value, out var rows) || rowsByValue.Count < MostValues)
        {
            rowsByValue[value] = rows + 1;
        }
        else
        {
            HasTooManyToList = true;
        }
    }

    /// <summary>A row of units, a total or a slip must not hide what the column holds.</summary>
    public bool Mostly(Func<string, bool> holds)
    {
        var filled = rowsByValue.Where(each => each.Key.Length > 0).ToList();
        return 2 * filled.Where(each => holds(each.Key)).Sum(each => each.Value) > filled.Sum(each => each.Value);
    }

    private static string Plain(string value, ValueKind kind)
    {
        if (DateText.IsDayNumber(value))
        {
            return value;
        }

        var order = DateText.Orders(value, kind).MonthFirst ? DateOrder.MonthFirst : DateOrder.DayFirst;
        return DateText.Plain(value, kind, order);
    }

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}$")]
    private static partial Regex IsoMonth();

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}$")]
    private static partial Regex IsoDate();

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}T")]
    private static partial Regex IsoTime();

    [GeneratedRegex("T(?!00:00)[0-9]{2}:")]
    private static partial Regex TimeAfterMidnight();

    [GeneratedRegex("T[0-9:]+[-+Z]")]
    private static partial Regex Offset();

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Clock();

    [GeneratedRegex("(?<![a-z])(utc|gmt)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Utc();
}
