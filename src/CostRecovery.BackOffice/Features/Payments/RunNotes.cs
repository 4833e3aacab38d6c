using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Features.Payments;

/// <summary>What staff are told about a book's runs: the funds behind them, and the queue that they pay.</summary>
internal static class RunNotes
{
    /// <summary>For the checklist and the calendar: what a clerk can do about the book's latest run.</summary>
    public static IEnumerable<string> OnLatestRun(this BooksContext db, Book book, LocalDate day)
    {
        var latest = db
            .PaymentRuns.Where(run => run.Book == book)
            .OrderByDescending(run => run.Number)
            .FirstOrDefault();
        if (latest is null)
        {
            return [];
        }

        var askAgain = $"on its page ('costrecovery prepare-again {latest.Number}')";
        return db.DecisionOn(latest) switch
        {
            { Outcome: RunOutcome.Declined } declined =>
            [
                $"{latest.Number} was declined on {declined.Date.Iso()} by {declined.Author} ({declined.Reason}). "
                    + $"Later runs wait until a clerk asks for it again, {askAgain}.",
            ],
            null when latest.Total > Money.Zero => db.OnUnconfirmed(latest, day),
            null when latest is { Unconfirmed: { } leftOut, Owed.Cents: > 0 } =>
            [
                $"{latest.Number} paid nothing, and left out {leftOut} that was unconfirmed. "
                    + $"Once the bank's statement is matched, a clerk can ask for it again, {askAgain}.",
            ],
            _ => [],
        };
    }

    /// <summary>For a pending run.</summary>
    public static IEnumerable<string> OnUnconfirmed(this BooksContext db, PaymentRun run, LocalDate day)
    {
        var unconfirmed = db.Unconfirmed(run.Book, day);
        var items = unconfirmed.Total == Money.Zero ? "" : $" No bank statement shows {unconfirmed} yet.";
        if (run.Unconfirmed is { } leftOut)
        {
            yield return $"{run.Number} was worked out without {leftOut} that was unconfirmed.{items}";
        }
        else if (unconfirmed.Total > Money.Zero && !db.ControlsAreOn())
        {
            yield return $"The cash behind {run.Number} includes {unconfirmed.Total} that is unconfirmed.{items} "
                + "Under controls it would be left out.";
        }
    }

    /// <summary>What is dated before the statements begin is never left out, so the approver is told of it.</summary>
    public static IEnumerable<string> OnEarlyMoney(this BooksContext db, Book book)
    {
        if (!db.ControlsAreOn())
        {
            yield break;
        }

        var cashBook = db.HasStatements(book) ? db.CashBook(book) : null;
        if (cashBook?.Start is not { } start)
        {
            yield return $"The {book.Code()} book has no bank statement, so the bank has confirmed none of its cash.";
        }
        else if (UnconfirmedMoney.AboveOpeningBalance(cashBook) is { Cents: > 0 } excess)
        {
            yield return $"The ledger's cash before {start.Iso()}, when the statements begin, is {excess} above the "
                + "bank's balance. It is not left out, so check the receipts and interest that are dated before then.";
        }
    }

    /// <summary>A run's funds come from the ledger, which knows nothing of a debit until it is matched.</summary>
    public static IEnumerable<string> OnUnmatchedDebits(this BooksContext db, Book book)
    {
        var unmatched = db.HasStatements(book) ? db.CashBook(book).Unmatched : [];
        var debits = unmatched.Where(entry => entry.Amount < Money.Zero).ToList();
        if (debits.Count > 0)
        {
            yield return $"The bank has paid out {-debits.Sum(entry => entry.Amount)} that is not matched yet: "
                + $"{Sentence.List(debits.ConvertAll(entry => entry.Number))}. "
                + "Unless that is an earlier payment, the account holds less than the ledger says. Match it first.";
        }
    }

    public static IEnumerable<string> OnBackDatedClaims(this BooksContext db, PaymentRun run)
    {
        var paid = run.Lines.Where(line => line.Amount > Money.Zero).ToDictionary(line => line.Claim);
        var backDated = db.RecordedExceptions()
            .Where(recorded => recorded.Book == run.Book && recorded.Code == ExceptionCode.BackDated)
            .ToStandings();
        foreach (var (item, _, release) in backDated.Where(each => paid.ContainsKey(each.Item.Subject)))
        {
            var released = release is null ? "" : $" {release} released it.";
            var amount = paid[item.Subject].Amount;
            yield return $"{run.Number} pays {amount} on a back-dated claim. {item.Detail}{released}";
        }
    }

    /// <summary>
    /// One person can reject a claim, cut it or leave it unverified, and later claims then move up. So the run's
    /// approver is the second person to each.
    /// </summary>
    public static IEnumerable<string> OnClaimsLeftOut(this BooksContext db, PaymentRun run)
    {
        if (run.Book == Book.Market || !db.ControlsAreOn())
        {
            yield break;
        }

        var claims = db.Judgements(run.Book);
        var decidedBy = DecidedSinceLastPayment(db, run.Book);
        foreach (var claim in claims.Where(claim => claim.WasCutByOnePerson() && decidedBy.ContainsKey(claim.Claim)))
        {
            var step = claim.Workings.Steps[^1];
            var reason = step.Formula.TrimEnd('.');
            yield return $"Claim {claim.Claim} of {claim.Payee}, submitted on {claim.Submitted.Iso()}, was "
                + $"{step.Label.ToLowerInvariant()} by {decidedBy[claim.Claim]} alone: {reason}. "
                + "If that is wrong, decline this run until the claim is put right.";
        }

        var lastMonthPaid = run.Lines.Where(line => line.Amount > Money.Zero).Max(line => line.SubmissionMonth);
        var unverified = claims.FindAll(claim =>
            !claim.IsFinal && claim.Rejection is null && claim.Submitted.ToYearMonth() <= lastMonthPaid
        );
        if (unverified.Count > 0)
        {
            yield return "Not verified yet, though submitted in or before a month that this run pays: "
                + $"{Sentence.List(unverified.ConvertAll(claim => claim.Claim))}.";
        }
    }

    private static Dictionary<string, string> DecidedSinceLastPayment(BooksContext db, Book book)
    {
        var entries = db.Entries.Where(entry => entry.Book == book);
        var payments = entries.Where(entry => entry.SourceKind == SourceKind.Payment);
        var lastPayment = payments.Max(entry => (long?)entry.Sequence) ?? 0;
        return entries
            .Where(entry => entry.SourceKind == SourceKind.Claim && entry.Sequence > lastPayment)
            .ToDictionary(entry => entry.SourceId, entry => entry.Author);
    }
}
