namespace CostRecovery.Core.Market;

/// <summary>
/// A unit's filed average heat rates (2.5.23.3.3), read as incremental ones so that minimum-load fuel is left out.
/// </summary>
public sealed class HeatRateCurve(IEnumerable<HeatRatePoint> filed)
{
    public const int MostPoints = 11;

    private const string Label = "Incremental heat rate, Btu/kWh";
    private const string Section = "2.5.23.3.3";

    private readonly List<HeatRatePoint> points = [.. filed.OrderBy(point => point.Mw.Millionths)];
    private readonly Dictionary<Fraction, (Fraction Rate, HeatRatePoint Upper, Working Step)> known = [];

    /// <summary>
    /// The rate, in Btu/kWh, of the first step whose upper point is at or above the level, or else of the last. No step
    /// is below the one before it.
    /// </summary>
    public (Fraction Rate, HeatRatePoint Upper, Working Step) At(Fraction mw)
    {
        if (!known.TryGetValue(mw, out var found))
        {
            found = Find(mw);
            known[mw] = found;
        }

        return found;
    }

    /// <summary>The fuel for one MWh, in dollars, at a heat rate in Btu/kWh and a gas price in $/MMBtu.</summary>
    internal static Fraction FuelCost(Fraction heatRate, Quantity gasPrice) =>
        heatRate / new Fraction(1000, 1) * gasPrice.Exact;

    private static Fraction Fuel(HeatRatePoint point) => point.HeatRate.Exact * point.Mw.Exact;

    private static bool IsAtOrAbove(HeatRatePoint point, Fraction mw) =>
        Fraction.Max(point.Mw.Exact, mw) == point.Mw.Exact;

    private (Fraction Rate, HeatRatePoint Upper, Working Step) Find(Fraction mw)
    {
        if (points is [var lone])
        {
            return (lone.HeatRate.Exact, lone, new(Label, "the one point filed", "", $"{lone.HeatRate}", Section));
        }

        var upper = UpperPointOf(mw);
        var slope = Slope(upper);
        var rate = Enumerable.Range(1, upper).Select(Slope).Aggregate(Fraction.Max);

        var from = points[upper - 1];
        var to = points[upper];
        var raised = rate == slope ? "" : ", raised to the step before it";
        var formula = $"the rise in fuel over the rise in MW, on the step that holds {mw} MW{raised}";
        var numbers = $"({to.HeatRate} × {to.Mw} - {from.HeatRate} × {from.Mw}) / ({to.Mw} - {from.Mw}) = {slope}";
        return (rate, to, new Working(Label, formula, numbers, $"{rate}", Section));
    }

    private int UpperPointOf(Fraction mw)
    {
        var index = points.FindIndex(startIndex: 1, point => IsAtOrAbove(point, mw));
        return index == -1 ? points.Count - 1 : index;
    }

    private Fraction Slope(int upper)
    {
        var from = points[upper - 1];
        var to = points[upper];
        return (Fuel(to) - Fuel(from)) / (to.Mw - from.Mw).Exact;
    }
}
