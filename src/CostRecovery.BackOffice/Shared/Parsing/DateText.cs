using System.Globalization;
using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>Dates, months, times and hours as people write them. Each method gives the text as a clean file has it, or gives back what it cannot read.</summary>
internal static partial class DateText
{
    private const string Clock =
        @"(?:(?:T|,?\s+)(?<hour>[0-9]{1,2})(?:[:.](?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:\.0+)?)?)?\s*(?:(?<half>[ap])\.?m?\.?)?\s*(?<zone>Z|UTC|GMT|P[SD]?T|[-+][0-9]{2}(?::?[0-9]{2})?)?)?$";

    public static LocalDate Day1900 { get; } = new(1899, 12, 30);

    public static LocalDate Day1904 { get; } = new(1904, 1, 1);

    /// <summary>Whether the text can be read in each order. A month is given as its first or last day, so 7/1/2001 can only be July.</summary>
    public static (bool MonthFirst, bool DayFirst) Orders(string text, ValueKind kind)
    {
        bool Fits(DateOrder order) =>
            Day(Numeric().Match(text), order) is { } day && (kind != ValueKind.Month || IsMonthsEdge(day));
        return Numeric().Match(text) is { Success: true, Groups: var parts } && Number(parts["a"]) != Number(parts["b"])
            ? (Fits(DateOrder.MonthFirst), Fits(DateOrder.DayFirst))
            : default;
    }

    public static bool IsDayNumber(string text) => Serial().IsMatch(text);

    /// <param name="dayZero">A workbook's, in which a bare number is a date and a date is its midnight.</param>
    public static string Plain(string text, ValueKind kind, DateOrder order, LocalDate? dayZero = null)
    {
        if (
            kind == ValueKind.Month
            && Month().Match(text) is { Success: true, Groups: var month }
            && Day(month["year"], month["month"], 1) is { } first
        )
        {
            return first.ToYearMonth().Iso();
        }

        if (IsDayNumber(text))
        {
            var seconds = dayZero is null
                ? throw new FormatException(
                    "is a spreadsheet's day number, which Excel counts in two ways. Format the column as dates, and save it again"
                )
                : decimal.Round(decimal.Parse(text, CultureInfo.InvariantCulture) * 86_400);
            text = dayZero
                .Value.AtMidnight()
                .PlusSeconds((long)seconds)
                .ToString("uuuu-MM-dd'T'HH:mm:ss", CultureInfo.InvariantCulture);
        }

        var match = new[] { YearFirst(), Numeric(), Named() }
            .Select(form => form.Match(text))
            .FirstOrDefault(each => each.Success);
        if (match is null || Day(match, order) is not { } day || SecondOfDay(match.Groups) is not { } second)
        {
            return text;
        }

        var (zone, hasTime) = (match.Groups["zone"].Value.ToUpperInvariant(), match.Groups["hour"].Success);
        return kind switch
        {
            // With another zone's time of day, the Pacific date could be another.
            not ValueKind.Time when second > 0 && zone is not ("" or "PT" or "PST" or "PDT" or "-07:00" or "-08:00") =>
                text,
            ValueKind.Date => day.Iso(),
            ValueKind.Month => IsMonthsEdge(day) ? day.ToYearMonth().Iso() : text,
            _ when !hasTime && dayZero is null => text,
            _ => day.AtMidnight().PlusSeconds(second).ToString("uuuu-MM-dd'T'HH:mm:ss", CultureInfo.InvariantCulture)
                + zone switch
                {
                    "" or "PT" => "",
                    "PST" => "-08:00",
                    "PDT" => "-07:00",
                    "Z" or "UTC" or "GMT" => "Z",
                    { Length: 5 } => zone.Insert(3, ":"),
                    _ => zone,
                },
        };
    }

    /// <summary>HE07, Hour 7, 7.0, 07:00 and 7 AM are 7. Midnight on a clock is 0, since it does not say which day it ends.</summary>
    public static string Hour(string text) =>
        HourForm().Match(text) is { Success: true, Groups: var parts }
        && Number(parts["hour"]) is var hour
        && !(parts["half"].Success && hour is 0 or > 12)
            ? $"{(parts["half"].Success ? (hour % 12) + (parts["half"].Value is "p" or "P" ? 12 : 0) : hour)}"
            : text;

    private static bool IsMonthsEdge(LocalDate day) => day.Day == 1 || day.PlusDays(1).Day == 1;

    private static int Number(Group digits) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static LocalDate? Day(Match match, DateOrder order) =>
        !match.Success ? null
        : !match.Groups["a"].Success ? Day(match.Groups["year"], match.Groups["month"], Number(match.Groups["day"]))
        : Day(
            match.Groups["year"],
            match.Groups[order == DateOrder.MonthFirst ? "a" : "b"],
            Number(match.Groups[order == DateOrder.MonthFirst ? "b" : "a"])
        );

    private static LocalDate? Day(Group yearText, Group monthText, int day)
    {
        var year =
            yearText.Length == 2
                ? Number(yearText) + (Number(yearText) >= Values.FirstYear % 100 ? 1900 : 2000)
                : Number(yearText);
        var month = char.IsAsciiDigit(monthText.Value[0])
            ? Number(monthText)
            : 1
                + Array.FindIndex(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, name =>
                    name.StartsWith(monthText.Value, StringComparison.OrdinalIgnoreCase)
                );
        return
            year is >= 1 and < 9999
            && month is >= 1 and <= 12
            && day >= 1
            && day <= CalendarSystem.Iso.GetDaysInMonth(year, month)
            ? new LocalDate(year, month, day)
            : null;
    }

    private static long? SecondOfDay(GroupCollection parts)
    {
        var (hour, minute, second, half) = (
            Number(parts["hour"]),
            Number(parts["minute"]),
            Number(parts["second"]),
            parts["half"]
        );
        var seconds =
            ((half.Success ? (hour % 12) + (half.Value is "p" or "P" ? 12 : 0) : hour) * 3600L)
            + (minute * 60)
            + second;
        return
            minute < 60
            && second < 60
            && seconds <= 86_400
            && (half.Success ? hour is >= 1 and <= 12 : parts["minute"].Success || !parts["hour"].Success)
            ? seconds
            : null;
    }

    [GeneratedRegex(
        @"^(?<year>[0-9]{4})(?:(?<mark>[-/.])(?<month>[0-9]{1,2}|[a-z]{3,9})\k<mark>(?<day>[0-9]{1,2})|(?<month>[0-9]{2})(?<day>[0-9]{2}))"
            + Clock,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex YearFirst();

    [GeneratedRegex(
        @"^(?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\k<mark>(?<year>[0-9]{4}|[0-9]{2})" + Clock,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Numeric();

    [GeneratedRegex(
        @"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?(?:(?<day>[0-9]{1,2})(?:st|nd|rd|th)?[-\s./]*(?<month>[a-z]{3,9})[-\s.,/]*|(?<month>[a-z]{3,9})[-\s./]+(?<day>[0-9]{1,2})(?:st|nd|rd|th)?[-\s,/]+)(?<year>[0-9]{4}|[0-9]{2})"
            + Clock,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Named();

    [GeneratedRegex(
        @"^(?:(?<year>[0-9]{4})(?:[-/\sM](?<month>[0-9]{1,2}|[a-z]{3,9})|(?<month>[0-9]{2}))|(?<month>[0-9]{1,2})[-/.](?<year>[0-9]{4})|(?<month>[a-z]{3,9})[-\s.,/']*(?<year>[0-9]{4}|[0-9]{2}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Month();

    [GeneratedRegex(@"^[3-9][0-9]{4}(?:\.[0-9]{1,20})?$")]
    private static partial Regex Serial();

    [GeneratedRegex(
        @"^(?:he|h|hr|hour(?:[\s_]*ending)?)?[-\s_]*(?<hour>[0-9]{1,2})(?:[.,]0+|:00(?::00)?)?\s*(?:(?<half>[ap])\.?m\.?)?$(?<!^-.*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex HourForm();
}
