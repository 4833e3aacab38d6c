using System.Globalization;
using NodaTime.Text;

namespace CostRecovery.Core.Tests;

internal static class Figures
{
    /// <summary>
    /// Without holidays. July 2001 is billed on 21 September, due on the 28th, and paid out on 1 October.
    /// </summary>
    public static PaymentsCalendar Weekdays => new(38, 5, 1, 10, []);

    public static LocalDate Day(string iso) => LocalDatePattern.Iso.Parse(iso).Value;

    public static YearMonth Month(string iso) => YearMonthPattern.Iso.Parse(iso).Value;

    public static Money Usd(string dollars) => Usd(decimal.Parse(dollars, CultureInfo.InvariantCulture));

    public static Money Usd(decimal dollars) => new((long)(dollars * 100));

    public static Quantity Many(decimal units) => new((long)(units * 1_000_000));

    public static Rate PerMwh(decimal dollars) => new((long)(dollars * 100_000));

    public static Position Holding(params (Account Account, decimal Dollars)[] balances) =>
        new(balances.ToDictionary(each => each.Account, each => Usd(each.Dollars)));

    public static Dictionary<YearMonth, T> ByMonth<T>(
        Func<decimal, T> make,
        params (string Month, decimal Value)[] values
    ) => values.ToDictionary(each => Month(each.Month), each => make(each.Value));

    public static ForecastMonth Expect(string month, decimal cost, decimal interest, decimal mwh) =>
        new(Book.Emissions, Month(month), Usd(cost), Usd(interest), Many(mwh));

    public static DoneStep Did(StepKind kind, string month, string day, decimal? rate = null) =>
        new(Book.Emissions, kind, Month(month), Day(day), rate is { } set ? PerMwh(set) : null, "", 0, "", default);
}
