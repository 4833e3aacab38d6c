namespace CostRecovery.Core.Market;

/// <summary>A unit's filed average heat rates (2.5.23.3.3), read as incremental ones so that minimum-load fuel is left out.</summary>
public sealed class HeatRateCurve(IEnumerable<HeatRatePoint> filed)
{
    public const int MostPoints = 11;

    private readonly List<HeatRatePoint> points = [.. filed.OrderBy(point => point.Mw.Millionths)];
    private readonly Dictionary<Fraction, (Fraction, HeatRatePoint, Working)> known = [];

    /// <summary>The rate, in Btu/kWh, of the first step whose upper point is at or above the level, or else of the last. No step is below the one before it.</summary>
    public (Fraction Rate, HeatRatePoint Upper, Working Step) At(Fraction mw) =>
        known.TryGetValue(mw, out var found) ? found : known[mw] = Find(mw);

    private (Fraction Rate, HeatRatePoint Upper, Working Step) Find(Fraction mw)
    {
        const string Label = "Incremental heat rate, Btu/kWh";
        if (points is [var lone])
        {
            return (lone.HeatRate.Exact, lone, new(Label, "the one point filed", "", $"{lone.HeatRate}", "2.5.23.3.3"));
        }

        var last = points.FindIndex(1, point => Fraction.Max(point.Mw.Exact, mw) == point.Mw.Exact)
            is >= 0
                and var found
            ? found
            : points.Count - 1;
        var rate = Enumerable.Range(1, last).Select(Slope).Aggregate(Fraction.Max);
        var (from, to) = (points[last - 1], points[last]);
        return (
            rate,
            to,
            new(
                Label,
                $"the rise in fuel over the rise in MW, on the step that holds {mw} MW{(rate == Slope(last) ? "" : ", raised to the step before it")}",
                $"({to.HeatRate} × {to.Mw} - {from.HeatRate} × {from.Mw}) / ({to.Mw} - {from.Mw}) = {Slope(last)}",
                $"{rate}",
                "2.5.23.3.3"
            )
        );
    }

    private Fraction Slope(int upper) =>
        (
            points[upper].HeatRate.Exact * points[upper].Mw.Exact
            - points[upper - 1].HeatRate.Exact * points[upper - 1].Mw.Exact
        ) / (points[upper].Mw - points[upper - 1].Mw).Exact;
}
