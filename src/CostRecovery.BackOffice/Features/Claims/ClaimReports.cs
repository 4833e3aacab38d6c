using Microsoft.EntityFrameworkCore;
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
            ("reason", r =>
                r.Status == ClaimStatus.Withdrawn ? null : r.Judgement.Rejection?.Code() ?? r.Judgement.HeldFor
            ),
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
            scope =>
                scope
                    .Db.Standings(scope.Filter with { Month = null })
                    .Select(claim => claim.Judgement)
                    .Where(claim => claim is { IsFinal: true, Rejection: null } && scope.Filter.Has(claim.CostMonth)),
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
            scope =>
                scope.EachTrust(book =>
                {
                    var (paid, own) = (
                        scope.Db.PaidByClaim(book, scope.Filter.LastDay),
                        scope.Db.ClaimsOfParty(book, scope.Filter)
                    );
                    return scope
                        .Db.OwedClaims(book, scope.Filter.LastDay)
                        .Where(claim => own.Contains(claim.Claim))
                        .GroupBy(
                            claim => claim.SubmissionMonth,
                            (month, claims) =>
                                (
                                    Book: book,
                                    Month: month,
                                    scope.Filter,
                                    Count: claims.LongCount(),
                                    Paid: claims.Sum(claim => paid.GetValueOrDefault(claim.Claim)),
                                    Owed: claims.Sum(claim => claim.Outstanding)
                                )
                        );
                }),
            r => new ReportTopic("claims", r.Filter with { Book = r.Book, Month = r.Month, AsOf = null }),
            ("trust", r => r.Book),
            (Naming("submission_month"), r => r.Month),
            (Summed("claims"), r => r.Count),
            (Summed("payable"), r => r.Paid + r.Owed),
            (Summed("paid"), r => r.Paid),
            (Summed("outstanding"), r => r.Owed)
        );
}
