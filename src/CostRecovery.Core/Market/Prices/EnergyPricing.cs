namespace CostRecovery.Core.Market;

public enum PriceRule
{
    Proxy,
    ProxyBid,
    Marginal,
    Carried,
    Limit,
}

/// <summary>A zone's posted price for ten minutes. It leaves the surcharge out.</summary>
/// <param name="NeedsReview">An emergency with no proxy unit incremented, for which the tariff gives no cap.</param>
public sealed record IntervalPrice(
    LocalDate Date,
    int Hour,
    int Interval,
    string Zone,
    Money Price,
    PriceRule Rule,
    Money? Limit,
    bool IsEmergency,
    bool NeedsReview
)
{
    public string Settlement { get; init; } = "";

    public string Reason =>
        Rule switch
        {
            PriceRule.Proxy => "the highest Proxy Price among the gas units incremented in this emergency",
            PriceRule.ProxyBid =>
                "the highest bid among the gas units incremented in this emergency, which was below that unit's Proxy Price",
            PriceRule.Marginal => "the marginal bid that was eligible to set the price",
            PriceRule.Carried => "the zone's last posted price, since no eligible bid was dispatched",
            _ => "the limit, since the price would have been above it",
        };
}

/// <summary>A dispatch row with its unit, and what kept it from setting the price, if anything.</summary>
public sealed record StackRow(Dispatch Row, Resource Unit, string? Bar);

/// <summary>A price with the row that set it and its workings, which name units and so are for ISO staff.</summary>
public sealed record PricedZone(IntervalPrice Posted, StackRow? SetBy, Func<Workings> Explain);

/// <summary>The interval price (2.5.23.1 to 2.5.23.3, 28.1.2).</summary>
internal sealed class EnergyPricing(MarketFacts facts, HourRules rules, int interval)
{
    /// <summary>Prices zones that share one price, from their dispatch.</summary>
    public IEnumerable<PricedZone> Price(IReadOnlyList<string> area, IReadOnlyList<StackRow> stack, Carry carry)
    {
        var counted = stack.Where(row => !row.Row.Local && area.Contains(row.Unit.Zone)).ToList();
        var eligible = counted.FindAll(row => row.Bar is null);
        var byProxy = rules.IsPricedByProxy ? ByProxy(eligible) : null;
        var shared = byProxy ?? Marginal(eligible, counted.Sum(row => row.Row.Mwh));
        foreach (var zone in area)
        {
            var found = shared ?? Carried(zone, carry);
            var (price, rule) =
                byProxy is null && rules.Limit?.Limit is { } limit && found.Price > limit
                    ? (limit, PriceRule.Limit)
                    : (found.Price, found.Rule);
            var posted = new IntervalPrice(
                rules.Hour.Date,
                rules.Hour.Hour,
                interval,
                zone,
                price,
                rule,
                rules.Limit?.Limit,
                rules.IsEmergency,
                rules.IsPricedByProxy && byProxy is null
            );
            yield return new PricedZone(posted, found.SetBy, () => Explain(posted, found, area));
        }
    }

    /// <summary>2.5.23.3.1.1: in an emergency, gas units' costs cap the price, and a lower marginal bid undercuts them.</summary>
    private Finding? ByProxy(List<StackRow> eligible)
    {
        var units = (
            from row in eligible
            where row.Row.IsIncrement
            let proxy = ProxyPrice.Of(facts, row.Unit, row.Row.Date, row.Row.Mw)
            where proxy is not null
            select (Stack: row, Bid: row.Row.BidPrice, Proxy: proxy)
        ).ToList();
        if (units.Count == 0)
        {
            return null;
        }

        var dearest = units.MaxBy(unit => (unit.Bid, unit.Proxy.Price));
        var undercuts = dearest.Bid < dearest.Proxy.Price;
        var setter = undercuts ? dearest : units.MaxBy(unit => unit.Proxy.Price);
        return new Finding(
            undercuts ? setter.Bid : setter.Proxy.Price,
            undercuts ? PriceRule.ProxyBid : PriceRule.Proxy,
            setter.Stack,
            () =>
                [
                    new(
                        "Highest bid of a proxy unit, $/MWh",
                        $"{dearest.Stack.Unit.Id}'s, which is {(undercuts ? "below" : "not below")} its own Proxy Price of {dearest.Proxy.Price}",
                        "",
                        $"{dearest.Bid}",
                        "2.5.23.3.1.1",
                        WorkingTable.Of(
                            units,
                            ("Unit", u => u.Stack.Unit.Id),
                            ("MW", u => $"{u.Stack.Row.Mw}"),
                            ("Bid", u => $"{u.Bid}"),
                            ("Proxy Price", u => $"{u.Proxy.Price}")
                        )
                    ),
                    .. setter.Proxy.Steps,
                ]
        );
    }

    private static Finding? Marginal(List<StackRow> eligible, Quantity net)
    {
        var up = eligible.Where(row => row.Row.IsIncrement).MaxBy(row => row.Row.BidPrice);
        var down = eligible.Where(row => row.Row.Mwh < Quantity.Zero).MinBy(row => row.Row.BidPrice);
        if ((up is null || (down?.Row.BidPrice > up.Row.BidPrice && net < Quantity.Zero) ? down : up) is not { } setter)
        {
            return null;
        }

        return new Finding(setter.Row.BidPrice, PriceRule.Marginal, setter, () => [
                new(
                    "Marginal bid, $/MWh",
                    setter == up ? $"the highest eligible increment, {setter.Unit.Id}'s"
                        : up is null
                            ? $"the lowest eligible decrement, {setter.Unit.Id}'s, since no eligible bid was incremented"
                        : $"the lowest eligible decrement, {setter.Unit.Id}'s, since it is above the highest increment of {up.Row.BidPrice} and the area's dispatch nets to {net} MWh",
                    "",
                    $"{setter.Row.BidPrice}",
                    "2.5.23.2"
                ),
            ]);
    }

    private Finding Carried(string zone, Carry carry) =>
        carry.Zones.TryGetValue(zone, out var cents) || carry.Zones.TryGetValue(Carry.AnyOtherZone, out cents)
            ? new Finding(new Money(cents), PriceRule.Carried, null, () =>
                [
                    new(
                        "Last posted price, $/MWh",
                        $"{zone}'s own, since no eligible bid was dispatched",
                        "",
                        $"{new Money(cents)}",
                        "2.5.23.2"
                    ),
                ]
            )
            : throw new MissingInputException(
                $"a first price in {zone}: {rules.Hour}, interval {interval} has no eligible dispatch, and no earlier price to carry"
            );

    private Workings Explain(IntervalPrice posted, Finding found, IReadOnlyList<string> area) =>
        new([
            new(
                "Area",
                $"the zones that share this price in {(rules.IsEmergency ? "an emergency" : "an ordinary")} hour under {rules.Edition.InWords()}",
                "",
                string.Join(", ", area),
                "2.5.23.1"
            ),
            .. found.Steps(),
            .. rules.Limit is { } limit ? [limit.Step] : Array.Empty<Working>(),
            new(
                "Price, $/MWh",
                posted.Reason
                    + (
                        posted.NeedsReview
                            ? ". No proxy unit was incremented, so the tariff gives no cap, and the interval is flagged for review"
                            : ""
                    ),
                "",
                $"{posted.Price}",
                "2.5.23.3"
            ),
        ]);

    private sealed record Finding(Money Price, PriceRule Rule, StackRow? SetBy, Func<IEnumerable<Working>> Steps);
}
