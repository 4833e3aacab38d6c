namespace CostRecovery.Core.Controls;

/// <summary>The sum of an SC's demand rows of one kind on one day.</summary>
/// <param name="Hours">How many hourly rows it has. A day that was filed as a total has none.</param>
public sealed record FiledDay(string Sc, LocalDate Date, DemandKind Kind, int Hours, Quantity Mwh)
{
    internal int HoursOfDay => TradeHour.Of(Date).Count();

    /// <summary>The spring day has 23 hours, and the autumn day 25.</summary>
    internal bool LacksHours => Hours > 0 && Hours < HoursOfDay;
}

/// <summary>What an SC filed for a month.</summary>
public sealed record FiledMonth(string Sc, YearMonth Month, IReadOnlyList<FiledDay> Filed)
{
    public Quantity Mwh { get; } = Filed.Sum(day => day.Mwh);

    /// <summary>The days with a row of any kind, be it of zero.</summary>
    public int Days { get; } = Filed.DistinctBy(day => day.Date).Count();

    internal bool HasDemand => Mwh > Quantity.Zero;

    internal Fraction DailyAverage => Mwh.Exact / new Fraction(Days, 1);

    /// <summary>Completes "filed": "300,000 MWh on 30 days".</summary>
    internal string InWords => $"{Mwh} MWh on {Days} {(Days == 1 ? "day" : "days")}";
}
