using CostRecovery.BackOffice.Features.ReferenceData;

namespace CostRecovery.BackOffice.Rates;

/// <summary>What the ISO must post for all to see (2.5.23.3.6.3, 2.5.23.3.7.3).</summary>
public static class PostedRates
{
    /// <summary>Newest first.</summary>
    public static IReadOnlyList<RateNotice> Of(Office office, Book book) =>
        office.Books.Read(db =>
            db.RateNotices.Where(notice => notice.Book == book).OrderByDescending(notice => notice.Month).ToList()
        );

    /// <summary>The rate for today's month, whether it has a notice of its own or keeps an earlier one's.</summary>
    public static RateNotice? InForce(IEnumerable<RateNotice> notices, LocalDate day) =>
        notices.Where(notice => notice.Month <= day.ToYearMonth()).MaxBy(notice => notice.Month);

    /// <summary>The proxy figures for gas (2.5.23.3.4), newest first.</summary>
    public static ReportTable GasPrices(Office office) =>
        office.Books.Read(db => new GasPricesTable().Show(db.GasPrices.OrderByDescending(day => day.Date)));
}
