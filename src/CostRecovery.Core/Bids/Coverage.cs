namespace CostRecovery.Core.Bids;

public enum Obligation
{
    MustOffer,
    Ancillary,
}

/// <summary>A resource that bid less than it had to (5.13.2.1).</summary>
public sealed record Coverage(TradeHour Hour, Resource Unit, Obligation Obligation, Quantity RequiredMw, Quantity BidMw)
{
    /// <summary>
    /// A must-offer unit bids all that it has available above its schedule and within its limits, and any resource as
    /// much as its ancillary awards and self-provision.
    /// </summary>
    public static IEnumerable<Coverage> Gaps(MarketFacts facts, BidHour hour, IEnumerable<AncillaryAward> awards)
    {
        if (Editions.On(hour.Hour.Date) != Edition.October2002)
        {
            return [];
        }

        var awarded = awards.SumBy(award => award.Resource, award => award.Mw);
        var units = facts.Units.AllOn(hour.Hour.Date);
        var obligations = units.SelectMany(unit => Obligations(hour, unit, awarded.GetValueOrDefault(unit.Id)));
        return obligations.Where(each => each.BidMw < each.RequiredMw);
    }

    private static IEnumerable<Coverage> Obligations(BidHour hour, Resource unit, Quantity awardedMw)
    {
        var (scheduled, available, selfProvided) = hour.ScheduleOf(unit);
        var curve = hour.Curves[unit.Id];
        if (unit.MustOffer)
        {
            var required = Quantity.Min(available, unit.Pmax) - Quantity.Max(scheduled, unit.Pmin);
            var bidAboveSchedule = curve.Sum(step => step.Within(scheduled, available));
            yield return new Coverage(hour.Hour, unit, Obligation.MustOffer, required, bidAboveSchedule);
        }

        var bidInAll = curve.Sum(step => step.ToMw - step.FromMw);
        yield return new Coverage(hour.Hour, unit, Obligation.Ancillary, awardedMw + selfProvided, bidInAll);
    }
}
