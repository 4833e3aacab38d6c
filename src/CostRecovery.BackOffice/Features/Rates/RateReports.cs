using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Rates;

/// <summary>The published rates.</summary>
internal static class RateReports
{
    public static Report Rates =>
        Of(
                "rates",
                "Each published rate, with the effects that moved it",
                Filters.Book | Filters.Month,
                scope => scope.EachTrust(book => Notices(scope, book)),
                r => new RateTopic(r.Book, r.Month),
                ("trust", r => r.Book),
                (Naming("month"), r => r.Month),
                ("published", r => r.Published),
                ("base_rate", r => WorkedOutHere(r)?.BaseRate),
                ("demand_effect", r => WorkedOutHere(r)?.DemandEffect),
                ("cost_effect", r => WorkedOutHere(r)?.CostEffect),
                ("interest_effect", r => WorkedOutHere(r)?.InterestEffect),
                ("already_recovered", r => WorkedOutHere(r)?.AlreadyRecovered),
                ("rate", r => r.Rate)
            )
            .For(Who.AnyUser);

    private static IEnumerable<RateNotice> Notices(ReportScope scope, Book book)
    {
        var notices = scope.Db.RateNotices.Where(notice => notice.Book == book).OrderBy(notice => notice.Month);
        return notices.AsEnumerable().Where(notice => scope.Filter.Has(notice.Month));
    }

    /// <summary>An earlier office's notice has a rate, and no effects to show.</summary>
    private static RateNotice? WorkedOutHere(RateNotice notice) => notice.IsCarriedOver ? null : notice;
}
