namespace CostRecovery.Core.Bids;

/// <summary>A part of an incremental curve that lies within one step and one segment.</summary>
/// <param name="WasBid">False for must-offer capacity that was added at a default bid. That is never tested.</param>
public sealed record Piece(Resource Unit, int Segment, Money Price, Money? Reference, bool WasBid)
{
    public Quantity FromMw => From.Rounded;

    public Quantity ToMw => To.Rounded;

    /// <summary>The conduct test (Appendix A 3.1.1).</summary>
    public bool FailsConduct => WasBid && Reference is { } level && Price > Thresholds.Conduct(level);

    /// <summary>Its default bid if it fails, and otherwise its own.</summary>
    public Money Mitigated => FailsConduct ? Reference!.Value : Price;

    internal Fine From { get; init; }

    internal Fine To { get; init; }

    /// <summary>What the unit offers above its schedule, with what it must offer and did not (5.13.2.1).</summary>
    internal static IEnumerable<Piece> Of(MarketFacts facts, BidHour hour, Resource unit, Func<int, Money?> reference)
    {
        var (scheduled, available, _) = hour.Of(unit);
        var curve = hour.Curves[unit.Id].ToList();
        var cuts = curve
            .SelectMany(step => new[] { new Fine(step.FromMw), new Fine(step.ToMw) })
            .Concat(Enumerable.Range(1, Segments.Count - 1).Select(unit.UpperEnd))
            .Select(cut => cut.Units)
            .Where(cut => cut > new Fine(scheduled).Units && cut < new Fine(available).Units)
            .Union(scheduled < available ? [new Fine(scheduled).Units, new Fine(available).Units] : [])
            .Order()
            .ToList();
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1), (from, to) => (new Fine(from), new Fine(to))))
        {
            var (segment, bid) = (
                unit.SegmentOf(to),
                curve
                    .Find(step => new Fine(step.FromMw).Units <= from.Units && to.Units <= new Fine(step.ToMw).Units)
                    ?.Price.Amount
            );
            if (
                (
                    bid
                    ?? (
                        unit.MustOffer
                            ? ReferenceLevels.CostBased(facts, unit, hour.Hour.Date, segment)?.Bid ?? reference(segment)
                            : null
                    )
                ) is
                { } price
            )
            {
                yield return new Piece(unit, segment, price, reference(segment), bid is not null)
                {
                    From = from,
                    To = to,
                };
            }
        }
    }
}

/// <summary>An increase of 200%, or of so many dollars, whichever is less. Of a price that is not positive, only the dollars count.</summary>
public static class Thresholds
{
    /// <summary>Appendix A 3.1.1.</summary>
    public static Money Conduct(Money reference) => Above(reference, 100);

    /// <summary>Appendix A 3.2.1.</summary>
    public static Money Impact(Money price) => Above(price, 50);

    private static Money Above(Money price, int dollars) =>
        price + new Money(price > Money.Zero ? Math.Min(2 * price.Cents, dollars * 100) : dollars * 100);
}
