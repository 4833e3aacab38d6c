using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Outlook;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>What generators are owed, and what they were paid.</summary>
internal static class ClaimReports
{
    private const Filters OfParty = Filters.Book | Filters.Sc | Filters.Owner;

    public static IEnumerable<Report> All =>
        [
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
            ),
            Of(
                "verified-costs",
                "The verified claims behind each cost month's total",
                OfParty | Filters.Month,
                scope =>
                    scope
                        .Db.Standings(scope.Filter with { Month = null })
                        .Select(claim => claim.Judgement)
                        .Where(claim =>
                            claim is { IsFinal: true, Rejection: null } && scope.Filter.Has(claim.CostMonth)
                        ),
                r => new ClaimTopic(r.Book, r.Claim),
                ("trust", r => r.Book),
                ("cost_month", r => r.CostMonth),
                (Naming("id"), r => r.Claim),
                ("unit", r => r.Unit),
                ("sc", r => r.Payee),
                ("verified", r => r.Verified),
                (Summed("payable"), r => r.Payable)
            ),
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
            ),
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
            ),
            Of(
                "payments",
                "Every payment of a claim. Its month is the one it was paid in",
                OfParty | Filters.Month,
                scope =>
                    scope.EachTrust(book =>
                    {
                        var own = scope.Db.ClaimsOfParty(book, scope.Filter);
                        return scope
                            .Db.Payments.Where(payment => payment.Book == book)
                            .OrderBy(payment => payment.Run)
                            .ThenBy(payment => payment.Claim)
                            .AsEnumerable()
                            .Where(payment =>
                                own.Contains(payment.Claim) && scope.Filter.Has(payment.Date.ToYearMonth())
                            )
                            .Select(payment =>
                                (Payment: payment, Return: scope.MendOf(MendKind.ReturnPayment, payment.Advice))
                            );
                    }),
                r => new ClaimTopic(r.Payment.Book, r.Payment.Claim),
                ("trust", r => r.Payment.Book),
                ("date", r => r.Payment.Date),
                (Naming("claim"), r => r.Payment.Claim),
                (Summed("amount"), r => r.Payment.Amount),
                ("sc", r => r.Payment.Payee),
                ("run", r => Cell.Of(r.Payment.Run, new RunTopic(r.Payment.Run))),
                ("advice", r => r.Payment.Advice),
                ("returned_by", r => r.Return)
            ),
            Of(
                "payment-runs",
                "Each payment run, and whether it awaits approval",
                Filters.Book | Filters.Month,
                scope =>
                    scope
                        .Filter.Books.SelectMany(book =>
                            scope
                                .Db.PaymentRuns.Where(run => run.Book == book)
                                .OrderBy(run => run.Number)
                                .Select(run => new
                                {
                                    Run = run,
                                    Decision = scope.Db.RunDecisions.FirstOrDefault(decision =>
                                        decision.Run == run.Number
                                    ),
                                })
                        )
                        .Where(r => scope.Filter.Has(r.Run.Month)),
                r => new RunTopic(r.Run.Number),
                ("trust", r => r.Run.Book),
                (Naming("run"), r => r.Run.Number),
                ("trade_month", r => r.Run.Month),
                ("date", r => r.Run.Date),
                ("status", r => Payments.PaymentRuns.Status(r.Run, r.Decision)),
                ("funds", r => r.Run.Funds),
                ("owed", r => r.Run.Owed),
                ("amount", r => r.Run.Total),
                ("prepared_by", r => r.Run.PreparedBy),
                ("decided", r => r.Decision?.Date),
                ("decided_by", r => r.Decision?.Author)
            ),
        ];
}
