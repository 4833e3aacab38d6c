namespace CostRecovery.Core.Bids;

/// <summary>A rule that a step breaks. <paramref name="Field"/> is the name of one of <see cref="BidStep"/>'s.</summary>
public sealed record Breach(BidStep Step, string Field, string Cause);

/// <summary>What a Supplemental Energy bid must be, under the edition in force on its trade date (2.5.22.4, 5.13).</summary>
/// <param name="dayAheadCloses">When bidding opens, on the day before the trade date. Null if it is always open.</param>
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
        var opens = dayAheadCloses is { } time
            ? hour.Date.PlusDays(-1).At(time).InZoneLeniently(PacificTime.Zone).ToInstant()
            : Instant.MinValue;
        return HasClosed(hour, facts.Tariff, at)
                ? $"is too late: bids for {hour} closed at {Deadline(hour, facts.Tariff).Iso()}, {facts.Tariff.WholeNumberOn(Parameter.BidDeadlineMinutes, hour.Date)} minutes before it (2.5.22.4.1)"
            : at < opens
                ? $"is too early: bids for {hour.Date.Iso()} open when the day-ahead market closes, at {opens.Iso()} (2.5.22.4.1)"
            : null;
    }

    /// <param name="curve">One resource's steps for one hour, lowest first.</param>
    /// <param name="acceptedAhead">Its earlier steps for that hour that were accepted in or before the hour-ahead market.</param>
    public IEnumerable<Breach> Check(IReadOnlyList<BidStep> curve, IEnumerable<BidStep> acceptedAhead)
    {
        var first = curve[0];
        return facts.Units.On(first.Resource, first.Date) is { } unit
            ? Shape(curve, unit)
                .Concat(Prices(curve, unit))
                .Concat(
                    acceptedAhead
                        .Select(held =>
                            WhyNotRebid(held, curve) is { } why
                                ? new Breach(
                                    curve.LastOrDefault(step => Overlap(step, held), first),
                                    nameof(BidStep.Price),
                                    why
                                )
                                : null
                        )
                        .OfType<Breach>()
                        .Take(1)
                )
            : [new(first, nameof(BidStep.Resource), $"has no resources row in force on {first.Date.Iso()}")];
    }

    /// <summary>5.13.1: capacity accepted hour-ahead may only be re-bid lower. Leaving it out would be re-bidding it out of reach.</summary>
    public static string? WhyNotRebid(BidStep held, IReadOnlyList<BidStep> curve) =>
        Editions.On(held.Date) == Edition.October2002
        && (
            curve.Count == 0
            || curve[0].FromMw > held.FromMw
            || curve[^1].ToMw < held.ToMw
            || curve.Any(step => Overlap(step, held) && step.Price.Amount > held.Price.Amount)
        )
            ? $"must keep {held.FromMw} to {held.ToMw} MW on offer at {held.Price} or less: that was accepted hour-ahead, and may only be re-bid lower (5.13.1)"
            : null;

    /// <summary>Such a bid is taken, but cannot set the price, and needs a justification if it is accepted (28.1.2).</summary>
    public static bool IsAboveTheCap(BidStep step, Tariff tariff) =>
        Editions.On(step.Date) == Edition.October2002
        && step.Price.Amount > tariff.PriceOn(Parameter.MaxBidLevel, step.Date);

    private static bool Overlap(BidStep a, BidStep b) => a.FromMw < b.ToMw && b.FromMw < a.ToMw;

    private static IEnumerable<Breach> Shape(IReadOnlyList<BidStep> curve, Resource unit)
    {
        if (curve.Count > MostSteps)
        {
            yield return new(
                curve[MostSteps],
                nameof(BidStep.FromMw),
                $"begins step {MostSteps + 1}, and a bid has at most {MostSteps} (2.5.22.4.2)"
            );
        }

        if (curve[0].FromMw < unit.Pmin)
        {
            yield return new(
                curve[0],
                nameof(BidStep.FromMw),
                $"{curve[0].FromMw} is below {unit.Id}'s lower operating limit of {unit.Pmin} MW (2.5.22.4.2)"
            );
        }

        if (curve[^1].ToMw > unit.Pmax)
        {
            yield return new(
                curve[^1],
                nameof(BidStep.ToMw),
                $"{curve[^1].ToMw} is above {unit.Id}'s upper operating limit of {unit.Pmax} MW (2.5.22.4.2)"
            );
        }

        foreach (var (before, step) in curve.Zip(curve.Skip(1)).Where(pair => pair.First.ToMw != pair.Second.FromMw))
        {
            yield return new(
                step,
                nameof(BidStep.FromMw),
                $"{step.FromMw} does not adjoin the step before it, which ends at {before.ToMw} MW (2.5.22.4.2)"
            );
        }
    }

    private IEnumerable<Breach> Prices(IReadOnlyList<BidStep> curve, Resource unit)
    {
        var edition = Editions.On(curve[0].Date);
        var (isImport, before) = (
            edition == Edition.October2002 && unit.Kind == ResourceKind.SystemResource,
            (Money?)null
        );
        foreach (var step in curve)
        {
            var why = step.Price switch
            {
                { Amount: null } when !edition.IsOf2001() =>
                    $"{step.Price} can be elected only under the editions of 2001 (2.5.22.4.2)",
                { IsProxy: true } when facts.ProxyCurve(unit, step.Date) is null =>
                    "proxy can be elected only for a gas-fired must-offer generator with filed heat rates (2.5.22.4.2)",
                { Amount.Cents: not 0 } when isImport =>
                    $"{step.Price} is not 0, which is what a system resource must bid (2.5.23.3.8)",
                { Amount: { } price } when price < before =>
                    $"{price} is below the {before} of a lower step, and prices never fall as MW rise ({(edition == Edition.October2002 ? "5.13.1" : "2.5.22.4.2")})",
                { Amount: { } price } when price == before && edition == Edition.October2002 =>
                    $"{price} is that of the step before it, and prices must rise with each step (5.13.1)",
                _ => null,
            };
            before = step.Price.Amount ?? before;
            if (why is not null)
            {
                yield return new(step, nameof(BidStep.Price), why);
            }

            if (step.Lapses && !isImport)
            {
                yield return new(
                    step,
                    nameof(BidStep.Lapses),
                    $"is only for a system resource, from {Edition.October2002.Start().Iso()} on (2.5.22.4.1)"
                );
            }
        }
    }
}
