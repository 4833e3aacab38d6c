using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime.Text;

namespace CostRecovery.Core.Calendar;

/// <summary>A day on which the ISO does no business, written as people say it.</summary>
public sealed partial class Holiday
{
    /// <summary>
    /// In the settings, and again in the holidays table. A year with no business day would have no due dates.
    /// </summary>
    public const int Most = 100;
    public const string Examples = "'July 4', 'last Monday of May' or '2001-09-14'";

    private static readonly AnnualDatePattern MonthAndDay = AnnualDatePattern.CreateWithInvariantCulture("MMMM d");
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "last"];

    private readonly Func<int, LocalDate> observedIn;

    private Holiday(string name, string rule, Func<int, LocalDate> observedIn)
    {
        Name = name;
        Rule = rule;
        this.observedIn = observedIn;
    }

    public string Name { get; }

    public string Rule { get; }

    /// <summary>
    /// Reads "July 4", "last Monday of May", "day after fourth Thursday of November", or one date such as "2001-09-14".
    /// </summary>
    public static Holiday? Parse(string rule, string name = "")
    {
        if (LocalDatePattern.Iso.Parse(rule) is { Success: true, Value: var date })
        {
            return new Holiday(name, rule, _ => date);
        }

        if (MonthAndDay.Parse(rule) is { Success: true, Value: var annual })
        {
            return new Holiday(name, rule, year => OffTheWeekend(annual.InYear(year)));
        }

        return ParseWeekdayOfMonth(rule, name);
    }

    /// <summary>Looks at the neighbouring years too: a Saturday New Year's Day is kept on 31 December.</summary>
    public bool IsObservedOn(LocalDate date) =>
        observedIn(date.Year) == date || observedIn(date.Year + 1) == date || observedIn(date.Year - 1) == date;

    /// <summary>"Labor Day" and "LaborDay" are one name.</summary>
    public static string KeyOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static Holiday? ParseWeekdayOfMonth(string rule, string name)
    {
        var words = WeekdayOfMonth().Match(rule).Groups;
        var occurrence = Array.IndexOf(Ordinals, words["ordinal"].Value.ToLowerInvariant()) + 1;
        var month = MonthNumber(words["month"].Value);
        var isWeekday = Enum.TryParse<IsoDayOfWeek>(words["weekday"].Value, ignoreCase: true, out var weekday);
        if (occurrence == 0 || month == 0 || !isWeekday)
        {
            return null;
        }

        // Noda Time reads a fifth occurrence as the last.
        var daysAfter = words["after"].Success ? 1 : 0;
        return new Holiday(name, rule, year =>
            LocalDate.FromYearMonthWeekAndDay(year, month, occurrence, weekday).PlusDays(daysAfter)
        );
    }

    /// <summary>January is 1, and a word that names no month is 0.</summary>
    private static int MonthNumber(string word)
    {
        var names = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        return Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase)) + 1;
    }

    private static LocalDate OffTheWeekend(LocalDate date) =>
        date.DayOfWeek switch
        {
            IsoDayOfWeek.Saturday => date.PlusDays(-1),
            IsoDayOfWeek.Sunday => date.PlusDays(1),
            _ => date,
        };

    [GeneratedRegex(
        "^(?<after>day after )?(?<ordinal>[a-z]+) (?<weekday>[a-z]+day) of (?<month>[a-z]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WeekdayOfMonth();
}

/// <summary>
/// A row of the holidays table. It takes the place of the settings' holiday of that name, and with no rule removes it.
/// </summary>
public sealed record HolidayChange(string Name, string? Rule);
