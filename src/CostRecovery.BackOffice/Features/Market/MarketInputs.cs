using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Market;

/// <summary>The market's inputs as they stood once an import was stored, read a day at a time.</summary>
/// <param name="supposed">Orders to take as given, for a trial.</param>
internal sealed class MarketInputs(BooksContext db, long version, IReadOnlyList<TariffOrder>? supposed = null)
{
    public long Version => version;

    public MarketFacts Facts =>
        field ??= new MarketFacts(
            new Tariff(
                (supposed ?? []).UnionBy(db.TariffOrders.AtVersion(version), order =>
                    (order.Parameter, order.Effective)
                )
            ),
            db.Resources.AtVersion(version),
            db.HeatRates.AtVersion(version),
            db.GasPrices.AtVersion(version),
            db.Emergencies.AtVersion(version)
        );

    public MonthSettlement Settle(
        YearMonth month,
        Carry opening,
        string? tracedResource = null,
        IProgress<string>? progress = null
    )
    {
        var (first, last) = (month.FirstDay(), month.LastDay());
        var demand = db.ScanAtVersion(db.Demand.Where(row => row.Date >= first && row.Date <= last), version);
        var byDay = demand.ToLookup(row => row.Date);
        var days = Days(month, date =>
        {
            progress?.Report($"market: settling {date.Iso()}");
            return Day(date, [.. byDay[date]]);
        });
        return new MonthSettlement(
            month,
            Facts,
            opening,
            days.Ahead(),
            demand.SumBy(row => row.Sc, row => row.Mwh),
            tracedResource
        );
    }

    /// <summary>Prices and duties alone, from the inputs as they now stand. They depend only on where there are deviations, so the amounts are not read.</summary>
    public MonthSettlement Price(YearMonth month, Carry opening) => new(month, Facts, opening, Days(month, date => Day(
                    date,
                    [],
                    [
                        .. db
                            .Deviations.Where(row => row.Date == date)
                            .Select(row => new
                            {
                                row.Hour,
                                row.Interval,
                                row.Zone,
                            })
                            .Distinct()
                            .AsEnumerable()
                            .Select(place => new Deviation(
                                date,
                                place.Hour,
                                place.Interval,
                                "",
                                place.Zone,
                                Quantity.Zero,
                                null,
                                Cancelled: false
                            )),
                    ]
                )), new Dictionary<string, Quantity>());

    public DaySettlement Settle(SettledDay day, Focus focus) =>
        new(Facts, Day(day.Date, On<Demand>(day.Date)), Carry.Parse(day.Opening), focus);

    private static IEnumerable<TradeDay> Days(YearMonth month, Func<LocalDate, TradeDay> load) =>
        month
            .ToDateInterval()
            .Select(load)
            .Where(day => day.Dispatch.Count + day.Deviations.Count + day.Awards.Count + day.Bids.Count > 0);

    private TradeDay Day(LocalDate date, List<Demand> demand, List<Deviation>? deviations = null) =>
        new(
            date,
            On<Dispatch>(date),
            deviations ?? On<Deviation>(date),
            On<Congestion>(date),
            On<AncillaryAward>(date),
            On<AncillaryObligation>(date),
            demand,
            Editions.On(date).IsOf2001() ? On<BidStep>(date) : []
        );

    public List<T> In<T>(TradeHour hour)
        where T : class =>
        InForce(
            db.Table<T>()
                .Where(row =>
                    EF.Property<LocalDate>(row, nameof(hour.Date)) == hour.Date
                    && EF.Property<int>(row, nameof(hour.Hour)) == hour.Hour
                )
        );

    public List<T> On<T>(LocalDate date)
        where T : class =>
        InForce(db.Table<T>().Where(row => EF.Property<LocalDate>(row, nameof(Dispatch.Date)) == date));

    private List<T> InForce<T>(IQueryable<T> rows)
        where T : class => db.ScanAtVersion(rows, version).FindAll(row => row is not ICancellable { Cancelled: true });
}
