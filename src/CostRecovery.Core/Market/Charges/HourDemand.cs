namespace CostRecovery.Core.Market;

/// <summary>
/// Each SC's demand in an hour. A daily total counts evenly over the day's hours, so weights are kept times that number
/// to stay exact.
/// </summary>
internal sealed class HourDemand(IEnumerable<Demand> hourly, IEnumerable<Demand> daily, int hoursInDay)
{
    public IReadOnlyList<ScWeight> Weights => field ??= Weigh();

    /// <summary>A weight as the hour's MWh.</summary>
    public string Show(Quantity weight) => $"{weight.Exact / new Fraction(hoursInDay, 1)}";

    private List<ScWeight> Weigh()
    {
        var bySc = hourly.Concat(daily).SumBy(row => row.Sc, WeightOf);
        return [.. bySc.Select(sc => new ScWeight(sc.Key, sc.Value))];
    }

    private Quantity WeightOf(Demand row) => row.Hour is null ? row.Mwh : new(row.Mwh.Millionths * hoursInDay);
}
