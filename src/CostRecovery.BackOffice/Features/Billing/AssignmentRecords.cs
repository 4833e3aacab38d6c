namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>A receipt is assigned in rounds, and its latest round takes the place of those before it.</summary>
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
            .GroupBy(each => each.Receipt)
            .Where(receipt => !corrections.Of(Mended.Receipt, receipt.Key).Any())
            .SelectMany(LatestRound);
    }

    private static IEnumerable<Assignment> LatestRound(IEnumerable<Assignment> ofOneReceipt) =>
        ofOneReceipt.GroupBy(each => each.Round).MaxBy(round => round.Key)!;
}
