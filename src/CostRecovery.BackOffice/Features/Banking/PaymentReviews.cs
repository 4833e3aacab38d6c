using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>What the approver of a run, a refund or bank details is shown and warned of. It holds nothing.</summary>
public sealed class PaymentReviews(Office office)
{
    /// <summary>What the audit log says of bank details that came from a notification of change.</summary>
    internal const string FromNotice = "propose bank details from a notification of change";

    /// <summary>Empty unless the run is pending.</summary>
    public PaymentReview OfRun(string number) => office.Books.Read(db => OfRun(db, db.FindPaymentRun(number)));

    /// <summary>Empty unless the correcting entry, still to be approved, pays money out or returns it.</summary>
    public PaymentReview OfCorrection(Mend planned) => office.Books.Read(db => OfCorrection(db, planned));

    /// <summary>Empty unless they are pending.</summary>
    public IReadOnlyList<string> OfBankDetails(string number) =>
        office.Books.Read(db => OfBankDetails(db, db.FindBankDetails(number)));

    /// <summary>What a new payment file would pay, and where. Empty while no payment needs one.</summary>
    public PaymentReview OfNewFile(string number) => office.Books.Read(db => OfNewFile(db, number));

    internal PaymentReview OfNewFile(BooksContext db, string number)
    {
        var payments = new ProgressQueries(db).Of(number)?.Payments ?? [];
        var amounts = payments.Where(payment => payment.NeedsFile).SumBy(each => each.Sc, each => each.Amount);
        return amounts.Count == 0 ? PaymentReview.None : Review(db, payments[0].Book, amounts, warnings: []);
    }

    internal PaymentReview OfRun(BooksContext db, PaymentRun run)
    {
        if (run.Total == Money.Zero || db.DecisionOn(run) is not null)
        {
            return PaymentReview.None;
        }

        var day = LocalDate.Max(run.Date, db.LikelyApprovalDay(office));
        var amounts = run.Lines.Where(line => line.Amount > Money.Zero).SumBy(line => line.Payee, line => line.Amount);
        return Review(
            db,
            run.Book,
            amounts,
            [
                .. db.OnBackDatedClaims(run),
                .. db.OnClaimsLeftOut(run),
                .. db.OnUnconfirmed(run, day),
                .. db.OnEarlyMoney(run.Book),
            ]
        );
    }

    internal PaymentReview OfCorrection(BooksContext db, Mend planned)
    {
        if (planned.Kind == MendKind.ReturnPayment)
        {
            return new PaymentReview([], [.. OnReturn(db, planned.Subject)]);
        }

        var amounts = planned.Lines.Where(line => line.Payout is not null).SumBy(line => line.Sc, line => -line.Cash);
        return amounts.Count == 0
            ? PaymentReview.None
            : Review(db, planned.Book, amounts, [.. OnUnconfirmed(db, planned.Book), .. db.OnEarlyMoney(planned.Book)]);
    }

    internal List<string> OfBankDetails(BooksContext db, PayeeAccount account) =>
        db.DecisionOn(account.Number) is null
            ?
            [
                .. OnNotice(db, account),
                .. db.PayeeHistory(office).WarningsOfApproving(account),
                .. OnRunsToRedirect(db, account.Sc),
            ]
            : [];

    private PaymentReview Review(
        BooksContext db,
        Book book,
        Dictionary<string, Money> amounts,
        IEnumerable<string> warnings
    )
    {
        var history = db.PayeeHistory(office);
        var scs = amounts.Keys.Order(StringComparer.Ordinal).ToList();
        var lines = scs.ConvertAll(sc => LineOf(history, sc, amounts[sc]));
        return new PaymentReview(
            lines,
            [.. history.WarningsOfPaying(scs), .. OnWires(db, book, lines), .. db.OnUnmatchedDebits(book), .. warnings]
        )
        {
            Bank = BankBalance.Latest(db, book),
        };
    }

    private static PayeeLine LineOf(PayeeHistory history, string sc, Money amount)
    {
        if (history.InForce(sc) is not { } details)
        {
            return new PayeeLine(sc, amount, Account: null, Before: null);
        }

        return new PayeeLine(sc, amount, details.Account, history.Before(details.Account)?.Account)
        {
            ChangedOn = history.IsRecent(details) ? details.Approved : null,
        };
    }

    private IEnumerable<string> OnWires(BooksContext db, Book book, List<PayeeLine> lines)
    {
        var limit = office.LetterheadIn(db).Remittances.TryGetValue(book, out var account)
            ? PaymentFileSettings.Of(book, account).AchLimit
            : PaymentMethods.LargestAch;
        return lines.SelectMany(line =>
            line.Account is null ? [] : PaymentMethods.Warnings(line.Account, line.Amount, limit)
        );
    }

    /// <summary>Under controls the entry's own rule has left it out.</summary>
    private static IEnumerable<string> OnUnconfirmed(BooksContext db, Book book)
    {
        if (!db.ControlsAreOn() && db.Unconfirmed(book, LocalDate.MaxIsoValue) is { Total.Cents: > 0 } unconfirmed)
        {
            yield return $"The book's cash includes {unconfirmed.Total} that is unconfirmed. "
                + $"No bank statement shows {unconfirmed} yet. Under controls it would not be paid out.";
        }
    }

    private static IEnumerable<string> OnNotice(BooksContext db, PayeeAccount account)
    {
        if (db.Actions.Any(each => each.Action == FromNotice && each.Subject == account.Number))
        {
            yield return $"These details come from a notification of change that {account.ProposedBy} imported. "
                + $"Such a file is not signed, and anyone can type one. Confirm them with {account.Sc} or the bank.";
        }
    }

    private static IEnumerable<string> OnReturn(BooksContext db, string reference) =>
        from batch in new ProgressQueries(db).All()
        from payment in batch.Payments
        where payment.Reference == reference && payment.Transfers.Count > 0
        select $"{reference} is at the stage {payment.Stage.Code()}: {payment.Detail}. Once returned it is paid anew, "
            + $"so confirm with the bank that {payment.Sc} does not have it, and will not get it.";

    /// <summary>The last month's runs and refunds that pay the SC, and whose files are still to be written.</summary>
    private IEnumerable<string> OnRunsToRedirect(BooksContext db, string sc)
    {
        var since = db.LikelyApprovalDay(office).PlusMonths(-1);
        return from batch in new ProgressQueries(db).All()
            from payment in batch.Payments
            where !batch.WasReplayed && payment.Sc == sc && payment.NeedsFile
            where payment.Date >= since || payment.WasVoided
            select $"{batch.Number} is approved and has no payment file yet, so its {payment.Amount} for {sc} would go "
                + "to the new account.";
    }
}
