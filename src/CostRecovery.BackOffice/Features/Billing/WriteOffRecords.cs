namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>Loads a book's write-offs, and stores what recovers them.</summary>
internal static class WriteOffRecords
{
    public static WriteOffs WriteOffs(this BooksContext db, Book book, LocalDate? through = null) =>
        db.Mends(book, through).WriteOffs;

    /// <summary>What undid the invoice's write-offs, and what its own corrections undid of others.</summary>
    public static List<WriteOffRecovery> RecoveriesAbout(this BooksContext db, Invoice invoice)
    {
        var writeOffs = db.WriteOffs(invoice.Book);
        return [.. writeOffs.CausedBy(invoice), .. writeOffs.RecoveriesOn(invoice.Number)];
    }

    public static void Store(this Change change, RecoveryCalculation calculation)
    {
        foreach (var recovery in calculation.Recoveries)
        {
            change.Add(recovery);
        }

        foreach (var setOff in calculation.SetOffs)
        {
            change.Add(setOff);
        }
    }

    public static string InWords(WriteOffRecovery recovery) => $"{recovery.Description}: {Money.Abs(recovery.Amount)}.";

    public static (string Title, Workings Workings) Titled(WriteOffRecovery recovery) =>
        ($"{recovery.Number} on {recovery.Date.Iso()}: {recovery.Description}", recovery.Workings);
}
