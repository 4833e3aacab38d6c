namespace CostRecovery.BackOffice.Features.Ledger;

internal static class OpeningQueries
{
    /// <summary>As its correcting entries leave it. Null if the book had no cutover.</summary>
    public static Opening? OpeningOf(this BooksContext db, Book book) =>
        db.Openings.SingleOrDefault(opening => opening.Book == book)?.AsCorrected(db.Mends(book));
}
