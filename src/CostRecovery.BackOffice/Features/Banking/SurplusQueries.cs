namespace CostRecovery.BackOffice.Features.Banking;

internal static class SurplusQueries
{
    /// <summary>The day on which a surplus that is approved on a day is paid.</summary>
    /// <param name="beforeEntry">For one that is posted already, its own entry.</param>
    public static LocalDate SurplusDate(
        this BooksContext db,
        Book book,
        LocalDate approved,
        long beforeEntry = long.MaxValue
    )
    {
        var laterCash = db
            .Postings.Where(posting => posting.Book == book && posting.Account == AccountKind.Cash)
            .Where(posting => posting.Date > approved && posting.Sequence < beforeEntry)
            .ToList();
        return SurplusReturn.Date(approved, laterCash.Select(posting => (posting.Date, new Money(posting.Cents))));
    }
}
