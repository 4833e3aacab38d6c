using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;

namespace CostRecovery.BackOffice.Payments;

public sealed record Approval(PaymentRun Run, RunDecision Decision, bool WasAlreadyApproved);

/// <param name="WhyStale">Why a pending run could not be approved now.</param>
public sealed record RunFile(
    PaymentRun Run,
    RunDecision? Decision,
    string Status,
    string? WhyStale,
    IReadOnlyList<DocumentName> Advices
);

/// <summary>A run is prepared by one user and approved by another. It never changes: one that no longer holds is superseded under a new number.</summary>
public sealed class PaymentRuns(Office office)
{
    public RunFile Open(string number) =>
        office.Books.Read(db =>
        {
            var run = Find(db, number);
            var decision = db.DecisionOn(run);
            return new RunFile(
                run,
                decision,
                Status(run, decision),
                decision is null && run.Total != Money.Zero ? WhyStale(db, run, office.Today) : null,
                [
                    .. db
                        .Payments.Where(payment => payment.Run == run.Number)
                        .OrderBy(payment => payment.Advice)
                        .AsEnumerable()
                        .Select(DocumentName.Of)
                        .Distinct(),
                ]
            );
        });

    /// <summary>Pays the run, dated <paramref name="day"/> or else today. Approving it again changes nothing.</summary>
    public Approval Approve(string number, string user, LocalDate? day = null) => office.Books.Write(user, change =>
        {
            var db = change.Db;
            var run = Find(db, number);
            if (db.DecisionOn(run) is { } earlier)
            {
                return earlier.Outcome == RunOutcome.Approved
                    ? new Approval(run, earlier, WasAlreadyApproved: true)
                    : throw new RefusedException(
                        $"{run.Number} was superseded on {earlier.Date.Iso()}: {earlier.Reason}. The payment-runs report shows the run that took its place."
                    );
            }

            if (run.Total == Money.Zero)
            {
                throw new RefusedException($"{run.Number} pays nothing, so it needs no approval.");
            }

            if (string.Equals(run.PreparedBy, user, StringComparison.OrdinalIgnoreCase))
            {
                throw new RefusedException(
                    $"{run.Number} was prepared by {run.PreparedBy}, so someone else must approve it."
                );
            }

            var today = change.ActOn(office, run.Book, day);

            // Posting is idempotent, so this only refuses a run that was altered since it was prepared.
            change.Journal.Post(run.ToEntry());
            if (WhyStale(db, run, today) is { } why)
            {
                throw new RefusedException(
                    $"{run.Number} cannot be paid as it stands: {why}. It is prepared again when the due steps are next done."
                );
            }

            change.Log("approve run", $"{run.Number}, for {run.Total}");
            return new Approval(run, Pay(change, run, today, ""), WasAlreadyApproved: false);
        });

    internal static PaymentRun Find(BooksContext db, string number)
    {
        var wanted = number.ToUpperInvariant();
        return db.WithLines(db.PaymentRuns.Where(run => run.Number == wanted)).SingleOrDefault()
            ?? throw new NotFoundException($"There is no payment run '{number}'. The payment-runs report lists them.");
    }

    internal static string Status(PaymentRun run, RunDecision? decision) =>
        decision?.Outcome.Code() ?? (run.Total == Money.Zero ? "nothing-to-pay" : "pending");

    /// <summary>A run with nothing to pay is never pending, so that it holds up no other.</summary>
    internal static IQueryable<PaymentRun> Pending(BooksContext db, Book book) =>
        db.PaymentRuns.Where(run =>
            run.Book == book && run.Total != Money.Zero && !db.RunDecisions.Any(decision => decision.Run == run.Number)
        );

    internal static PaymentRun Prepare(Change change, Book book, YearMonth month, LocalDate date)
    {
        var db = change.Db;
        var number = Series.PaymentRuns(book).Number(db.PaymentRuns.Count(run => run.Book == book) + 1);
        foreach (var setOff in SetOffs(db, book, number, date))
        {
            change.Add(setOff);
        }

        var run = PaymentRules.Prepare(
            book,
            number,
            month,
            date,
            change.Author,
            db.Position(book, date),
            Owed(db, book, date)
        );
        change.Add(run);
        return run;
    }

    internal static RunDecision Pay(Change change, PaymentRun run, LocalDate date, string reason)
    {
        var decision = new RunDecision(run.Number, RunOutcome.Approved, date, reason, change.Author, change.Now);
        change.Add(decision);
        foreach (
            var payment in run.Pay(
                date,
                change
                    .Db.Payments.Where(payment => payment.Book == run.Book)
                    .Select(payment => payment.Advice)
                    .Distinct()
                    .Count()
            )
        )
        {
            change.Add(payment);
        }

        change.MarkWorked(run.Book, date);
        return decision;
    }

    /// <summary>Prepares the pending run again if it could not now be approved, and says so.</summary>
    internal static string? Renew(Change change, Book book, LocalDate today)
    {
        if (
            change.Db.WithLines(Pending(change.Db, book)) is not [var pending]
            || WhyStale(change.Db, pending, today) is not { } why
        )
        {
            return null;
        }

        change.Add(new RunDecision(pending.Number, RunOutcome.Superseded, today, why, change.Author, change.Now));
        var note = $"{pending.Number} is superseded by {Prepare(change, book, pending.Month, today).Number}: {why}.";
        change.Log("supersede run", note);
        return note;
    }

    internal static string? WhyStale(BooksContext db, PaymentRun run, LocalDate today) =>
        SetOffs(db, run.Book, run.Number, today) is [var first, ..]
            ? $"{first.Sc} has overdue invoices that its advices must first be set off against"
            : PaymentRules.WhyStale(run, db.Position(run.Book, today), Owed(db, run.Book, today));

    private static List<SetOff> SetOffs(BooksContext db, Book book, string run, LocalDate day) =>
        book == Book.Market ? [.. SetOff.Before(run, day, db.OwedAdvices(day), db.ScAccounts(book, null, day))] : [];

    private static List<OwedClaim> Owed(BooksContext db, Book book, LocalDate day) =>
        book == Book.Market ? db.OwedAdvices(day) : db.OwedClaims(book, day);
}
