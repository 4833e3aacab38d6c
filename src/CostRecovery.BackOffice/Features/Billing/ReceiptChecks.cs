namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>
/// Finds likely duplicates. A receipt never changes, so they are read from the receipts themselves: that covers every
/// door, and costs the API nothing.
/// </summary>
internal static class ReceiptChecks
{
    /// <summary>Among the receipts dated from a day on. The database finds those that are alike.</summary>
    public static List<ExceptionStanding> LikelyDuplicates(this BooksContext db, LocalDate since)
    {
        var recent = db.Receipts.Where(receipt => receipt.Date >= since);
        var alike =
            from receipt in recent
            group receipt by new
            {
                receipt.Book,
                receipt.Sc,
                receipt.Date,
                receipt.Amount,
            } into twins
            where twins.Count() > 1
            select twins.Key;
        var stored =
            from receipt in recent
            join key in alike
                on new
                {
                    receipt.Book,
                    receipt.Sc,
                    receipt.Date,
                    receipt.Amount,
                } equals key
            select receipt;
        return [.. Among(db, InOrderOfEntry(stored)).Select(ExceptionStanding.Warning)];
    }

    /// <summary>Among a call's receipts, which are in memory already, and earlier ones of the same days.</summary>
    public static IEnumerable<ExceptionItem> LikelyDuplicates(IReadOnlyList<Receipt> entered, ImportCall call)
    {
        var db = call.Change.Db;
        var first = entered.Min(receipt => receipt.Date);
        var last = entered.Max(receipt => receipt.Date);
        var sameDays = db.Receipts.Where(receipt => receipt.Date >= first && receipt.Date <= last);
        var earlier = InOrderOfEntry(sameDays.AtVersion(call.VersionBeforeBatch));
        var known = earlier.Select(receipt => receipt.Id).ToHashSet();
        var fresh = entered.Where(receipt => !known.Contains(receipt.Id));
        return Among(db, earlier.Concat(fresh)).Where(item => !known.Contains(item.Subject));
    }

    private static List<Receipt> InOrderOfEntry(IQueryable<Receipt> receipts) =>
        [.. receipts.WithOrigin().AsEnumerable().OrderBy(each => each.RowId).Select(each => each.Row)];

    private static IEnumerable<ExceptionItem> Among(BooksContext db, IEnumerable<Receipt> receipts)
    {
        var reversed = db.Table<Mend>()
            .Where(correction => correction.Kind == MendKind.ReverseReceipt)
            .Select(correction => correction.Subject)
            .ToHashSet();
        return ReceiptExceptions.LikelyDuplicates(receipts.Where(receipt => !reversed.Contains(receipt.Id)));
    }
}
