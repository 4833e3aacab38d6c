namespace CostRecovery.Core.Bids;

public enum Obligation
{
    MustOffer,
    Ancillary,
}

/// <summary>A resource that bid less than it had to (5.13.2.1).</summary>
public sealed record Coverage(TradeHour Hour, Resource Unit, Obligation Obligation, Quantity RequiredMw, Quantity BidMw)
{
    /// <summary>A must-offer unit bids all that it has available above its schedule and within its limits, and any resource as much as its ancillary awards and self-provision.</summary>
    public static IEnumerable<Coverage> Gaps(MarketFacts facts, BidHour hour, IEnumerable<AncillaryAward> awards)
    {
        var awarded = awards.SumBy(award => award.Resource, award => award.Mw);
        return facts
            .Units.AllOn(hour.Hour.Date)
            .Where(_ => Editions.On(hour.Hour.Date) == Edition.October2002)
            .SelectMany(unit =>
            {
                var ((scheduled, available, selfProvided), curve) = (hour.Of(unit), hour.Curves[unit.Id]);
                Coverage[] owed =
                [
                    new(
                        hour.Hour,
                        unit,
                        Obligation.MustOffer,
                        unit.MustOffer
                            ? Quantity.Min(available, unit.Pmax) - Quantity.Max(scheduled, unit.Pmin)
                            : Quantity.Zero,
                        curve.Sum(step => step.Within(scheduled, available))
                    ),
                    new(
                        hour.Hour,
                        unit,
                        Obligation.Ancillary,
                        awarded.GetValueOrDefault(unit.Id) + selfProvided,
                        curve.Sum(step => step.ToMw - step.FromMw)
                    ),
                ];
                return owed.Where(each => each.BidMw < each.RequiredMw);
            });
    }
}
