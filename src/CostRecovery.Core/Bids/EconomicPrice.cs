namespace CostRecovery.Core.Bids;

/// <summary>The Economic Market Clearing Price (Appendix A 2.1).</summary>
public static class EconomicPrice
{
    /// <summary>
    /// A system resource, and one that cannot move within the hour, gets the mean of the hour's priced intervals.
    /// </summary>
    public static bool IsHourly(Resource unit) => unit.Kind == ResourceKind.SystemResource || unit.HourlyOnly;

    /// <param name="hour">The posted prices of the unit's zone in one hour.</param>
    public static Money Of(Resource unit, IReadOnlyList<IntervalPrice> hour, int interval) =>
        IsHourly(unit) ? IntervalPrice.Mean(hour) : hour.Single(price => price.Interval == interval).Price;
}
