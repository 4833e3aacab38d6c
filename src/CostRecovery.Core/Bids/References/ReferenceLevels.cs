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

/// <summary>
/// An increment that was offered and dispatched in merit order: a bid accepted in a competitive period.
/// </summary>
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

    private readonly ILookup<(string Resource, LocalDate Date), int?> justifiedHours = justifications
        .Where(filing => filing.Accepted < day)
        .ToLookup(filing => (filing.Resource, filing.Date), filing => filing.Hour);
    private readonly ILookup<(string Resource, LoadPeriod Period, int Segment), AgreedReference> agreed = agreed
        .Where(row => row.Effective is null || row.Effective <= day)
        .OrderBy(row => row.Effective)
        .ToLookup(row => (row.Resource, row.Period, row.Segment));
    private readonly LocalDate firstDay = day.PlusDays(-DaysOfHistory);
    private readonly Dictionary<TradeHour, LoadPeriod> periods = [];

    private GasScale GasScale => field ??= new GasScale(facts, new DateInterval(firstDay, day));

    /// <summary>Every resource but a system resource has levels.</summary>
    public static IEnumerable<Resource> UnitsOn(MarketFacts facts, LocalDate day) =>
        day < HourMitigation.Begins
            ? []
            : facts.Units.AllOn(day).Where(unit => unit.Kind != ResourceKind.SystemResource);

    /// <summary>
    /// The cost-based bid of a gas unit that has heat rates and is not energy-limited. Null for any other.
    /// </summary>
    public static (Money Bid, Working[] Steps)? CostBased(MarketFacts facts, Resource unit, LocalDate day, int segment)
    {
        if (unit is not { Fuel: Fuel.Gas, EnergyLimited: false } || facts.Curve(unit, day) is not { } curve)
        {
            return null;
        }

        var (rate, _, heatRateStep) = curve.At(unit.UpperEnd(segment).Exact);
        var gas = facts.GasOn(day.ToYearMonth().FirstDay());
        var omCost = unit.OmCost ?? DefaultOmCost;
        var exact = HeatRateCurve.FuelCost(rate, gas) + omCost.Exact;

        var whose = unit.OmCost is null ? "the default" : "its own";
        var formula =
            "incremental heat rate at the segment's upper end / 1,000 × the gas price on the month's first day "
            + $"+ {whose} O&M cost";
        var numbers = $"{rate} / 1,000 × {gas} + {omCost}";
        var bidStep = Working.Rounding("Cost-based bid, $/MWh", formula, numbers, exact, Section);
        return (Money.Round(exact), [heatRateStep, bidStep]);
    }

    /// <summary>Each level can explain itself, listing the bids of only those days that its reader may see.</summary>
    public IEnumerable<(ReferenceLevel Level, Func<Predicate<LocalDate>, Workings> Explain)> Of(Resource unit)
    {
        var accepted = CountedBids(unit).ToLookup(bid => (PeriodOf(bid), unit.SegmentOf(bid.Mw)));
        foreach (var period in Enum.GetValues<LoadPeriod>())
        {
            foreach (var segment in Enumerable.Range(1, Segments.Count))
            {
                var found = Find(unit, period, segment, [.. accepted[(period, segment)]]);
                var level = new ReferenceLevel(day, unit.Id, period, segment, found.Level, found.Method);
                yield return (level, maySee => new Workings(found.Steps(maySee)));
            }
        }
    }

    private static Working AgreedStep(Money level)
    {
        const string Formula = "as filed, since no bid was accepted and there is no cost-based bid";
        return new Working("Agreed level, $/MWh", Formula, "", $"{level}", Section);
    }

    private static Working NoLevelStep()
    {
        const string Formula =
            "no bid was accepted, there is no cost-based bid and none was agreed, so the segment is not mitigated";
        return new Working("No level", Formula, "", "none", Section);
    }

    /// <summary>A bid that stood through several intervals of an hour is one bid.</summary>
    private IEnumerable<AcceptedBid> CountedBids(Resource unit)
    {
        var maxBidLevel = facts.Tariff.PriceOn(Parameter.MaxBidLevel, day);
        return history(unit.Id)
            .Where(bid =>
                bid.Date >= firstDay && bid.Date < day && (bid.Price <= maxBidLevel || IsJustified(unit, bid))
            )
            .DistinctBy(bid => (bid.Date, bid.Hour, unit.SegmentOf(bid.Mw), bid.Price));
    }

    private bool IsJustified(Resource unit, AcceptedBid bid) =>
        justifiedHours[(unit.Id, bid.Date)].Any(hour => hour is null || hour == bid.Hour);

    private LoadPeriod PeriodOf(AcceptedBid bid)
    {
        var hour = new TradeHour(bid.Date, bid.Hour);
        if (!periods.TryGetValue(hour, out var period))
        {
            period = hour.Period();
            periods[hour] = period;
        }

        return period;
    }

    private Finding Find(Resource unit, LoadPeriod period, int segment, List<AcceptedBid> bids)
    {
        if (bids.Count > 0)
        {
            var accepted = new AcceptedLevel(facts, day, bids, unit.Fuel == Fuel.Gas ? GasScale : null);
            return new Finding(accepted.Level, LevelMethod.Accepted, accepted.Steps);
        }

        if (CostBased(facts, unit, day, segment) is { } costBased)
        {
            return new Finding(costBased.Bid, LevelMethod.Default, _ => costBased.Steps);
        }

        if (agreed[(unit.Id, period, segment)].LastOrDefault() is { } filed)
        {
            return new Finding(filed.Price, LevelMethod.Agreed, _ => [AgreedStep(filed.Price)]);
        }

        return new Finding(Level: null, LevelMethod.None, _ => [NoLevelStep()]);
    }

    private readonly record struct Finding(
        Money? Level,
        LevelMethod Method,
        Func<Predicate<LocalDate>, Working[]> Steps
    );
}
