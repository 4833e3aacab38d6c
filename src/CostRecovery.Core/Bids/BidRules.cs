namespace CostRecovery.Core.Bids;

/// <summary>
/// A rule that a step breaks. <paramref name="Field"/> is the name of one of <see cref="BidStep"/>'s.
/// </summary>
public sealed record Breach(BidStep Step, string Field, string Cause);

/// <summary>
/// What a Supplemental Energy bid must be, under the edition in force on its trade date (2.5.22.4, 5.13).
/// </summary>
/// <param name="dayAheadCloses">
/// When bidding opens, on the day before the trade date. Null if it is always open.
/// </param>
public sealed class BidRules(MarketFacts facts, LocalTime? dayAheadCloses)
{
    public const int MostSteps = 10;

    public static Instant Deadline(TradeHour hour, Tariff tariff) =>
        hour.Start - Duration.FromMinutes(tariff.WholeNumberOn(Parameter.BidDeadlineMinutes, hour.Date));

    /// <summary>The deadline's own minute is still in time.</summary>
    public static bool HasClosed(TradeHour hour, Tariff tariff, Instant at) =>
        at >= Deadline(hour, tariff) + Duration.FromMinutes(1);

    /// <summary>Why a bid cannot be taken, replaced or withdrawn at a time, or null if it can.</summary>
    public string? WhyUntimely(TradeHour hour, Instant at)
    {
        if (HasClosed(hour, facts.Tariff, at))
        {
            var deadline = Deadline(hour, facts.Tariff).Iso();
            var minutes = facts.Tariff.WholeNumberOn(Parameter.BidDeadlineMinutes, hour.Date);
            return $"is too late: bids for {hour} closed at {deadline}, {minutes} minutes before it (2.5.22.4.1)";
        }

        if (Opens(hour.Date) is { } opens && at < opens)
        {
            return $"is too early: bids for {hour.Date.Iso()} open when the day-ahead market closes, "
                + $"at {opens.Iso()} (2.5.22.4.1)";
        }

        return null;
    }

    /// <param name="curve">One resource's steps for one hour, lowest first.</param>
    /// <param name="acceptedAhead">
    /// Its earlier steps for that hour that were accepted in or before the hour-ahead market.
    /// </param>
    public IEnumerable<Breach> Check(IReadOnlyList<BidStep> curve, IEnumerable<BidStep> acceptedAhead)
    {
        var first = curve[0];
        if (facts.Units.On(first.Resource, first.Date) is not { } unit)
        {
            return [new(first, nameof(BidStep.Resource), $"has no resources row in force on {first.Date.Iso()}")];
        }

        var firstRebid = RebidBreaches(curve, acceptedAhead).Take(1);
        return ShapeBreaches(curve, unit).Concat(PriceBreaches(curve, unit)).Concat(firstRebid);
    }

    /// <summary>
    /// 5.13.1: capacity accepted hour-ahead may only be re-bid lower. Leaving it out would be re-bidding it out of
    /// reach.
    /// </summary>
    public static string? WhyNotRebid(BidStep held, IReadOnlyList<BidStep> curve)
    {
        if (Editions.On(held.Date) != Edition.October2002)
        {
            return null;
        }

        var leavesOut = curve.Count == 0 || curve[0].FromMw > held.FromMw || curve[^1].ToMw < held.ToMw;
        var raises = curve.Any(step => Overlap(step, held) && step.Price.Amount > held.Price.Amount);
        return leavesOut || raises
            ? $"must keep {held.FromMw} to {held.ToMw} MW on offer at {held.Price} or less: "
                + "that was accepted hour-ahead, and may only be re-bid lower (5.13.1)"
            : null;
    }

    /// <summary>
    /// Such a bid is taken, but cannot set the price, and needs a justification if it is accepted (28.1.2).
    /// </summary>
    public static bool IsAboveTheCap(BidStep step, Tariff tariff) =>
        Editions.On(step.Date) == Edition.October2002
        && step.Price.Amount > tariff.PriceOn(Parameter.MaxBidLevel, step.Date);

    private static bool Overlap(BidStep a, BidStep b) => a.FromMw < b.ToMw && b.FromMw < a.ToMw;

    /// <summary>In the 2002 edition a system resource bids 0, and may let what is not called lapse.</summary>
    private static bool IsPriceTaker(Resource unit, Edition edition) =>
        edition == Edition.October2002 && unit.Kind == ResourceKind.SystemResource;

    private static IEnumerable<Breach> ShapeBreaches(IReadOnlyList<BidStep> curve, Resource unit)
    {
        if (curve.Count > MostSteps)
        {
            var cause = $"begins step {MostSteps + 1}, and a bid has at most {MostSteps} (2.5.22.4.2)";
            yield return new(curve[MostSteps], nameof(BidStep.FromMw), cause);
        }

        var lowest = curve[0];
        if (lowest.FromMw < unit.Pmin)
        {
            var cause = $"{lowest.FromMw} is below {unit.Id}'s lower operating limit of {unit.Pmin} MW (2.5.22.4.2)";
            yield return new(lowest, nameof(BidStep.FromMw), cause);
        }

        var highest = curve[^1];
        if (highest.ToMw > unit.Pmax)
        {
            var cause = $"{highest.ToMw} is above {unit.Id}'s upper operating limit of {unit.Pmax} MW (2.5.22.4.2)";
            yield return new(highest, nameof(BidStep.ToMw), cause);
        }

        foreach (var (before, step) in curve.Zip(curve.Skip(1)).Where(pair => pair.First.ToMw != pair.Second.FromMw))
        {
            var cause =
                $"{step.FromMw} does not adjoin the step before it, which ends at {before.ToMw} MW (2.5.22.4.2)";
            yield return new(step, nameof(BidStep.FromMw), cause);
        }
    }

    private static IEnumerable<Breach> RebidBreaches(IReadOnlyList<BidStep> curve, IEnumerable<BidStep> acceptedAhead)
    {
        foreach (var held in acceptedAhead)
        {
            if (WhyNotRebid(held, curve) is { } cause)
            {
                var step = curve.LastOrDefault(step => Overlap(step, held), defaultValue: curve[0]);
                yield return new(step, nameof(BidStep.Price), cause);
            }
        }
    }

    private Instant? Opens(LocalDate tradeDate)
    {
        if (dayAheadCloses is not { } time)
        {
            return null;
        }

        var dayAhead = tradeDate.PlusDays(-1);
        return dayAhead.At(time).InZoneLeniently(PacificTime.Zone).ToInstant();
    }

    private IEnumerable<Breach> PriceBreaches(IReadOnlyList<BidStep> curve, Resource unit)
    {
        var edition = Editions.On(curve[0].Date);
        var mayLapse = IsPriceTaker(unit, edition);
        Money? lowerPrice = null;
        foreach (var step in curve)
        {
            if (WhyNotThisPrice(step, unit, edition, lowerPrice) is { } why)
            {
                yield return new(step, nameof(BidStep.Price), why);
            }

            if (step.Lapses && !mayLapse)
            {
                var cause = $"is only for a system resource, from {Edition.October2002.Start().Iso()} on (2.5.22.4.1)";
                yield return new(step, nameof(BidStep.Lapses), cause);
            }

            lowerPrice = step.Price.Amount ?? lowerPrice;
        }
    }

    /// <param name="lowerPrice">That of the nearest step below it that names a number.</param>
    private string? WhyNotThisPrice(BidStep step, Resource unit, Edition edition, Money? lowerPrice)
    {
        var mustRise = edition == Edition.October2002;
        var section = mustRise ? "5.13.1" : "2.5.22.4.2";
        return step.Price switch
        {
            { Amount: null } when !edition.IsOf2001() =>
                $"{step.Price} can be elected only under the editions of 2001 (2.5.22.4.2)",
            { IsProxy: true } when facts.ProxyCurve(unit, step.Date) is null =>
                "proxy can be elected only for a gas-fired must-offer generator with filed heat rates (2.5.22.4.2)",
            { Amount.Cents: not 0 } when IsPriceTaker(unit, edition) =>
                $"{step.Price} is not 0, which is what a system resource must bid (2.5.23.3.8)",
            { Amount: { } price } when price < lowerPrice =>
                $"{price} is below the {lowerPrice} of a lower step, and prices never fall as MW rise ({section})",
            { Amount: { } price } when price == lowerPrice && mustRise =>
                $"{price} is that of the step before it, and prices must rise with each step (5.13.1)",
            _ => null,
        };
    }
}
