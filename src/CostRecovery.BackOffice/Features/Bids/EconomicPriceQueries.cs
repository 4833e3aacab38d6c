using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>A resource's Economic Market Clearing Price, beside the price that was posted for its zone.</summary>
internal sealed record EconomicPriceRow(IntervalPrice Posted, Resource Unit, Money Price);

internal static class EconomicPriceQueries
{
    /// <summary>For each resource that was scheduled or dispatched on the day asked for, or else the latest.</summary>
    public static IEnumerable<EconomicPriceRow> Rows(ReportScope scope)
    {
        var db = scope.Db;
        if ((scope.Filter.Date ?? db.Dispatch.Max(row => (LocalDate?)row.Date)) is not { } day)
        {
            yield break;
        }

        var prices = PricesOn(day, scope).ToLookup(price => (price.Hour, price.Zone));
        var units = new Units(db.Resources);
        foreach (var each in RunningIntervals(db, day))
        {
            var unit = units.On(each.Resource, day);
            if (unit is null || !scope.Filter.HasParty(unit.Sc, unit.Owner))
            {
                continue;
            }

            var inHour = prices[(each.Hour, unit.Zone)].ToList();
            foreach (var posted in inHour.Where(price => price.Interval == each.Interval))
            {
                yield return new EconomicPriceRow(posted, unit, EconomicPrice.Of(unit, inHour, each.Interval));
            }
        }
    }

    private static IEnumerable<IntervalPrice> PricesOn(LocalDate day, ReportScope scope)
    {
        var month = day.ToYearMonth();
        var posted = scope.Db.PricesOf(month, new MarketHistory(scope.Db, scope.Office.Priced));
        if (posted.Missing is not null)
        {
            throw new RefusedException($"The prices of {month.Iso()} wait for an input. The checklist names it.");
        }

        return posted.Prices.Where(price => price.Date == day);
    }

    /// <summary>Those in which a resource was dispatched, and each of an hour for which it was scheduled.</summary>
    private static IEnumerable<ResourceInterval> RunningIntervals(BooksContext db, LocalDate day)
    {
        var dispatched = db
            .Dispatch.Where(row => row.Date == day)
            .Select(row => new ResourceInterval(row.Hour, row.Interval, row.Resource))
            .AsEnumerable();
        var scheduled = db.Table<Schedule>().Where(row => row.Date == day).AsEnumerable().SelectMany(IntervalsOf);
        return dispatched
            .Union(scheduled)
            .OrderBy(each => (TradeHour.Order(each.Hour), each.Interval))
            .ThenBy(each => each.Resource, StringComparer.Ordinal);
    }

    private static IEnumerable<ResourceInterval> IntervalsOf(Schedule schedule) =>
        Enumerable
            .Range(1, TradeHour.Intervals)
            .Select(interval => new ResourceInterval(schedule.Hour, interval, schedule.Resource));

    private sealed record ResourceInterval(int Hour, int Interval, string Resource);
}
