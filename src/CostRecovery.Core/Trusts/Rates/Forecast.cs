namespace CostRecovery.Core.Trusts;

/// <summary>A trust's projected cost, interest and demand for one month.</summary>
public sealed record ForecastMonth(Book Book, YearMonth Month, Money Cost, Money Interest, Quantity DemandMwh);

/// <summary>A trust's latest forecast. Its months are consecutive, and the trust begins with the first.</summary>
public sealed class Forecast
{
    private const int WarningMonths = 3;

    private readonly Dictionary<YearMonth, ForecastMonth> byMonth;
    private readonly HashSet<int> yearsWithDemand;

    public Forecast(IEnumerable<ForecastMonth> months)
    {
        Months = [.. months.OrderBy(month => month.Month)];
        byMonth = Months.ToDictionary(month => month.Month);
        yearsWithDemand = [.. Months.Where(month => month.DemandMwh > Quantity.Zero).Select(month => month.Month.Year)];
        if (Months.Count == 0 || First.PlusMonths(Months.Count - 1) != Last)
        {
            throw new ArgumentException("A forecast is one or more consecutive months.", nameof(months));
        }
    }

    public IReadOnlyList<ForecastMonth> Months { get; }

    public YearMonth First => Months[0].Month;

    public YearMonth Last => Months[^1].Month;

    public ForecastMonth? Find(YearMonth month) => byMonth.GetValueOrDefault(month);

    /// <summary>A month past the forecast's end counts as its last month.</summary>
    public ForecastMonth FindOrLast(YearMonth month) => Find(month) ?? Months[^1] with { Month = month };

    public bool EndsSoonAfter(LocalDate day) => Last.LastDay() <= day.PlusMonths(WarningMonths);

    /// <summary>
    /// What stops a month's rate from being worked out, if anything does: it divides by its own demand, and by that of
    /// each billed month's year.
    /// </summary>
    public string? MissingFor(YearMonth month, IEnumerable<YearMonth> billed)
    {
        if (byMonth[month].DemandMwh == Quantity.Zero)
        {
            return $"a forecast of demand above zero for {month.Iso()}";
        }

        var billedYears = billed.Where(byMonth.ContainsKey).Select(each => each.Year);
        var withoutDemand = billedYears.Except(yearsWithDemand).ToList();
        return withoutDemand is [var year, ..] ? $"a forecast of demand above zero for {year}" : null;
    }
}
