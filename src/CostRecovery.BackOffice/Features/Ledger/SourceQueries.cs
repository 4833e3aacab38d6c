namespace CostRecovery.BackOffice.Features.Ledger;

/// <summary>Links a record to its journal entry, and to the import that brought it.</summary>
internal static class SourceQueries
{
    public static EntryRow? EntryOf(this BooksContext db, Book book, Source source) =>
        db.Entries.SingleOrDefault(entry =>
            entry.Book == book && entry.SourceKind == source.Kind && entry.SourceId == source.Id
        );

    /// <summary>Null for a record that the office made itself.</summary>
    public static string? OriginOf(this BooksContext db, Book book, Source source)
    {
        var id = source.Id;
        return source.Kind switch
        {
            SourceKind.Claim or SourceKind.OpeningClaim => OriginOfClaim(db, book, id),
            SourceKind.Opening => Describe(db, db.Openings.Where(row => row.Book == book)),
            SourceKind.OpeningInvoice => Describe(db, db.Table<OpeningInvoice>().Where(row => row.Id == id)),
            SourceKind.OpeningAccount => Describe(
                db,
                db.Table<OpeningAccount>().Where(row => row.Book == book && row.Sc == id)
            ),
            SourceKind.Receipt => Describe(db, db.Receipts.Where(row => row.Id == id)),
            SourceKind.Interest => Describe(db, db.Interest.Where(row => row.Id == id)),
            SourceKind.Adjustment => Describe(db, db.Adjustments.Where(row => row.Id == id)),
            SourceKind.Refund => Describe(db, db.RefundOrders.Where(row => row.Id == id)),
            _ => null,
        };
    }

    private static string OriginOfClaim(BooksContext db, Book book, string id)
    {
        var fromCutover = db.OpeningClaims.Where(row => row.Book == book && row.Id == id);
        if (fromCutover.Any())
        {
            return Describe(db, fromCutover);
        }

        return book == Book.Emissions
            ? Describe(db, db.EmissionsClaims.Where(row => row.Id == id))
            : Describe(db, db.StartupClaims.Where(row => row.Id == id));
    }

    private static string Describe<T>(BooksContext db, IQueryable<T> row)
        where T : class
    {
        var stored = row.WithOrigin().Single();
        var import = db.Imports.Single(import => import.Id == stored.ImportId);
        var place = Origins.Describe(import.FileName, stored.SourceRow);
        return $"{place}, taken in by {import.Author} at {import.Recorded.Iso()}";
    }
}
