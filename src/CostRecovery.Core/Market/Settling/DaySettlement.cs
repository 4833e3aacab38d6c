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
        (this.facts, this.day, Opening, Closing) = (facts, day, opening, opening.Copy());
        (charges, duties) = (new DayCharges(day.Date, focus), new DutyRules(facts, tracedResource));
        zones =
        [
            .. facts
                .Units.AllRows.Select(unit => unit.Zone)
                .Union(day.Deviations.Select(row => row.Zone))
                .Union(opening.Zones.Keys.Except([Carry.AnyOtherZone]))
                .Order(StringComparer.Ordinal),
        ];

        // Rows are put in order, so that a tie for the margin names the same unit however they were filed.
        var dispatch = day
            .Dispatch.OrderBy(row => row.Resource, StringComparer.Ordinal)
            .ThenBy(row => row.Step)
            .ToLookup(row => (row.Hour, row.Interval));
        var (deviations, demand, bids) = (
            day.Deviations.ToLookup(row => (row.Hour, row.Interval)),
            day.Demand.ToLookup(row => row.Hour),
            day.Bids.ToLookup(row => row.Hour)
        );
        var hours = TradeHour.Of(day.Date).ToList();
        foreach (var hour in hours)
        {
            var (rules, first) = (new HourRules(hour, facts, Closing), prices.Count);
            var weights = new HourDemand(demand[hour.Hour], demand[null], hours.Count);
            charges.Hour = hour.Hour;
            foreach (
                var key in Enumerable
                    .Range(1, TradeHour.Intervals)
                    .Select(interval => (hour.Hour, interval))
                    .Where(key => dispatch.Contains(key) || deviations.Contains(key))
            )
            {
                SettleInterval(rules, key.interval, dispatch[key], deviations[key], weights);
            }

            SettleHour(rules, [.. prices.Skip(first).Select(price => price.Posted)], bids[hour.Hour]);
        }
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

    private Resource Unit(string id) =>
        units.TryGetValue(id, out var unit) ? unit : units[id] = facts.Unit(id, day.Date);

    private void SettleInterval(
        HourRules rules,
        int interval,
        IEnumerable<Dispatch> dispatch,
        IEnumerable<Deviation> deviations,
        HourDemand demand
    )
    {
        var stack = stacks[(rules.Hour.Hour, interval)] = [
            .. dispatch.Select(row => new StackRow(
                row,
                Unit(row.Resource),
                row.Local ? "out of merit order" : rules.BarToSetting(Unit(row.Resource), row.BidPrice)
            )),
        ];

        // A congested zone is priced alone, and all the others together (2.5.23.1).
        var alone = day.Congestion.Where(row => row.Hour == rules.Hour.Hour).Select(row => row.Zone).ToHashSet();
        var pricing = new EnergyPricing(facts, rules, interval);
        var priced = zones
            .GroupBy(zone => alone.Contains(zone) ? zone : null)
            .SelectMany(area => pricing.Price([.. area], stack, Closing))
            .OrderBy(zone => zone.Posted.Zone, StringComparer.Ordinal)
            .ToList();
        prices.AddRange(priced);
        priced.ForEach(zone => Closing.Zones[zone.Posted.Zone] = zone.Posted.Price.Cents);
        if (priced.Find(zone => zone.SetBy is not null && !alone.Contains(zone.Posted.Zone)) is { } shared)
        {
            Closing.Zones[Carry.AnyOtherZone] = shared.Posted.Price.Cents;
        }

        charges.Interval = interval;
        var byZone = priced.ToDictionary(zone => zone.Posted.Zone, zone => zone.Posted.Price);
        foreach (var sale in new EnergyCharges(rules, charges, byZone, demand).Settle(stack, deviations))
        {
            duties.Accepted(rules, sale, byZone[sale.Stack.Unit.Zone]);
        }
    }

    private void SettleHour(HourRules rules, List<IntervalPrice> posted, IEnumerable<BidStep> bids)
    {
        // A zone's hourly proxy price is the mean of its intervals that were priced by proxy.
        var hourlyProxy = posted
            .Where(price => price.Rule is PriceRule.Proxy or PriceRule.ProxyBid)
            .GroupBy(price => price.Zone)
            .Max(zone => (Money?)Money.Round(zone.Sum(price => price.Price).Cents, zone.Count()));
        if (hourlyProxy is { } peak && NonEmergencyLimit.Counts(rules.Start, facts.Emergencies))
        {
            Closing.Peaks[rules.Start.ToUnixTimeSeconds()] = peak.Cents;
        }

        foreach (var step in bids)
        {
            duties.Offered(
                rules,
                step,
                Unit(step.Resource),
                posted.Where(price => price.Zone == Unit(step.Resource).Zone).Min(price => (Money?)price.Price)
            );
        }

        charges.Interval = 0;
        foreach (
            var service in day
                .Awards.Where(award => award.Hour == rules.Hour.Hour)
                .GroupBy(award => award.Service, award => (Award: award, Unit: Unit(award.Resource)))
                .OrderBy(service => service.Key)
        )
        {
            var price = AncillaryPricing.Price(rules, service.Key, service, hourlyProxy, Closing);
            servicePrices.Add(price);
            Closing.Services[service.Key.Code()] = price.Price.Cents;
            foreach (
                var (award, unit, paid, payers) in AncillaryCharges.Settle(
                    rules,
                    charges,
                    price,
                    service,
                    [.. day.Obligations.Where(row => row.Hour == price.Hour && row.Service == service.Key)]
                )
            )
            {
                duties.Awarded(rules, price, award, unit, paid, payers);
            }
        }
    }
}
