using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Features.Claims;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Workflows.Projections;

/// <summary>When claims are expected to be paid.</summary>
internal static class ProjectionReports
{
    public static Report Queue =>
        Of(
            "queue",
            "Each claim with something outstanding, what is owed ahead of it, "
                + "and the run that is expected to pay it off",
            Filters.Book | Filters.Sc | Filters.Owner,
            scope => scope.EachTrust(book => QueueOf(scope, book)),
            r => new ClaimTopic(r.Claim.Judgement.Book, r.Claim.Judgement.Claim),
            ("trust", r => r.Claim.Judgement.Book),
            (Naming("id"), r => r.Claim.Judgement.Claim),
            ("sc", r => r.Claim.Judgement.Payee),
            ("submitted", r => r.Claim.Judgement.Submitted),
            ("status", r => r.Claim.Status.Code()),
            (Summed("outstanding"), r => r.Claim.Outstanding),
            ("owed_ahead", r => r.Place?.OwedAhead),
            ("expected_payoff", r => r.Place?.PaidOffIn?.Date)
        );

    private static IEnumerable<(ClaimStanding Claim, QueuePlace? Place)> QueueOf(ReportScope scope, Book book)
    {
        var claims = scope.Db.Standings(scope.Filter with { Book = book, Month = null });
        var outstanding = claims.Where(claim => claim.Outstanding > Money.Zero).ToList();
        if (outstanding.Count == 0)
        {
            return [];
        }

        var projection = scope.Db.Project(scope.Office, book);
        return from month in outstanding.GroupBy(claim => claim.Judgement.Submitted.ToYearMonth())
            let place = projection?.PlaceOf(month.Key)
            from claim in month
            select (claim, place);
    }
}
