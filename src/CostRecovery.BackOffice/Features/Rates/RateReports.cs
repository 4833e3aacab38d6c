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
                scope =>
                    scope
                        .EachTrust(book =>
                            scope.Db.RateNotices.Where(notice => notice.Book == book).OrderBy(notice => notice.Month)
                        )
                        .Where(notice => scope.Filter.Has(notice.Month)),
                r => new RateTopic(r.Book, r.Month),
                ("trust", r => r.Book),
                (Naming("month"), r => r.Month),
                ("published", r => r.Published),
                ("base_rate", r => Own(r)?.BaseRate),
                ("demand_effect", r => Own(r)?.DemandEffect),
                ("cost_effect", r => Own(r)?.CostEffect),
                ("interest_effect", r => Own(r)?.InterestEffect),
                ("already_recovered", r => Own(r)?.AlreadyRecovered),
                ("rate", r => r.Rate)
            )
            .For(Who.AnyUser);

    private static RateNotice? Own(RateNotice notice) => notice.IsCarriedOver ? null : notice;
}
