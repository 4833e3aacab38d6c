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

    internal ExactMw From { get; init; }

    internal ExactMw To { get; init; }

    /// <summary>What the unit offers above its schedule, with what it must offer and did not (5.13.2.1).</summary>
    internal static IEnumerable<Piece> Of(MarketFacts facts, BidHour hour, Resource unit, Func<int, Money?> reference)
    {
        var curve = hour.Curves[unit.Id].ToList();
        var cuts = Cuts(unit, curve, hour.ScheduleOf(unit));
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            var segment = unit.SegmentOf(to);
            var bid = BidBetween(curve, from, to);
            if ((bid ?? DefaultBid(from, segment)) is { } price)
            {
                yield return new Piece(unit, segment, price, reference(segment), WasBid: bid is not null)
                {
                    From = from,
                    To = to,
                };
            }
        }

        // No bid may reach below pmin, so nothing there counts as unbid.
        Money? DefaultBid(ExactMw from, int segment)
        {
            var isAbovePmin = from >= new ExactMw(unit.Pmin);
            if (!unit.MustOffer || !isAbovePmin)
            {
                return null;
            }

            return ReferenceLevels.CostBased(facts, unit, hour.Hour.Date, segment)?.Bid ?? reference(segment);
        }
    }

    /// <summary>
    /// The schedule, the available MW, and the ends of the steps and segments between them, lowest first.
    /// </summary>
    private static List<ExactMw> Cuts(Resource unit, List<BidStep> curve, UnitSchedule schedule)
    {
        var low = new ExactMw(schedule.ScheduledMw);
        var high = new ExactMw(schedule.AvailableMw);
        var stepEnds = curve.SelectMany(step => new[] { new ExactMw(step.FromMw), new ExactMw(step.ToMw) });
        var segmentEnds = Enumerable.Range(1, Segments.Count - 1).Select(unit.UpperEnd).Append(new ExactMw(unit.Pmin));
        var cuts = stepEnds.Concat(segmentEnds).Union([low, high]);
        return [.. cuts.Where(cut => cut >= low && cut <= high).OrderBy(cut => cut.TenMillionths)];
    }

    private static Money? BidBetween(List<BidStep> curve, ExactMw from, ExactMw to) =>
        curve.Find(step => new ExactMw(step.FromMw) <= from && to <= new ExactMw(step.ToMw))?.Price.Amount;
}
