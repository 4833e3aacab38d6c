namespace CostRecovery.Core.Market;

/// <summary>Prices and settles one trade date, hour by hour as they pass.</summary>
public sealed class DaySettlement
{
    private readonly MarketFacts facts;
    private readonly TradeDay day;
    private readonly DayCharges charges;
    private readonly DutyRules duties;
    private readonly List<string> zones;
    private readonly Dictionary<string, Resource> units = [];
    private readonly List<PricedZone> prices = [];
    private readonly List<ServicePrice> servicePrices = [];
    private readonly Dictionary<(int Hour, int Interval), List<StackRow>> stacks = [];

    /// <exception cref="MissingInputException">Nothing is ever taken as zero in its place.</exception>
    public DaySettlement(
        MarketFacts facts,
        TradeDay day,
        Carry opening,
        Focus? focus = null,
        string? tracedResource = null
    )
    {
        this.facts = facts;
        this.day = day;
        Opening = opening;
        Closing = opening.Copy();
        charges = new DayCharges(day.Date, focus);
        duties = new DutyRules(facts, tracedResource);
        zones = KnownZones();
        SettleHours();
    }

    public LocalDate Date => day.Date;

    public Carry Opening { get; }

    public Carry Closing { get; }

    public IReadOnlyList<PricedZone> Prices => prices;

    public IReadOnlyList<ServicePrice> ServicePrices => servicePrices;

    public IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> Totals => charges.Totals;

    /// <summary>The single charges that were in focus.</summary>
    public IReadOnlyList<IntervalCharge> Charges => charges.Kept;

    public IEnumerable<Duty> Duties => duties.Duties;

    internal IReadOnlyDictionary<string, Money> Traced => duties.Traced;

    public IReadOnlyList<StackRow> StackOf(int hour, int interval) => stacks.GetValueOrDefault((hour, interval)) ?? [];

    private List<string> KnownZones()
    {
        var ofUnits = facts.Units.AllRows.Select(unit => unit.Zone);
        var ofDeviations = day.Deviations.Select(row => row.Zone);
        var pricedBefore = Opening.Zones.Keys.Except([Carry.AnyOtherZone]);
        return [.. ofUnits.Union(ofDeviations).Union(pricedBefore).Order(StringComparer.Ordinal)];
    }

    private Resource Unit(string id)
    {
        if (!units.TryGetValue(id, out var unit))
        {
            unit = facts.Unit(id, day.Date);
            units[id] = unit;
        }

        return unit;
    }

    private void SettleHours()
    {
        // Rows are put in order, so that a tie for the margin names the same unit however they were filed.
        var dispatch = day
            .Dispatch.OrderBy(row => row.Resource, StringComparer.Ordinal)
            .ThenBy(row => row.Step)
            .ToLookup(row => (row.Hour, row.Interval));
        var deviations = day.Deviations.ToLookup(row => (row.Hour, row.Interval));
        var demand = day.Demand.ToLookup(row => row.Hour);
        var bids = day.Bids.ToLookup(row => row.Hour);
        var hours = TradeHour.Of(day.Date).ToList();
        foreach (var hour in hours)
        {
            var rules = new HourRules(hour, facts, Closing);
            var hourDemand = new HourDemand(hourly: demand[hour.Hour], daily: demand[null], hours.Count);
            var earlierPrices = prices.Count;
            charges.Hour = hour.Hour;
            foreach (var interval in Enumerable.Range(1, TradeHour.Intervals))
            {
                var key = (hour.Hour, interval);
                if (dispatch.Contains(key) || deviations.Contains(key))
                {
                    SettleInterval(rules, interval, dispatch[key], deviations[key], hourDemand);
                }
            }

            var posted = prices.Skip(earlierPrices).Select(price => price.Posted).ToList();
            var hourlyProxy = HighestHourlyProxy(posted);
            CarryPeak(rules, hourlyProxy);
            ReviewBids(rules, bids[hour.Hour], posted);
            SettleServices(rules, hourlyProxy);
        }
    }

    private void SettleInterval(
        HourRules rules,
        int interval,
        IEnumerable<Dispatch> dispatch,
        IEnumerable<Deviation> deviations,
        HourDemand demand
    )
    {
        var stack = dispatch.Select(row => ToStackRow(rules, row)).ToList();
        stacks[(rules.Hour.Hour, interval)] = stack;

        var congested = day.Congestion.Where(row => row.Hour == rules.Hour.Hour).Select(row => row.Zone).ToHashSet();
        var priced = PriceZones(rules, interval, stack, congested);
        prices.AddRange(priced);
        CarryPrices(priced, congested);

        charges.Interval = interval;
        var byZone = priced.ToDictionary(zone => zone.Posted.Zone, zone => zone.Posted.Price);
        var sales = new EnergyCharges(rules, charges, byZone, demand).Settle(stack, deviations);
        foreach (var sale in sales)
        {
            duties.ReviewSale(rules, sale, byZone[sale.Stack.Unit.Zone]);
        }
    }

    private StackRow ToStackRow(HourRules rules, Dispatch row)
    {
        var unit = Unit(row.Resource);
        return new StackRow(row, unit, rules.BarToSetting(row, unit));
    }

    /// <summary>A congested zone is priced alone, and all the others together (2.5.23.1).</summary>
    private List<PricedZone> PriceZones(HourRules rules, int interval, List<StackRow> stack, HashSet<string> congested)
    {
        var pricing = new EnergyPricing(facts, rules, interval);
        var areas = zones.GroupBy(zone => congested.Contains(zone) ? zone : null);
        var priced = areas.SelectMany(area => pricing.Price([.. area], stack, Closing));
        return [.. priced.OrderBy(zone => zone.Posted.Zone, StringComparer.Ordinal)];
    }

    private void CarryPrices(List<PricedZone> priced, HashSet<string> congested)
    {
        foreach (var zone in priced)
        {
            Closing.Zones[zone.Posted.Zone] = zone.Posted.Price.Cents;
        }

        var shared = priced.Find(zone => zone.SetBy is not null && !congested.Contains(zone.Posted.Zone));
        if (shared is not null)
        {
            Closing.Zones[Carry.AnyOtherZone] = shared.Posted.Price.Cents;
        }
    }

    /// <summary>A zone's hourly proxy price is the mean of its intervals that were priced by proxy.</summary>
    private static Money? HighestHourlyProxy(List<IntervalPrice> posted)
    {
        var byProxy = posted.Where(price => price.Rule is PriceRule.Proxy or PriceRule.ProxyBid);
        return byProxy.GroupBy(price => price.Zone).Max(zone => (Money?)IntervalPrice.Mean([.. zone]));
    }

    private void CarryPeak(HourRules rules, Money? hourlyProxy)
    {
        if (hourlyProxy is { } peak && NonEmergencyLimit.CanBeResetBy(rules.Start, facts.Emergencies))
        {
            Closing.Peaks[rules.Start.ToUnixTimeSeconds()] = peak.Cents;
        }
    }

    private void ReviewBids(HourRules rules, IEnumerable<BidStep> bids, List<IntervalPrice> posted)
    {
        var byZone = posted.ToLookup(price => price.Zone, price => (Money?)price.Price);
        foreach (var step in bids)
        {
            var unit = Unit(step.Resource);
            duties.ReviewBid(rules, step, unit, lowestPrice: byZone[unit.Zone].Min());
        }
    }

    private void SettleServices(HourRules rules, Money? hourlyProxy)
    {
        charges.Interval = 0;
        var awarded = day.Awards.Where(award => award.Hour == rules.Hour.Hour);
        var byService = awarded.GroupBy(award => award.Service, award => new UnitAward(award, Unit(award.Resource)));
        foreach (var awards in byService.OrderBy(awards => awards.Key))
        {
            var service = awards.Key;
            var price = AncillaryPricing.Price(rules, service, awards, hourlyProxy, Closing);
            servicePrices.Add(price);
            Closing.Services[service.Code()] = price.Price.Cents;

            var obligations = day.Obligations.Where(row => row.Hour == price.Hour && row.Service == service).ToList();
            var sales = new AncillaryCharges(rules, charges, price).Settle(awards, obligations);
            foreach (var sale in sales)
            {
                duties.ReviewAward(rules, sale, price.Limit);
            }
        }
    }
}
