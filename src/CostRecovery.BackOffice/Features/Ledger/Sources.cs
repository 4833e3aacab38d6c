using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Explaining;

/// <param name="Origin">The file or form that the record came in by, where people entered it.</param>
/// <param name="Remark">What the record says beyond its entry.</param>
public sealed record SourcedEntry(ChainedEntry Chained, string? Origin, string? Remark);

/// <summary>Follows a journal entry back to where it came from.</summary>
public static class Sources
{
    public static SourcedEntry Find(Office office, Book book, Source source) =>
        office.Books.Read(db =>
        {
            var entry = db.EntryOf(book, source)
                ?? throw new NotFoundException($"The {book.Code()} book has no entry for {source}.");
            return new SourcedEntry(db.Entry(book, entry.Sequence), db.OriginOf(book, source), ReasonOf(db, source));
        });

    private static string? ReasonOf(BooksContext db, Source source) =>
        source.Kind switch
        {
            SourceKind.Adjustment => db.Adjustments.Single(adjustment => adjustment.Id == source.Id).Reason,
            SourceKind.Refund => db.RefundOrders.Single(order => order.Id == source.Id).Reason,
            _ => null,
        };
}
