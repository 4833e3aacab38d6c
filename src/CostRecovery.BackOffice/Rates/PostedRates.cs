namespace CostRecovery.BackOffice.Rates;

/// <summary>What the ISO must post for all to see (2.5.23.3.6.3, 2.5.23.3.7.3).</summary>
public static class PostedRates
{
    /// <summary>Newest first.</summary>
    public static IReadOnlyList<RateNotice> Of(Office office, Book book) =>
        office.Books.Read(db => db.RateNotices.Where(notice => notice.Book == book).OrderByDescending(notice => notice.Month).ToList());
}
