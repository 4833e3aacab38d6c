using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

/// <summary>
/// Builds one trade date. A row is in the first interval of hour 10, from 09:00 to 10:00, unless it says otherwise.
/// Gas costs 5.00, so GAS-10's fuel costs 50.00 a MWh and GAS-12's 60.00. With the O&amp;M adder their Proxy Prices are
/// 52.00 and 62.00 in the edition of May 2001, and 56.00 and 66.00 after it.
/// </summary>
internal sealed class Trading(string date)
{
    private readonly List<Dispatch> dispatch = [];
    private readonly List<Deviation> deviations = [];
    private readonly List<Congestion> congestion = [];
    private readonly List<AncillaryAward> awards = [];
    private readonly List<AncillaryObligation> obligations = [];
    private readonly List<Demand> demand = [];
    private readonly List<BidStep> bids = [];

    public List<Resource> Units { get; init; } =
    [
        Generator("G1", sc: "A"),
        Generator("G2", sc: "B"),
        Generator("S1", sc: "C", zone: "SOUTH"),
        GasUnit("GAS-10", sc: "A"),
        GasUnit("GAS-12", sc: "B"),
        Import("IMPORT"),
        Generator("LOAD") with
        {
            Kind = ResourceKind.Load,
        },
        Generator("SYSTEM-UNIT") with
        {
            Kind = ResourceKind.SystemUnit,
        },
        Generator("UNSIGNED") with
        {
            Agreement = false,
        },
    ];

    public List<HeatRatePoint> HeatRates { get; init; } =
    [HeatRate("GAS-10", mw: 100, btuPerKwh: 10_000), HeatRate("GAS-12", mw: 100, btuPerKwh: 12_000)];

    public List<GasPrice> GasPrices { get; init; } = [GasFrom("2001-01-01", 5)];

    public List<Emergency> Emergencies { get; init; } = [];

    public List<TariffOrder> Orders { get; init; } = [];

    public Carry Opening { get; init; } = Carry.Nothing;

    public MarketFacts Facts => new(new Tariff(Orders), Units, HeatRates, GasPrices, Emergencies);

    public TradeDay Rows => new(Date, dispatch, deviations, congestion, awards, obligations, demand, bids);

    private LocalDate Date => Day(date);

    public Trading Dispatch(
        string unit,
        decimal mwh,
        decimal bid,
        int hour = 10,
        int interval = 1,
        int step = 1,
        decimal mw = 50,
        bool local = false,
        BidKind kind = BidKind.Offered
    ) =>
        Add(
            dispatch,
            new(Date, hour, interval, unit, step, Many(mwh), Usd(bid), Many(mw), local, kind, Cancelled: false)
        );

    public Trading Deviation(string sc, decimal mwh, string zone = "NORTH", decimal? cover = null, int interval = 1)
    {
        Quantity? coverMwh = cover is { } offered ? Many(offered) : null;
        return Add(deviations, new(Date, Hour: 10, interval, sc, zone, Many(mwh), coverMwh, Cancelled: false));
    }

    public Trading Congested(string zone, int hour = 10) => Add(congestion, new(Date, hour, zone, Cancelled: false));

    public Trading Award(string unit, decimal mw, decimal bid, int hour = 10, Service service = Service.Spinning) =>
        Add(awards, new(Date, hour, service, unit, Many(mw), Usd(bid), Cancelled: false));

    public Trading Obligation(string sc, decimal mw, int hour = 10, Service service = Service.Spinning) =>
        Add(obligations, new(Date, hour, service, sc, Many(mw)));

    /// <param name="hour">Null for a daily total.</param>
    public Trading Demand(string sc, decimal mwh, int? hour = 10, DemandKind kind = DemandKind.Metered) =>
        Add(demand, new(sc, Date, hour, kind, Many(mwh)));

    public Trading Bid(string unit, decimal price, decimal from = 0, decimal to = 100) =>
        Add(bids, Step(date, unit, from, to, price));

    public Trading Bid(string unit, BidPrice price) => Add(bids, Step(date, unit, from: 0, to: 100, price));

    public Trading Emergency(int stage = 2, string from = "09:00", string to = "10:00", bool cancelled = false) =>
        Add(Emergencies, new(stage, Pacific(date, from), Pacific(date, to), cancelled));

    /// <summary>From this trade date, unless another is given.</summary>
    public Trading Order(Parameter parameter, decimal value, string? from = null) =>
        Add(Orders, new(Day(from ?? date), parameter.Name, Many(value)));

    /// <summary>A later date, with the same reference data and what this one carries to it.</summary>
    public Trading Then(string later) =>
        new(later)
        {
            Units = Units,
            HeatRates = HeatRates,
            GasPrices = GasPrices,
            Emergencies = Emergencies,
            Orders = Orders,
            Opening = Settle().Closing,
        };

    public DaySettlement Settle(Focus? focus = null) => new(Facts, Rows, Opening, focus);

    /// <summary>The month of this date, and of any later ones.</summary>
    public MonthSettlement SettleMonth(string? traced = null, params Trading[] later)
    {
        TradeDay[] days = [Rows, .. later.Select(day => day.Rows)];
        var monthsDemand = days.SelectMany(day => day.Demand).SumBy(row => row.Sc, row => row.Mwh);
        return new MonthSettlement(Date.ToYearMonth(), Facts, Opening, days, monthsDemand, traced);
    }

    private Trading Add<T>(List<T> rows, T row)
    {
        rows.Add(row);
        return this;
    }
}
