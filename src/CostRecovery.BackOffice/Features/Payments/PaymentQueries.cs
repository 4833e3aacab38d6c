namespace CostRecovery.BackOffice.Features.Payments;

internal static class PaymentQueries
{
    public static PaymentRun FindPaymentRun(this BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.WithLines(db.PaymentRuns.Where(run => run.Number == wanted)).SingleOrDefault()
            ?? throw new NotFoundException($"There is no payment run '{number}'. The payment-runs report lists them.");
    }

    /// <summary>A run with nothing to pay is never pending, so that it holds up no other.</summary>
    public static IQueryable<PaymentRun> PendingRuns(this BooksContext db, Book book) =>
        db
            .PaymentRuns.Where(run => run.Book == book && run.Total != Money.Zero)
            .Where(run => !db.RunDecisions.Any(decision => decision.Run == run.Number));

    public static string StatusAfter(this PaymentRun run, RunDecision? decision)
    {
        if (decision is not null)
        {
            return decision.Outcome.Code();
        }

        return run.Total == Money.Zero ? "nothing-to-pay" : "pending";
    }

    public static List<Payment> PaymentsOf(this BooksContext db, Judgement claim) =>
        [.. db.Payments.Where(each => each.Book == claim.Book && each.Claim == claim.Claim).OrderBy(each => each.Run)];
}
