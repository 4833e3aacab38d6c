using System.Numerics;

namespace CostRecovery.Core.Bids;

public enum LevelMethod
{
    Accepted,
    Default,
    Agreed,
    None,
}

public sealed record ReferenceLevel(
    LocalDate Date,
    string Resource,
    LoadPeriod Period,
    int Segment,
    Money? Level,
    LevelMethod Method
);

/// <summary>An increment that was offered and dispatched in merit order: a bid accepted in a competitive period.</summary>
public readonly record struct AcceptedBid(string Resource, LocalDate Date, int Hour, Quantity Mw, Money Price);

/// <summary>One day's reference levels (Appendix A 3.1.1.1), each by the first method that gives a figure.</summary>
/// <param name="history">The accepted bids of the 90 days before, by resource.</param>
public sealed class ReferenceLevels(
    MarketFacts facts,
    LocalDate day,
    Func<string, IEnumerable<AcceptedBid>> history,
    IEnumerable<Justification> justifications,
    IEnumerable<AgreedReference> agreed
)
{
    public const int DaysOfHistory = 90;
    public const string Section = "Appendix A 3.1.1.1";

    private static readonly Quantity DefaultOmCost = Quantity.Whole(6);

    private readonly ILookup<(string, LocalDate), int?> justified = justifications
        .Where(filing => filing.Accepted < day)
        .ToLookup(filing => (filing.Resource, filing.Date), filing => filing.Hour);
    private readonly ILookup<(string, LoadPeriod, int), AgreedReference> agreed = agreed
        .Where(row => !(row.Effective > day))
        .OrderBy(row => row.Effective)
        .ToLookup(row => (row.Resource, row.Period, row.Segment));
    private readonly Dictionary<(LocalDate, int), LoadPeriod> periods = [];

    /// <summary>Each day's gas price as a whole multiple of one fraction, so that thousands of scaled bids add and sort exactly without a division each.</summary>
    private (BigInteger Common, Dictionary<LocalDate, BigInteger> Factors) GasScale =>
        field.Factors is null ? field = ScaleOfGas() : field;

    /// <summary>Every resource but a system resource has levels.</summary>
    public static IEnumerable<Resource> UnitsOn(MarketFacts facts, LocalDate day) =>
        facts.Units.AllOn(day).Where(unit => unit.Kind != ResourceKind.SystemResource && day >= HourMitigation.Begins);

    /// <summary>The cost-based bid of a gas unit that has heat rates and is not energy-limited. Null for any other.</summary>
    public static (Money Bid, Working[] Steps)? CostBased(MarketFacts facts, Resource unit, LocalDate day, int segment)
    {
        if (unit is not { Fuel: Fuel.Gas, EnergyLimited: false } || facts.Curve(unit, day) is not { } curve)
        {
            return null;
        }

        var ((rate, _, step), gas, om) = (
            curve.At(unit.UpperEnd(segment).Exact),
            facts.GasOn(day.ToYearMonth().FirstDay()),
            unit.OmCost ?? DefaultOmCost
        );
        var exact = rate / new Fraction(1000, 1) * gas.Exact + om.Exact;
        return (
            Money.Round(exact),
            [
                step,
                Working.Rounding(
                    "Cost-based bid, $/MWh",
                    $"incremental heat rate at the segment's upper end / 1,000 × the gas price on the month's first day + {(unit.OmCost is null ? "the default" : "its own")} O&M cost",
                    $"{rate} / 1,000 × {gas} + {om}",
                    exact,
                    Section
                ),
            ]
        );
    }

    /// <summary>Each level can explain itself, listing the bids of only those days that its reader may see.</summary>
    public IEnumerable<(ReferenceLevel Level, Func<Predicate<LocalDate>, Workings> Explain)> Of(Resource unit)
    {
        var (cap, first) = (facts.Tariff.PriceOn(Parameter.MaxBidLevel, day), day.PlusDays(-DaysOfHistory));

        // A bid that stood through several intervals of an hour is one bid.
        var bids = history(unit.Id)
            .Where(bid =>
                bid.Date >= first
                && bid.Date < day
                && (bid.Price <= cap || justified[(unit.Id, bid.Date)].Any(hour => (hour ?? bid.Hour) == bid.Hour))
            )
            .DistinctBy(bid => (bid.Date, bid.Hour, unit.SegmentOf(bid.Mw), bid.Price))
            .ToLookup(bid => (PeriodOf(bid), unit.SegmentOf(bid.Mw)));
        foreach (var period in Enum.GetValues<LoadPeriod>())
        {
            foreach (var segment in Enumerable.Range(1, Segments.Count))
            {
                (Money? Level, LevelMethod Method, Func<Predicate<LocalDate>, IEnumerable<Working>> Steps) found =
                    bids.Contains((period, segment)) ? Accepted(unit, [.. bids[(period, segment)]])
                    : CostBased(facts, unit, day, segment) is var (cost, steps)
                        ? (cost, LevelMethod.Default, _ => steps)
                    : agreed[(unit.Id, period, segment)].LastOrDefault() is { } filed
                        ? (filed.Price, LevelMethod.Agreed, _ =>
                            [
                                new(
                                    "Agreed level, $/MWh",
                                    "as filed, since no bid was accepted and there is no cost-based bid",
                                    "",
                                    $"{filed.Price}",
                                    Section
                                ),
                            ]
                        )
                    : (null, LevelMethod.None, _ =>
                        [
                            new(
                                "No level",
                                "no bid was accepted, there is no cost-based bid and none was agreed, so the segment is not mitigated",
                                "",
                                "none",
                                Section
                            ),
                        ]
                    );
                yield return (
                    new ReferenceLevel(day, unit.Id, period, segment, found.Level, found.Method),
                    maySee => new Workings([.. found.Steps(maySee)])
                );
            }
        }
    }

    private LoadPeriod PeriodOf(AcceptedBid bid) =>
        periods.TryGetValue((bid.Date, bid.Hour), out var period)
            ? period
            : periods[(bid.Date, bid.Hour)] = new TradeHour(bid.Date, bid.Hour).Period();

    private (Money?, LevelMethod, Func<Predicate<LocalDate>, IEnumerable<Working>>) Accepted(
        Resource unit,
        List<AcceptedBid> bids
    )
    {
        var isGas = unit.Fuel == Fuel.Gas;
        BigInteger Scaled(AcceptedBid bid) =>
            !isGas ? bid.Price.Cents
            : GasScale.Factors.TryGetValue(bid.Date, out var factor) ? bid.Price.Cents * factor
            : throw new MissingInputException($"a gas price, other than zero, on or before {bid.Date.Iso()}");
        var (over, under) = isGas ? (facts.GasOn(day).Millionths, GasScale.Common * 100) : (1, 100);

        var scaled = bids.Select(Scaled).Order().ToList();
        var mean = new Fraction(scaled.Aggregate(BigInteger.Add) * over, under * scaled.Count);
        var median = new Fraction((scaled[(scaled.Count - 1) / 2] + scaled[scaled.Count / 2]) * over, under * 2);
        var exact = Fraction.Min(mean, median);
        return (Money.Round(exact), LevelMethod.Accepted, maySee =>
            [
                new(
                    "Accepted bids",
                    $"in this segment and period on the {DaysOfHistory} days before{(isGas ? $", each scaled by the day's gas price of {facts.GasOn(day)} over its own day's" : "")}"
                        + (
                            bids.TrueForAll(bid => maySee(bid.Date))
                                ? ""
                                : ". Those from days when the unit was another's are not listed"
                        ),
                    "",
                    $"{bids.Count}",
                    Section,
                    WorkingTable.Of(
                        bids.Where(bid => maySee(bid.Date))
                            .OrderBy(bid => (bid.Date, TradeHour.Order(bid.Hour), bid.Price)),
                        ("Date", bid => bid.Date.Iso()),
                        ("Hour", bid => $"{bid.Hour}"),
                        ("MW", bid => $"{bid.Mw}"),
                        ("Bid", bid => $"{bid.Price}"),
                        ("Gas price", bid => isGas ? $"{facts.GasOn(bid.Date)}" : ""),
                        ("Counts as", bid => new Fraction(Scaled(bid) * over, under).Show(2, 4))
                    )
                ),
                Working.Rounding(
                    "Reference level, $/MWh",
                    "the lower of their mean and their median",
                    $"lower of {mean.Show(2, 6)} and {median.Show(2, 6)}",
                    exact,
                    Section
                ),
            ]
        );
    }

    private (BigInteger, Dictionary<LocalDate, BigInteger>) ScaleOfGas()
    {
        var prices = new DateInterval(day.PlusDays(-DaysOfHistory), day)
            .Select(date => (Date: date, Price: facts.FindGasOn(date)?.Millionths ?? 0))
            .Where(each => each.Price != 0)
            .ToList();
        var common = prices.Aggregate(BigInteger.One, (multiple, each) =>
            multiple * Math.Abs(each.Price) / BigInteger.GreatestCommonDivisor(multiple, each.Price)
        );
        return (common, prices.ToDictionary(each => each.Date, each => common / each.Price));
    }
}
