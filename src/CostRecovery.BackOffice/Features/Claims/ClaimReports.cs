using CostRecovery.BackOffice.Claims;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>What generators have claimed, and are owed.</summary>
internal static class ClaimReports
{
    private const Filters OfParty = Filters.Book | Filters.Sc | Filters.Owner;

    public static Report Claims =>
        Of(
            "claims",
            "Every claim, with its status. Its month is the one it was submitted in",
            OfParty | Filters.Month,
            scope => scope.Db.Standings(scope.Filter),
            r => new ClaimTopic(r.Judgement.Book, r.Judgement.Claim),
            ("trust", r => r.Judgement.Book),
            (Naming("id"), r => r.Judgement.Claim),
            ("status", r => r.Status.Code()),
            ("reason", r => ReasonOf(r)),
            (Summed("payable"), r => r.Judgement.Payable),
            (Summed("paid"), r => r.Paid),
            ("unit", r => r.Judgement.Unit),
            ("sc", r => r.Judgement.Payee),
            ("cost_month", r => r.Judgement.CostMonth),
            ("submitted", r => r.Judgement.Submitted),
            ("verified", r => r.Status == ClaimStatus.Withdrawn ? null : r.Judgement.Verified)
        );

    public static Report VerifiedCosts =>
        Of(
            "verified-costs",
            "The verified claims behind each cost month's total",
            OfParty | Filters.Month,
            VerifiedClaims,
            r => new ClaimTopic(r.Book, r.Claim),
            ("trust", r => r.Book),
            ("cost_month", r => r.CostMonth),
            (Naming("id"), r => r.Claim),
            ("unit", r => r.Unit),
            ("sc", r => r.Payee),
            ("verified", r => r.Verified),
            (Summed("payable"), r => r.Payable)
        );

    public static Report ClaimsOutstanding =>
        Of(
            "claims-outstanding",
            "Verified claims not yet paid off, summed by month of submission",
            OfParty | Filters.AsOf,
            scope => scope.EachTrust(book => OutstandingMonths(scope, book)),
            r => new ReportTopic("claims", r.Claims),
            ("trust", r => r.Book),
            (Naming("submission_month"), r => r.Month),
            (Summed("claims"), r => r.Count),
            (Summed("payable"), r => r.Paid + r.Outstanding),
            (Summed("paid"), r => r.Paid),
            (Summed("outstanding"), r => r.Outstanding)
        );

    private static string? ReasonOf(ClaimStanding claim) =>
        claim.Status == ClaimStatus.Withdrawn ? null : claim.Judgement.Rejection?.Code() ?? claim.Judgement.HeldFor;

    /// <summary>Here the filter's month is the cost month, and not that of submission.</summary>
    private static IEnumerable<Judgement> VerifiedClaims(ReportScope scope) =>
        scope
            .Db.Standings(scope.Filter with { Month = null })
            .Select(claim => claim.Judgement)
            .Where(claim => claim is { IsFinal: true, Rejection: null } && scope.Filter.Has(claim.CostMonth));

    private static IEnumerable<OutstandingMonth> OutstandingMonths(ReportScope scope, Book book)
    {
        var day = scope.Filter.LastDay;
        var paid = scope.Db.PaidByClaim(book, day);
        var ofParty = scope.Db.ClaimsOfParty(book, scope.Filter);
        var owed = scope.Db.OwedClaims(book, day).Where(claim => ofParty.Contains(claim.Claim));
        foreach (var month in owed.GroupBy(claim => claim.SubmissionMonth))
        {
            yield return new OutstandingMonth(
                book,
                month.Key,
                Claims: scope.Filter with
                {
                    Book = book,
                    Month = month.Key,
                    AsOf = null,
                },
                Count: month.LongCount(),
                Paid: month.Sum(claim => paid.GetValueOrDefault(claim.Claim)),
                Outstanding: month.Sum(claim => claim.Outstanding)
            );
        }
    }

    private sealed record OutstandingMonth(
        Book Book,
        YearMonth Month,
        Filter Claims,
        long Count,
        Money Paid,
        Money Outstanding
    );
}
