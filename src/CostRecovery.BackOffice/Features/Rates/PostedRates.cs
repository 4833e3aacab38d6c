using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Features.ReferenceData;

namespace CostRecovery.BackOffice.Rates;

/// <summary>What the ISO must post for all to see (2.5.23.3.6.3, 2.5.23.3.7.3).</summary>
public static class PostedRates
{
    /// <summary>The notice in force for each month that has one, newest first.</summary>
    public static IReadOnlyList<RateNotice> Of(Office office, Book book) =>
        [.. WithRevisions(office, book).Select(posted => posted.InForce)];

    /// <summary>The same, with the notices that they replaced and any right rate.</summary>
    public static IReadOnlyList<PostedRate> WithRevisions(Office office, Book book) =>
        office.Books.Read(db => db.PostedRatesOf(book).OrderByDescending(posted => posted.InForce.Month).ToList());

    /// <summary>Null if the month has no notice of its own.</summary>
    public static PostedRate? OfMonth(Office office, Book book, YearMonth month) =>
        office.Books.Read(db => db.PostedRateOf(book, month));

    /// <summary>Whether a new notice for the month would still give five days.</summary>
    public static bool CanBeReplaced(Office office, YearMonth month) =>
        office.Books.Read(db => !PaymentsCalendar.IsTooLateForNotice(month, db.LikelyApprovalDay(office)));

    /// <summary>The rate for today's month, whether it has a notice of its own or keeps an earlier one's.</summary>
    public static RateNotice? InForce(IEnumerable<RateNotice> notices, LocalDate day) =>
        notices.Where(notice => notice.Month <= day.ToYearMonth()).MaxBy(notice => notice.Month);

    /// <summary>The proxy figures for gas (2.5.23.3.4), newest first.</summary>
    public static ReportTable GasPrices(Office office) =>
        office.Books.Read(db => new GasPricesTable().Show(db.GasPrices.OrderByDescending(day => day.Date)));
}
