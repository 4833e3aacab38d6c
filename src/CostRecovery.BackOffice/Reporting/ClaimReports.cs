using CostRecovery.BackOffice.Claims;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>What generators are owed, and what they were paid.</summary>
internal static class ClaimReports
{
    public static IEnumerable<Report> All =>
    [
        Of("claims", "Every claim, with its status. --month is the month of submission", Filters.Book | Filters.Sc | Filters.Month,
            scope => scope.EachTrust(book =>
            {
                var paid = scope.Db.PaidByClaim(book, LocalDate.MaxIsoValue);
                return scope.Db.Judgements(book).Where(scope.Filter.Has).Select(claim => (Claim: claim, Paid: paid.GetValueOrDefault(claim.Claim)));
            }),
            ("trust", r => r.Claim.Book), ("id", r => r.Claim.Claim), ("status", r => r.Claim.Status(r.Paid).Code()), ("reason", r => r.Claim.Rejection?.Code() ?? r.Claim.HeldFor),
            (Summed("payable"), r => r.Claim.Payable), (Summed("paid"), r => r.Paid), ("unit", r => r.Claim.Unit), ("sc", r => r.Claim.Payee),
            ("cost_month", r => r.Claim.CostMonth), ("submitted", r => r.Claim.Submitted), ("verified", r => r.Claim.Verified)),

        Of("claims-outstanding", "Verified claims not yet paid off, by month of submission: the queue for payment", Filters.Book | Filters.Sc | Filters.AsOf,
            scope => scope.EachTrust(book =>
            {
                var paid = scope.Db.PaidByClaim(book, scope.Filter.LastDay);
                return scope.Db.OwedClaims(book, scope.Filter.LastDay).Where(claim => scope.Filter.HasSc(claim.Payee)).GroupBy(
                    claim => claim.SubmissionMonth,
                    (month, claims) => (Book: book, Month: month, Count: claims.LongCount(), Paid: claims.Sum(claim => paid.GetValueOrDefault(claim.Claim)), Owed: claims.Sum(claim => claim.Outstanding)));
            }),
            ("trust", r => r.Book), ("submission_month", r => r.Month), (Summed("claims"), r => r.Count), (Summed("payable"), r => r.Paid + r.Owed), (Summed("paid"), r => r.Paid),
            (Summed("outstanding"), r => r.Owed)),

        Of("payments", "Every payment of a claim. --month is the month of payment", Filters.Book | Filters.Sc | Filters.Month,
            scope => scope.EachTrust(book => scope.Db.Payments.Where(payment => payment.Book == book).OrderBy(payment => payment.Run).ThenBy(payment => payment.Claim))
                .Where(payment => scope.Filter.HasSc(payment.Payee) && scope.Filter.Has(payment.Date.ToYearMonth())),
            ("trust", r => r.Book), ("date", r => r.Date), ("claim", r => r.Claim), (Summed("amount"), r => r.Amount), ("sc", r => r.Payee), ("run", r => r.Run), ("advice", r => r.Advice)),

        Of("payment-runs", "Each payment run, and whether it awaits approval", Filters.Book | Filters.Month,
            scope => scope.EachTrust(book => scope.Db.PaymentRuns.Where(run => run.Book == book).OrderBy(run => run.Number)
                    .Select(run => new { Run = run, Decision = scope.Db.RunDecisions.FirstOrDefault(decision => decision.Run == run.Number) }))
                .Where(r => scope.Filter.Has(r.Run.Month)),
            ("trust", r => r.Run.Book), ("run", r => r.Run.Number), ("trade_month", r => r.Run.Month), ("date", r => r.Run.Date), ("status", r => Payments.PaymentRuns.Status(r.Run, r.Decision)),
            ("funds", r => r.Run.Funds), ("owed", r => r.Run.Owed), ("amount", r => r.Run.Total), ("prepared_by", r => r.Run.PreparedBy),
            ("decided", r => r.Decision?.Date), ("decided_by", r => r.Decision?.Author)),
    ];
}
