namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>
/// A receipt is assigned in rounds, and its latest round takes the place of those before it. The invoice that it quotes
/// stands as its round 0.
/// </summary>
internal static class AssignmentRecords
{
    public static void Assign(this Change change, Receipt receipt, Dictionary<string, Money> byInvoice)
    {
        var earlier = change.Db.Assignments.Where(each => each.Book == receipt.Book && each.Receipt == receipt.Id);
        var round = 1 + (earlier.Max(each => (int?)each.Round) ?? 0);
        var date = LocalDate.Max(receipt.Date, change.Journal.FirstOpenDay(receipt.Book));
        foreach (var (invoice, amount) in byInvoice)
        {
            change.Add(new Assignment(receipt.Book, receipt.Id, round, invoice, date, amount));
        }
    }

    /// <summary>Each receipt's latest round by a day, unless the receipt was reversed.</summary>
    public static IEnumerable<Assignment> AssignmentsInForce(
        this BooksContext db,
        Book book,
        LocalDate day,
        Mends corrections
    )
    {
        var assignments = db.Assignments.Where(each => each.Book == book && each.Date <= day).ToList();
        return assignments
            .Concat(Quotes(db, book, day))
            .GroupBy(each => each.Receipt)
            .Where(receipt => !corrections.Of(Mended.Receipt, receipt.Key).Any())
            .SelectMany(LatestRound);
    }

    /// <summary>
    /// History is loaded before its invoices exist, so a quote is looked up whenever it is read. It counts only for an
    /// invoice of the receipt's own SC and book.
    /// </summary>
    private static IEnumerable<Assignment> Quotes(BooksContext db, Book book, LocalDate day)
    {
        var posted =
            from receipt in db.Receipts
            where receipt.Book == book && receipt.Invoice != null
            join entry in db.Entries on receipt.Id equals entry.SourceId
            where entry.Book == book && entry.SourceKind == SourceKind.Receipt && entry.Date <= day
            select new { Receipt = receipt, entry.Date };
        var quoting = posted.ToList();
        var invoices = db.InvoicesNumbered(quoting.Select(each => each.Receipt.Invoice!));
        return from each in quoting
            let receipt = each.Receipt
            where invoices.GetValueOrDefault(receipt.Invoice!) is { } quoted && receipt.CanPay(quoted)
            select new Assignment(book, receipt.Id, Round: 0, receipt.Invoice!, each.Date, receipt.Amount);
    }

    private static IEnumerable<Assignment> LatestRound(IEnumerable<Assignment> ofOneReceipt) =>
        ofOneReceipt.GroupBy(each => each.Round).MaxBy(round => round.Key)!;
}
