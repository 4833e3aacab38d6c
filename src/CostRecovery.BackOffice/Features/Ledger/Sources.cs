namespace CostRecovery.BackOffice.Explaining;

/// <param name="Origin">The file or form that the record came in by, where people entered it.</param>
/// <param name="Remark">What the record says beyond its entry.</param>
public sealed record SourcedEntry(ChainedEntry Chained, string? Origin, string? Remark);

/// <summary>Follows a journal entry back to where it came from.</summary>
public static class Sources
{
    public static SourcedEntry Find(Office office, Book book, Source source) =>
        office.Books.Read(db => new SourcedEntry(
            db.Entry(
                book,
                db.EntryOf(book, source)?.Sequence
                    ?? throw new NotFoundException($"The {book.Code()} book has no entry for {source}.")
            ),
            db.OriginOf(book, source),
            source.Kind == SourceKind.Adjustment
                    ? db.Adjustments.Single(adjustment => adjustment.Id == source.Id).Reason
                : source.Kind == SourceKind.Refund ? db.RefundOrders.Single(order => order.Id == source.Id).Reason
                : null
        ));

    internal static EntryRow? EntryOf(this BooksContext db, Book book, Source source) =>
        db.Entries.SingleOrDefault(entry =>
            entry.Book == book && entry.SourceKind == source.Kind && entry.SourceId == source.Id
        );

    internal static string? OriginOf(this BooksContext db, Book book, Source source) =>
        source.Kind switch
        {
            SourceKind.Claim
            or SourceKind.OpeningClaim
                when db.OpeningClaims.Where(row => row.Book == book && row.Id == source.Id) is var carried
                    && carried.Any() => Origin(db, carried),
            SourceKind.Opening => Origin(db, db.Openings.Where(row => row.Book == book)),
            SourceKind.OpeningInvoice => Origin(db, db.Table<OpeningInvoice>().Where(row => row.Id == source.Id)),
            SourceKind.OpeningAccount => Origin(
                db,
                db.Table<OpeningAccount>().Where(row => row.Book == book && row.Sc == source.Id)
            ),
            SourceKind.Claim when book == Book.Emissions => Origin(
                db,
                db.EmissionsClaims.Where(row => row.Id == source.Id)
            ),
            SourceKind.Claim => Origin(db, db.StartupClaims.Where(row => row.Id == source.Id)),
            SourceKind.Receipt => Origin(db, db.Receipts.Where(row => row.Id == source.Id)),
            SourceKind.Interest => Origin(db, db.Interest.Where(row => row.Id == source.Id)),
            SourceKind.Adjustment => Origin(db, db.Adjustments.Where(row => row.Id == source.Id)),
            SourceKind.Refund => Origin(db, db.RefundOrders.Where(row => row.Id == source.Id)),
            _ => null,
        };

    private static string Origin<T>(BooksContext db, IQueryable<T> row)
        where T : class
    {
        var stored = row.WithOrigin().Single();
        var import = db.Imports.Single(import => import.Id == stored.ImportId);
        return $"{Origins.Describe(import.FileName, stored.SourceRow)}, taken in by {import.Author} at {import.Recorded.Iso()}";
    }
}
