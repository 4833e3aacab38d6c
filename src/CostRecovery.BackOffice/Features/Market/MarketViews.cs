using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Settling;

public sealed class MarketViews(Office office)
{
    public IReadOnlyList<YearMonth> Months() => office.Books.Read(db => db.MarketMonths().FindAll(db.HasTrades));

    public MonthPrices Prices(YearMonth month) =>
        office.Books.Read(db => db.PricesOf(month, new MarketHistory(db, office.Priced)));

    /// <param name="actor">Null on the command line.</param>
    /// <param name="sc">Whose charges to show. A generator's user always gets its own.</param>
    public IntervalView Interval(Actor? actor, LocalDate date, int hour, int interval, string? sc) =>
        office.Books.Read(db => Interval(db, actor, new TradeHour(date, hour), interval, sc));

    private IntervalView Interval(BooksContext db, Actor? actor, TradeHour hour, int interval, string? sc)
    {
        var history = new MarketHistory(db, office.Priced);
        var focus = new Focus(WhoseCharges(db, actor, sc) ?? "", hour.Hour);
        var run = history.Runs.GetValueOrDefault(hour.Date.ToYearMonth());
        var day = run is null ? SettleUnbilled(history, hour.Date, focus) : SettleBilled(db, run, hour.Date, focus);
        var zones = day
            ?.Prices.Where(zone => zone.Posted.Hour == hour.Hour && zone.Posted.Interval == interval)
            .ToList();
        if (day is null || zones is null or [])
        {
            throw new NotFoundException(
                $"{hour}, interval {interval} has no dispatch or deviation, so it has no price."
            );
        }

        var workings = zones.ConvertAll(zone => (zone.Posted, WorkingsFor(actor, zone)));
        var stack = day.StackOf(hour.Hour, interval)
            .Where(row => actor is null || actor.MaySee(row.Unit.Sc, row.Unit.Owner))
            .OrderBy(row => row.Row.BidPrice)
            .Select(row => (row, SetsPrice: zones.Exists(zone => zone.SetBy == row)));
        var servicePrices = day.ServicePrices.Where(price => price.Hour == hour.Hour);

        // A charge for the whole hour has interval 0.
        var charges = day.Charges.Where(charge => charge.Interval == interval || charge.Interval == 0);
        return new IntervalView(run, workings, [.. stack], [.. servicePrices], [.. charges]);
    }

    /// <summary>Null for nobody's. Charges cover a whole SC, so a user who is limited to one owner sees none.</summary>
    private static string? WhoseCharges(BooksContext db, Actor? actor, string? sc)
    {
        if (actor is { IsStaff: false })
        {
            return actor.SeesWholeScs ? actor.Sc : null;
        }

        new Filter { Sc = sc }.Check(db);
        return sc;
    }

    private static DaySettlement? SettleBilled(BooksContext db, Settlement run, LocalDate date, Focus focus)
    {
        var day = db.Table<SettledDay>().SingleOrDefault(each => each.Settlement == run.Number && each.Date == date);
        return day is null ? null : new MarketInputs(db, run.InputsVersion).Settle(day, focus);
    }

    private static DaySettlement? SettleUnbilled(MarketHistory history, LocalDate date, Focus focus)
    {
        var month = date.ToYearMonth();
        var (priced, missing) = history.Price(month);
        if (priced is null)
        {
            throw new RefusedException($"The prices of {month.Iso()} wait for {missing}.");
        }

        var day = priced.Days.FirstOrDefault(each => each.Date == date);
        return day is null ? null : history.Inputs.Settle(day, focus);
    }

    /// <summary>Others' bids and heat rates are confidential (2.5.23.3.3), so a generator gets only the rule.</summary>
    private static Workings WorkingsFor(Actor? actor, PricedZone zone)
    {
        var workings = zone.Explain();
        return actor is { IsStaff: false } ? new Workings([workings.Steps[0], workings.Steps[^1]]) : workings;
    }
}
