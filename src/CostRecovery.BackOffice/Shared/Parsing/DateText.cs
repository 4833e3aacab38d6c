using System.Globalization;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>
/// Dates, months, times and hours as people write them. Each method gives the text as a clean file has it, or gives
/// back what it cannot read.
/// </summary>
internal static partial class DateText
{
    private const int SecondsInDay = 86_400;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string OptionalClock =
        @"(?:(?:T|,?\s+)(?<hour>[0-9]{1,2})(?:[:.](?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:\.0+)?)?)?"
        + @"\s*(?:(?<half>[ap])\.?m?\.?)?"
        + @"\s*(?<zone>Z|UTC|GMT|P[SD]?T|[-+][0-9]{2}(?::?[0-9]{2})?)?)?$";

    public static LocalDate Day1900 { get; } = new(1899, 12, 30);

    public static LocalDate Day1904 { get; } = new(1904, 1, 1);

    /// <summary>
    /// Whether the text can be read in each order. A month is given as its first or last day, so 7/1/2001 can only be
    /// July.
    /// </summary>
    public static (bool MonthFirst, bool DayFirst) Orders(string text, ValueKind kind)
    {
        var match = Numeric().Match(text);
        if (!match.Success || Number(match.Groups["a"]) == Number(match.Groups["b"]))
        {
            return (MonthFirst: false, DayFirst: false);
        }

        bool Fits(DateOrder order) =>
            Day(match.Groups, order) is { } day && (kind != ValueKind.Month || IsFirstOrLastOfMonth(day));

        return (Fits(DateOrder.MonthFirst), Fits(DateOrder.DayFirst));
    }

    public static bool IsDayNumber(string text) => DayNumber().IsMatch(text);

    /// <param name="dayZero">A workbook's, in which a bare number is a date and a date is its midnight.</param>
    public static string Plain(string text, ValueKind kind, DateOrder order, LocalDate? dayZero = null)
    {
        if (kind == ValueKind.Month && MonthAlone(text) is { } month)
        {
            return month.Iso();
        }

        if (IsDayNumber(text))
        {
            text = FromDayNumber(text, dayZero);
        }

        var parts = PartsOfDate(text);
        if (parts is null || Day(parts, order) is not { } day || SecondOfDay(parts) is not { } second)
        {
            return text;
        }

        // With another zone's time of day, the Pacific date could be another.
        var zone = parts["zone"].Value.ToUpperInvariant();
        var isPacific = zone is "" or "PT" or "PST" or "PDT" or "-07:00" or "-08:00";
        if (kind != ValueKind.Time && second > 0 && !isPacific)
        {
            return text;
        }

        var hasTime = parts["hour"].Success || dayZero is not null;
        return kind switch
        {
            ValueKind.Date => day.Iso(),
            ValueKind.Month => IsFirstOrLastOfMonth(day) ? day.ToYearMonth().Iso() : text,
            _ => hasTime ? IsoTime(day, second) + IsoOffset(zone) : text,
        };
    }

    /// <summary>
    /// HE07, Hour 7, 7.0, 07:00 and 7 AM are 7. Midnight on a clock is 0, since it does not say which day it ends.
    /// </summary>
    public static string Hour(string text)
    {
        var match = HourForm().Match(text);
        return match.Success && HourOfDay(match.Groups) is { } hour ? $"{hour}" : text;
    }

    private static YearMonth? MonthAlone(string text)
    {
        var match = Month().Match(text);
        return match.Success ? Day(match.Groups["year"], match.Groups["month"], day: 1)?.ToYearMonth() : null;
    }

    private static string FromDayNumber(string text, LocalDate? dayZero)
    {
        if (dayZero is null)
        {
            throw new FormatException(
                "is a spreadsheet's day number, which Excel counts in two ways. "
                    + "Format the column as dates, and save it again"
            );
        }

        var days = decimal.Parse(text, CultureInfo.InvariantCulture);
        return IsoTime(dayZero.Value, (long)decimal.Round(days * SecondsInDay));
    }

    private static GroupCollection? PartsOfDate(string text)
    {
        Regex[] forms = [YearFirst(), Numeric(), Named()];
        return forms.Select(form => form.Match(text)).FirstOrDefault(match => match.Success)?.Groups;
    }

    private static string IsoTime(LocalDate day, long seconds) =>
        day.AtMidnight().PlusSeconds(seconds).ToString("uuuu-MM-dd'T'HH:mm:ss", CultureInfo.InvariantCulture);

    private static string IsoOffset(string zone) =>
        zone switch
        {
            "" or "PT" => "",
            "PST" => "-08:00",
            "PDT" => "-07:00",
            "Z" or "UTC" or "GMT" => "Z",
            { Length: 5 } => zone.Insert(3, ":"),
            _ => zone,
        };

    private static bool IsFirstOrLastOfMonth(LocalDate day) => day.Day == 1 || day.PlusDays(1).Day == 1;

    private static int Number(Group digits) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static LocalDate? Day(GroupCollection parts, DateOrder order)
    {
        if (!parts["a"].Success)
        {
            return Day(parts["year"], parts["month"], Number(parts["day"]));
        }

        return order == DateOrder.MonthFirst
            ? Day(parts["year"], parts["a"], Number(parts["b"]))
            : Day(parts["year"], parts["b"], Number(parts["a"]));
    }

    private static LocalDate? Day(Group yearText, Group monthText, int day)
    {
        var year = FullYear(yearText);
        var month = MonthNumber(monthText);
        if (year is < 1 or >= 9999 || month is < 1 or > 12)
        {
            return null;
        }

        var isInMonth = day >= 1 && day <= CalendarSystem.Iso.GetDaysInMonth(year, month);
        return isInMonth ? new LocalDate(year, month, day) : null;
    }

    private static int FullYear(Group text)
    {
        var year = Number(text);
        if (text.Length != 2)
        {
            return year;
        }

        var century = year >= Values.FirstYear % 100 ? 1900 : 2000;
        return century + year;
    }

    /// <summary>0 for a word that begins no month's name.</summary>
    private static int MonthNumber(Group text)
    {
        if (char.IsAsciiDigit(text.Value[0]))
        {
            return Number(text);
        }

        var names = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        return 1 + Array.FindIndex(names, name => name.StartsWith(text.Value, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>On the 24-hour clock. Null for such as 13 PM.</summary>
    private static int? HourOfDay(GroupCollection parts)
    {
        var hour = Number(parts["hour"]);
        var half = parts["half"];
        if (!half.Success)
        {
            return hour;
        }

        if (hour is 0 or > 12)
        {
            return null;
        }

        return (hour % 12) + (half.Value is "p" or "P" ? 12 : 0);
    }

    private static long? SecondOfDay(GroupCollection parts)
    {
        var minute = Number(parts["minute"]);
        var second = Number(parts["second"]);
        var isBareNumber = parts["hour"].Success && !parts["minute"].Success && !parts["half"].Success;
        if (isBareNumber || minute >= 60 || second >= 60 || HourOfDay(parts) is not { } hour)
        {
            return null;
        }

        var seconds = (hour * 3600L) + (minute * 60) + second;
        return seconds <= SecondsInDay ? seconds : null;
    }

    /// <summary>2001-07-31, 2001/Jul/31 or 20010731.</summary>
    [GeneratedRegex(
        @"^(?<year>[0-9]{4})"
            + @"(?:(?<mark>[-/.])(?<month>[0-9]{1,2}|[a-z]{3,9})\k<mark>(?<day>[0-9]{1,2})"
            + @"|(?<month>[0-9]{2})(?<day>[0-9]{2}))"
            + OptionalClock,
        AnyCase
    )]
    private static partial Regex YearFirst();

    /// <summary>7/31/2001 or 31.07.01.</summary>
    [GeneratedRegex(
        @"^(?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\k<mark>(?<year>[0-9]{4}|[0-9]{2})" + OptionalClock,
        AnyCase
    )]
    private static partial Regex Numeric();

    /// <summary>31-Jul-01 or Tuesday, July 31st, 2001.</summary>
    [GeneratedRegex(
        @"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?"
            + @"(?:(?<day>[0-9]{1,2})(?:st|nd|rd|th)?[-\s./]*(?<month>[a-z]{3,9})[-\s.,/]*"
            + @"|(?<month>[a-z]{3,9})[-\s./]+(?<day>[0-9]{1,2})(?:st|nd|rd|th)?[-\s,/]+)"
            + @"(?<year>[0-9]{4}|[0-9]{2})"
            + OptionalClock,
        AnyCase
    )]
    private static partial Regex Named();

    /// <summary>2001-07, 200107, 7/2001 or Jul '01.</summary>
    [GeneratedRegex(
        @"^(?:(?<year>[0-9]{4})(?:[-/\sM](?<month>[0-9]{1,2}|[a-z]{3,9})|(?<month>[0-9]{2}))"
            + @"|(?<month>[0-9]{1,2})[-/.](?<year>[0-9]{4})"
            + @"|(?<month>[a-z]{3,9})[-\s.,/']*(?<year>[0-9]{4}|[0-9]{2}))$",
        AnyCase
    )]
    private static partial Regex Month();

    [GeneratedRegex(@"^[3-9][0-9]{4}(?:\.[0-9]{1,20})?$")]
    private static partial Regex DayNumber();

    [GeneratedRegex(
        @"^(?:he|h|hr|hour(?:[\s_]*ending)?)?[-\s_]*"
            + @"(?<hour>[0-9]{1,2})(?:[.,]0+|:00(?::00)?)?"
            + @"\s*(?:(?<half>[ap])\.?m\.?)?$(?<!^-.*)",
        AnyCase
    )]
    private static partial Regex HourForm();
}
