namespace CostRecovery.Core.Bids;

public enum ReviewCause
{
    AboveDefaultBid,
    OutOfMeritOrder,
    Lapsed,
}

/// <summary>A dispatch that went beyond what the tariff allowed. Settlement still follows it as filed.</summary>
/// <param name="Allowed">The most that its bid could be. Null for a bid that had lapsed.</param>
public sealed record DispatchReview(Dispatch Row, ReviewCause Cause, Money? Allowed)
{
    /// <param name="dispatch">One hour's rows, with that hour's bids and caps.</param>
    public static IEnumerable<DispatchReview> Of(
        IReadOnlyList<Dispatch> dispatch,
        IEnumerable<BidStep> bids,
        IEnumerable<CappedBid> capped
    )
    {
        var (caps, lapsing) = (
            capped.ToLookup(cap => cap.Resource),
            bids.Where(step => step.Lapses).Select(step => step.Resource).ToHashSet()
        );
        foreach (var row in dispatch.Where(row => row.IsIncrement))
        {
            if (
                caps[row.Resource]
                    .FirstOrDefault(cap =>
                        row.BidPrice > cap.Reference
                        && (
                            cap.Interval is null
                                ? cap.FromMw < row.Mw && !(row.Mw > cap.ToMw)
                                : row.Local && cap.Interval == row.Interval && cap.ToMw == row.Mw
                        )
                    ) is
                { } cap
            )
            {
                yield return new DispatchReview(
                    row,
                    cap.Interval is null ? ReviewCause.AboveDefaultBid : ReviewCause.OutOfMeritOrder,
                    cap.Reference
                );
            }

            // What was called before the hour is taken to be the level of its first interval (2.5.22.4.1).
            if (
                lapsing.Contains(row.Resource)
                && !dispatch.Any(called =>
                    called.Resource == row.Resource && called.Interval == 1 && !(called.Mw < row.Mw)
                )
            )
            {
                yield return new DispatchReview(row, ReviewCause.Lapsed, null);
            }
        }
    }
}
