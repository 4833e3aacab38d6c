using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>
/// Keeps a book's recoveries in step with the money that quotes or is assigned to written-off invoices. Each method
/// gives the recoveries that it stored.
/// </summary>
internal sealed class ReceiptRecoveries(Change change, Book book)
{
    private readonly BooksContext db = change.Db;
    private readonly List<WriteOffRecovery> stored = [];

    public List<WriteOffRecovery> FollowNewReceipts(IEnumerable<Receipt> receipts)
    {
        foreach (var ofSc in receipts.GroupBy(receipt => receipt.Sc, receipt => receipt.Id))
        {
            Recover(ofSc.Key, changed: [.. ofSc], notBefore: change.Journal.FirstOpenDay(book));
        }

        return stored;
    }

    /// <summary>For a receipt whose latest round has just been stored.</summary>
    public List<WriteOffRecovery> FollowAssignment(Receipt receipt)
    {
        var date = LocalDate.Max(receipt.Date, change.Journal.FirstOpenDay(book));
        Store(calculation => calculation.TakeBack(receipt.Id, date, "assigned anew"));
        return FollowNewReceipts([receipt]);
    }

    public List<WriteOffRecovery> FollowReversal(Mend reversal)
    {
        var receipt = db.FindReceipt(reversal.Subject);
        Store(calculation => calculation.TakeBack(receipt.Id, reversal.Date, $"reversed by {reversal.Number}"));

        // A receipt that is reversed on its own date never counted, however far ahead that date lies.
        var notBefore = reversal.Date > receipt.Date ? reversal.Date : change.Journal.FirstOpenDay(book);
        Recover(receipt.Sc, changed: [], notBefore);
        return stored;
    }

    /// <summary>Where a recovery has just been taken back, the invoice's other money may now make it good.</summary>
    private void Recover(string sc, HashSet<string> changed, LocalDate notBefore)
    {
        foreach (var writtenOff in db.WriteOffs(book).Standing.Where(each => each.Sc == sc))
        {
            var standsAgain = stored.Exists(each => each.Invoice == writtenOff.Invoice && each.Amount < Money.Zero);
            var money = UnusedMoneyFor(writtenOff, notBefore)
                .FindAll(part => standsAgain || changed.Contains(part.Receipt));
            if (money.Count > 0)
            {
                var open = OpenWithout(money, writtenOff);
                Store(calculation => calculation.ApplyReceipts(writtenOff.Invoice, open, money));
            }
        }
    }

    /// <summary>What quotes the invoice or is assigned to it, less what each receipt has recovered on it.</summary>
    private List<Assignment> UnusedMoneyFor(WrittenOffInvoice writtenOff, LocalDate notBefore)
    {
        var corrections = db.Mends(book);
        return db.AssignmentsInForce(book, LocalDate.MaxIsoValue, corrections)
            .Where(part => part.Invoice == writtenOff.Invoice)
            .Select(corrections.WriteOffs.LessRecovered)
            .Select(part => part with { Date = LocalDate.Max(part.Date, notBefore) })
            .OrderBy(part => part.Receipt, StringComparer.Ordinal)
            .ToList();
    }

    /// <summary>What the money must pay on the invoice before it recovers anything.</summary>
    private Money OpenWithout(List<Assignment> money, WrittenOffInvoice writtenOff)
    {
        var invoice = db.FindInvoice(Actor.Unrestricted, writtenOff.Invoice);
        var amount = money.Sum(part => part.Amount);
        var today = new ReceivablesLedger(db, book, LocalDate.MaxIsoValue).Without(amount, invoice);

        // A write-off was worked out net of the money before it, so such money first takes its own place again.
        var sequence = SequenceOf(SourceKind.Mend, writtenOff.LatestEntry);
        if (money.TrueForAll(part => SequenceOf(SourceKind.Receipt, part.Receipt) < sequence))
        {
            return today.Unassigned;
        }

        // Money that came on a later day was not meant for this invoice, unless it says so.
        var day = LocalDate.Max(writtenOff.Date, money.Max(part => part.Date));
        var onTheDay = new ReceivablesLedger(db, book, day).Without(amount, invoice);
        return Money.Min(onTheDay.Open + CreditSetOffAfter(day, invoice), today.Unassigned);
    }

    /// <summary>What was the SC's credit on the day may have been set off since, and counts only once.</summary>
    private Money CreditSetOffAfter(LocalDate day, Invoice invoice) =>
        -db.Mends(book)
            .Lines.Where(each => each.Mend.Date > day && each.Line.Item == invoice.Number)
            .Where(each => each.Mend.Kind is MendKind.SetOffCredit or MendKind.RefundCredit or MendKind.ReturnSurplus)
            .Sum(each => each.Line.WrittenOff);

    private long SequenceOf(SourceKind kind, string id) => db.EntryOf(book, new Source(kind, id))!.Sequence;

    private void Store(Action<RecoveryCalculation> workOut)
    {
        var calculation = new RecoveryCalculation(book, db.WriteOffs(book));
        workOut(calculation);
        change.Store(calculation);
        stored.AddRange(calculation.Recoveries);
    }
}
