using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

/// <summary>
/// Builds what is on file for hour 10 of a date. Gas costs 5.00, and GAS burns 10,000 Btu/kWh, so its Proxy Price and
/// its cost-based bid are both 10 × 5 + 6 = 56.00.
/// </summary>
internal sealed class Bidding(string date, params Resource[] units)
{
    private readonly List<BidStep> bids = [];
    private readonly List<Schedule> schedules = [];
    private readonly List<Requirement> requirements = [];
    private readonly List<Congestion> congestion = [];

    public HeatRatePoint[] HeatRates { get; init; } = [HeatRate("GAS", mw: 100, btuPerKwh: 10_000)];

    public GasPrice[] GasPrices { get; init; } = [GasFrom("2001-01-01", 5)];

    public MarketFacts Facts => new(new Tariff([]), units, HeatRates, GasPrices, emergencies: []);

    public BidHour Hour => new(new TradeHour(Day(date), 10), bids, schedules, requirements, congestion);

    public Bidding Bid(string unit, decimal from, decimal to, decimal price) =>
        Add(bids, Step(date, unit, from, to, price));

    public Bidding Bid(string unit, decimal from, decimal to, BidPrice price) =>
        Add(bids, Step(date, unit, from, to, price));

    public Bidding Schedule(string unit, decimal mw, decimal? available = null, decimal? selfProvided = null) =>
        Add(schedules, new(Day(date), Hour: 10, unit, Many(mw), IfFiled(available), IfFiled(selfProvided)));

    public Bidding Require(decimal mw, string zone = "NORTH") =>
        Add(requirements, new(Day(date), Hour: 10, zone, Many(mw)));

    public Bidding Congested(string zone) => Add(congestion, new(Day(date), Hour: 10, zone, Cancelled: false));

    private static Quantity? IfFiled(decimal? mw) => mw is { } filed ? Many(filed) : null;

    private Bidding Add<T>(List<T> rows, T row)
    {
        rows.Add(row);
        return this;
    }
}
