using CostRecovery.BackOffice.Features.Exceptions;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Workflows.Exceptions;

/// <summary>The tables that set a coming figure beside the one before it. Each has its caption as its name.</summary>
internal static class Comparisons
{
    public static (ReportColumn Column, Func<DemandComparison, Cell> Value)[] DemandColumns =>
        [
            ("sc", r => r.Sc),
            ("mwh", r => r.Now.Mwh),
            ("mwh_before", r => r.Before.Mwh),
            ("mwh_change_percent", r => r.ChangePercent),
            ("days_filed", r => (long)r.Now.Days),
            ("days_before", r => (long)r.Before.Days),
            ("amount", r => r.Now.Amount),
            ("amount_before", r => r.Before.Amount),
            ("amount_change", r => r.Change),
        ];

    public static (ReportColumn Column, Func<RateMove, Cell> Value)[] RateColumns =>
        [("term", r => r.Term), ("before", r => r.Before), ("now", r => r.Now), ("change", r => r.Change)];

    public static ReportTable DemandTable(Book book, BookAgenda agenda, BillingChecks demand, YearMonth month)
    {
        var rate = RateOf(agenda, month) is { } known ? $", at {known} $/MWh" : "";
        var caption = $"{BookTerms.Of(book).ChargeName}: {month.InWords()} beside the month before{rate}";
        return ReportTable.Of(caption, Demand(agenda, demand, month), DemandColumns);
    }

    public static IReadOnlyList<DemandComparison> Demand(BookAgenda agenda, BillingChecks demand, YearMonth month)
    {
        var before = month.PlusMonths(-1);
        return DemandComparison.Of(
            demand.Rules,
            now: (demand.Filed(month), RateOf(agenda, month)),
            before: (demand.Filed(before), RateOf(agenda, before))
        );
    }

    /// <summary>Null for a trust's first rate.</summary>
    public static ReportTable? RateTable(BooksContext db, RateNotice notice)
    {
        var caption = $"{Trust.Of(notice.Book).ChargeName}: what moves the rate for {notice.Month.InWords()}, in $/MWh";
        var moves = RateMoves(db, notice);
        return moves.Count == 0 ? null : ReportTable.Of(caption, moves, RateColumns);
    }

    /// <summary>Each term, and then the rate that they add up to.</summary>
    public static IReadOnlyList<RateMove> RateMoves(BooksContext db, RateNotice notice)
    {
        if (NoticeInForceBefore(db, notice) is not { } before)
        {
            return [];
        }

        return [.. RateMovement.Between(before, notice), new RateMove("Rate", before.Rate, notice.Rate)];
    }

    /// <summary>A month whose rate is not out yet is priced at the one in force.</summary>
    private static Rate? RateOf(BookAgenda agenda, YearMonth month) =>
        agenda is TrustAgenda trust ? trust.RateFor(month) ?? trust.RateBefore(month) : null;

    private static RateNotice? NoticeInForceBefore(BooksContext db, RateNotice next)
    {
        var month = db
            .RateNotices.Where(notice => notice.Book == next.Book && notice.Month < next.Month)
            .Max(notice => (YearMonth?)notice.Month);
        return month is null ? null : db.PostedRateOf(next.Book, month.Value)!.InForce;
    }
}
