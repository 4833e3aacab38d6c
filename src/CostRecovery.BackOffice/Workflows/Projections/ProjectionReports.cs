using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Outlook;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Workflows.Projections;

/// <summary>When claims are expected to be paid.</summary>
internal static class ProjectionReports
{
    private const Filters OfParty = Filters.Book | Filters.Sc | Filters.Owner;

    public static Report Queue =>
        Of(
            "queue",
            "Each claim with something outstanding, what is owed ahead of it, and the run that is expected to pay it off",
            OfParty,
            scope =>
                scope.EachTrust(book =>
                {
                    var projection = new Lazy<Projection?>(() => scope.Db.Project(scope.Office, book));
                    return scope
                        .Db.Standings(scope.Filter with { Book = book, Month = null })
                        .Where(claim => claim.Outstanding > Money.Zero)
                        .GroupBy(
                            claim => claim.Judgement.Submitted.ToYearMonth(),
                            (month, claims) => (Place: projection.Value?.PlaceOf(month), Claims: claims)
                        )
                        .SelectMany(month => month.Claims.Select(claim => (Claim: claim, month.Place)));
                }),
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
}
