using System.Globalization;
using NodaTime.Text;

namespace CostRecovery.Core.Calendar;

public static class Dates
{
    private static readonly LocalDatePattern LongDate = LocalDatePattern.CreateWithInvariantCulture("MMMM d, uuuu");

    /// <summary>Every entry's hash takes one, and .NET's own format is the faster.</summary>
    public static string Iso(this LocalDate date) =>
        date.Year < 1
            ? LocalDatePattern.Iso.Format(date)
            : date.ToDateOnly().ToString("O", CultureInfo.InvariantCulture);

    public static string Iso(this YearMonth month) => YearMonthPattern.Iso.Format(month);

    public static string InWords(this LocalDate date) => LongDate.Format(date);

    public static string InWords(this YearMonth month) => month.ToString("MMMM uuuu", CultureInfo.InvariantCulture);

    public static LocalDate FirstDay(this YearMonth month) => month.OnDayOfMonth(1);

    public static LocalDate LastDay(this YearMonth month) => month.ToDateInterval().End;

    /// <summary>This month and all that follow it, without end.</summary>
    public static IEnumerable<YearMonth> Onwards(this YearMonth first) =>
        Enumerable.InfiniteSequence(0, 1).Select(first.PlusMonths);
}
