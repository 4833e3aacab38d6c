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
        var caps = capped.ToLookup(cap => cap.Resource);
        var lapsing = bids.Where(step => step.Lapses).Select(step => step.Resource).ToHashSet();
        foreach (var row in dispatch.Where(row => row.IsIncrement))
        {
            var exceeded = caps[row.Resource]
                .FirstOrDefault(cap => row.BidPrice > cap.Reference && AppliesTo(cap, row));
            if (exceeded is not null)
            {
                var cause = exceeded.Interval is null ? ReviewCause.AboveDefaultBid : ReviewCause.OutOfMeritOrder;
                yield return new DispatchReview(row, cause, exceeded.Reference);
            }

            if (lapsing.Contains(row.Resource) && !WasCalledBeforeTheHour(row, dispatch))
            {
                yield return new DispatchReview(row, ReviewCause.Lapsed, Allowed: null);
            }
        }
    }

    /// <summary>
    /// A capped piece holds all hour, up to and with its upper end. A cap out of merit order is for one row.
    /// </summary>
    private static bool AppliesTo(CappedBid cap, Dispatch row) =>
        cap.Interval is null
            ? cap.FromMw < row.Mw && row.Mw.Millionths <= cap.ToMw.Millionths
            : row.Local && cap.Interval == row.Interval && cap.ToMw == row.Mw;

    /// <summary>What was called before the hour is taken to be the level of its first interval (2.5.22.4.1).</summary>
    private static bool WasCalledBeforeTheHour(Dispatch row, IReadOnlyList<Dispatch> dispatch) =>
        dispatch.Any(called =>
            called.Resource == row.Resource && called.Interval == 1 && called.Mw.Millionths >= row.Mw.Millionths
        );
}
