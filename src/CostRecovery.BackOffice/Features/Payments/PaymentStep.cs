using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Features.Payments;

/// <summary>Prepares and pays runs. A run never changes: one that no longer holds is superseded by another.</summary>
internal static class PaymentStep
{
    public static PaymentRun Prepare(Change change, Book book, YearMonth month, LocalDate date)
    {
        StoreSetOffs(change, book, date);
        var run = CalculateNext(change.Db, book, month, date, change.Author);
        change.Add(run);
        return run;
    }

    /// <summary>Those that come before the book's next run.</summary>
    public static void StoreSetOffs(Change change, Book book, LocalDate date)
    {
        var number = NextNumber(change.Db, book);
        foreach (var setOff in SetOffs(change.Db, book, number, date))
        {
            change.Add(setOff);
        }

        change.Store(AdvicesAgainstWriteOffs(change.Db, book, number, date));
    }

    public static bool HasSetOffs(BooksContext db, Book book, LocalDate date)
    {
        var number = NextNumber(db, book);
        return SetOffs(db, book, number, date).Count > 0
            || AdvicesAgainstWriteOffs(db, book, number, date).Recoveries.Count > 0;
    }

    public static PaymentRun CalculateNext(BooksContext db, Book book, YearMonth month, LocalDate date, string user) =>
        Calculate(db, book, NextNumber(db, book), month, date, user, db.NotToBePaidOut(book, date));

    /// <summary>Works a run out once its set-offs are stored.</summary>
    public static PaymentRun Calculate(
        BooksContext db,
        Book book,
        string number,
        YearMonth month,
        LocalDate date,
        string preparedBy,
        UnconfirmedMoney unconfirmed
    )
    {
        var position = db.Position(book, date);
        var owed = Owed(db, book, date);
        return PaymentRules.Prepare(book, number, month, date, preparedBy, position, owed, unconfirmed);
    }

    public static RunDecision Pay(Change change, PaymentRun run, LocalDate date, string reason)
    {
        var decision = new RunDecision(run.Number, RunOutcome.Approved, date, reason, change.Author, change.Now);
        change.Add(decision);

        var earlierPayments = change.Db.Payments.Where(payment => payment.Book == run.Book);
        var advicesIssued = earlierPayments.Select(payment => payment.Advice).Distinct().Count();
        foreach (var payment in run.Pay(date, advicesIssued))
        {
            change.Add(payment);
        }

        change.MarkWorked(run.Book, date);
        return decision;
    }

    /// <summary>Prepares the pending run again if it could not now be approved, and says so.</summary>
    public static string? SupersedeIfStale(Change change, Book book, LocalDate today)
    {
        var db = change.Db;
        if (db.WithLines(db.PendingRuns(book)) is not [var pending] || WhyStale(db, pending, today) is not { } why)
        {
            return null;
        }

        StoreSetOffs(change, book, today);
        return Supersede(change, pending.Number, why, CalculateNext(db, book, pending.Month, today, change.Author));
    }

    public static string Supersede(Change change, string pending, string why, PaymentRun replacement)
    {
        change.Add(new RunDecision(pending, RunOutcome.Superseded, replacement.Date, why, change.Author, change.Now));
        change.Add(replacement);
        var note = $"{pending} is superseded by {replacement.Number}: {why}.";
        change.Log("supersede run", note);
        return note;
    }

    public static string? WhyStale(BooksContext db, PaymentRun run, LocalDate today)
    {
        if (SetOffs(db, run.Book, run.Number, today) is [var first, ..])
        {
            return $"{first.Sc} has overdue invoices that its advices must first be set off against";
        }

        if (AdvicesAgainstWriteOffs(db, run.Book, run.Number, today).Recoveries is [var recovery, ..])
        {
            return $"{recovery.Sc} has a write-off that its advices must first be set off against";
        }

        var position = db.Position(run.Book, today);
        return PaymentRules.WhyStale(run, position, Owed(db, run.Book, today), db.NotToBePaidOut(run.Book, today));
    }

    /// <summary>What a run that has just been prepared would pay, and what it left out.</summary>
    public static string Outcome(PaymentRun run)
    {
        var outcome = run switch
        {
            { Owed.Cents: 0 } => $"{run.Number}: no {BookTerms.Of(run.Book).Debt} is owed",
            { Total.Cents: 0 } => $"{run.Number}: no funds for the {run.Owed} owed",
            _ => $"{run.Number} prepared, to pay {run.Total} of {run.Owed} owed",
        };
        return run.Unconfirmed is { } leftOut ? $"{outcome}, without {leftOut} that is unconfirmed" : outcome;
    }

    public static List<SetOff> SetOffs(BooksContext db, Book book, string run, LocalDate day)
    {
        if (book != Book.Market)
        {
            return [];
        }

        return [.. SetOff.Before(run, day, db.OwedAdvices(day), db.ScAccounts(book, sc: null, day))];
    }

    public static RecoveryCalculation AdvicesAgainstWriteOffs(BooksContext db, Book book, string run, LocalDate day)
    {
        var calculation = new RecoveryCalculation(book, db.WriteOffs(book));
        calculation.SetOffAdvices(run, day, book == Book.Market ? db.OwedAdvices(day) : []);
        return calculation;
    }

    private static string NextNumber(BooksContext db, Book book) =>
        Series.PaymentRuns(book).Number(db.PaymentRuns.Count(run => run.Book == book) + 1);

    private static List<OwedClaim> Owed(BooksContext db, Book book, LocalDate day) =>
        book == Book.Market ? db.OwedAdvices(day) : db.OwedClaims(book, day);
}
