using CostRecovery.BackOffice.Settling;

namespace CostRecovery.BackOffice.Features.Market;

internal static class PriceQueries
{
    public static MonthPrices PricesOf(this BooksContext db, YearMonth month, MarketHistory history)
    {
        if (history.Runs.GetValueOrDefault(month) is { } run)
        {
            return new MonthPrices(month, run, PostedPrices(db, run), PostedServicePrices(db, run), Missing: null);
        }

        var (priced, missing) = history.Price(month);
        return new MonthPrices(month, Run: null, priced?.Prices ?? [], priced?.ServicePrices ?? [], missing);
    }

    private static List<IntervalPrice> PostedPrices(BooksContext db, Settlement run) =>
        db.Table<IntervalPrice>()
            .Where(price => price.Settlement == run.Number)
            .AsEnumerable()
            .OrderBy(price => (price.Date, TradeHour.Order(price.Hour), price.Interval))
            .ThenBy(price => price.Zone, StringComparer.Ordinal)
            .ToList();

    private static List<ServicePrice> PostedServicePrices(BooksContext db, Settlement run) =>
        db.Table<ServicePrice>()
            .Where(price => price.Settlement == run.Number)
            .AsEnumerable()
            .OrderBy(price => (price.Date, TradeHour.Order(price.Hour), price.Service))
            .ToList();
}
