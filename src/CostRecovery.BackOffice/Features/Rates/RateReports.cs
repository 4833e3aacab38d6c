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
                scope => scope.EachTrust(book => Posted(scope, book)),
                r => new RateTopic(r.InForce.Book, r.InForce.Month),
                ("trust", r => r.InForce.Book),
                (Naming("month"), r => r.InForce.Month),
                ("published", r => r.InForce.Published),
                ("base_rate", r => WorkedOutHere(r)?.BaseRate),
                ("demand_effect", r => WorkedOutHere(r)?.DemandEffect),
                ("cost_effect", r => WorkedOutHere(r)?.CostEffect),
                ("interest_effect", r => WorkedOutHere(r)?.InterestEffect),
                ("already_recovered", r => WorkedOutHere(r)?.AlreadyRecovered),
                ("rate", r => r.InForce.Rate),
                ("replaced_rate", r => r.Replaced is [.., var last] ? last.Notice.Rate : (Rate?)null),
                ("right_rate", r => r.Correction?.Rate)
            )
            .For(Who.AnyUser);

    private static IEnumerable<PostedRate> Posted(ReportScope scope, Book book) =>
        scope.Db.PostedRatesOf(book).Where(posted => scope.Filter.Has(posted.InForce.Month));

    /// <summary>An earlier office's notice has a rate, and no effects to show.</summary>
    private static RateNotice? WorkedOutHere(PostedRate posted) => posted.InForce.IsCarriedOver ? null : posted.InForce;
}
