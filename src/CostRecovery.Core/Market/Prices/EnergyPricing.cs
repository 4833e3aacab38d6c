namespace CostRecovery.Core.Market;

/// <summary>The interval price (2.5.23.1 to 2.5.23.3, 28.1.2).</summary>
internal sealed class EnergyPricing(MarketFacts facts, HourRules rules, int interval)
{
    private const string MarginalSection = "2.5.23.2";

    /// <summary>Prices zones that share one price, from their dispatch.</summary>
    public IEnumerable<PricedZone> Price(IReadOnlyList<string> area, IReadOnlyList<StackRow> stack, Carry carry)
    {
        var counted = stack.Where(row => !row.Row.Local && area.Contains(row.Unit.Zone)).ToList();
        var eligible = counted.FindAll(row => row.Bar is null);
        var byProxy = rules.IsPricedByProxy ? ByProxy(eligible) : null;
        var needsReview = rules.IsPricedByProxy && byProxy is null;
        var shared = byProxy ?? Marginal(eligible, netMwh: counted.Sum(row => row.Row.Mwh));
        foreach (var zone in area)
        {
            var found = shared ?? Carried(zone, carry);
            var posted = CutToLimit(Post(zone, found, needsReview));
            yield return new PricedZone(posted, found.SetBy, () => Explain(posted, found, area));
        }
    }

    /// <summary>An hour that is priced by proxy has no limit, so a Proxy Price is never cut.</summary>
    private static IntervalPrice CutToLimit(IntervalPrice found) =>
        found.Price > found.Limit ? found with { Price = found.Limit.Value, Rule = PriceRule.Limit } : found;

    private IntervalPrice Post(string zone, Finding found, bool needsReview) =>
        new(
            rules.Hour.Date,
            rules.Hour.Hour,
            interval,
            zone,
            found.Price,
            found.Rule,
            rules.Limit?.Price,
            rules.IsEmergency,
            needsReview
        );

    /// <summary>
    /// 2.5.23.3.1.1: in an emergency, gas units' costs cap the price, and a lower marginal bid undercuts them.
    /// </summary>
    private Finding? ByProxy(List<StackRow> eligible)
    {
        var rows = IncrementedProxyUnits(eligible);
        if (rows.Count == 0)
        {
            return null;
        }

        var highestBid = rows.MaxBy(row => (row.Bid, row.Proxy.Price));
        if (highestBid.IsBelowProxy)
        {
            return new Finding(highestBid.Bid, PriceRule.ProxyBid, highestBid.Stack, () => Steps(highestBid));
        }

        var highestProxy = rows.MaxBy(row => row.Proxy.Price);
        return new Finding(highestProxy.Proxy.Price, PriceRule.Proxy, highestProxy.Stack, () => Steps(highestProxy));

        Working[] Steps(ProxyRow setter) => [HighestBidStep(highestBid, rows), .. setter.Proxy.Steps];
    }

    private List<ProxyRow> IncrementedProxyUnits(List<StackRow> eligible)
    {
        var rows = new List<ProxyRow>();
        foreach (var each in eligible.Where(each => each.Row.IsIncrement))
        {
            if (ProxyPrice.Of(facts, each.Unit, each.Row.Date, each.Row.Mw) is { } proxy)
            {
                rows.Add(new ProxyRow(each, proxy));
            }
        }

        return rows;
    }

    private static Working HighestBidStep(ProxyRow highest, List<ProxyRow> rows)
    {
        var comparison = highest.IsBelowProxy ? "below" : "not below";
        var formula = $"{highest.Stack.Unit.Id}'s, which is {comparison} its own Proxy Price of {highest.Proxy.Price}";
        var table = WorkingTable.Of(
            rows,
            ("Unit", row => row.Stack.Unit.Id),
            ("MW", row => $"{row.Stack.Row.Mw}"),
            ("Bid", row => $"{row.Bid}"),
            ("Proxy Price", row => $"{row.Proxy.Price}")
        );
        return new Working("Highest bid of a proxy unit, $/MWh", formula, "", $"{highest.Bid}", "2.5.23.3.1.1", table);
    }

    private static Finding? Marginal(List<StackRow> eligible, Quantity netMwh)
    {
        var increment = eligible.Where(row => row.Row.IsIncrement).MaxBy(row => row.Row.BidPrice);
        var decrement = eligible.Where(row => row.Row.Mwh < Quantity.Zero).MinBy(row => row.Row.BidPrice);
        if (increment is null)
        {
            return decrement is null ? null : ByDecrement(decrement, () => "no eligible bid was incremented");
        }

        var highestBid = increment.Row.BidPrice;
        if (decrement is not null && decrement.Row.BidPrice > highestBid && netMwh < Quantity.Zero)
        {
            return ByDecrement(decrement, () =>
                $"it is above the highest increment of {highestBid} and the area's dispatch nets to {netMwh} MWh"
            );
        }

        return SetBy(increment, () => $"the highest eligible increment, {increment.Unit.Id}'s");
    }

    private static Finding ByDecrement(StackRow decrement, Func<string> reason) =>
        SetBy(decrement, () => $"the lowest eligible decrement, {decrement.Unit.Id}'s, since {reason()}");

    private static Finding SetBy(StackRow marginal, Func<string> formula)
    {
        var bid = marginal.Row.BidPrice;
        return new Finding(bid, PriceRule.Marginal, marginal, () => [Step()]);

        Working Step() => new("Marginal bid, $/MWh", formula(), "", $"{bid}", MarginalSection);
    }

    private Finding Carried(string zone, Carry carry)
    {
        if (carry.LastPriceIn(zone) is not { } price)
        {
            throw new MissingInputException(
                $"a first price in {zone}: {rules.Hour}, interval {interval} has no eligible dispatch, "
                    + "and no earlier price to carry"
            );
        }

        return new Finding(price, PriceRule.Carried, SetBy: null, () => [CarriedStep(zone, price)]);
    }

    private static Working CarriedStep(string zone, Money price)
    {
        var formula = $"{zone}'s own, since no eligible bid was dispatched";
        return new Working("Last posted price, $/MWh", formula, "", $"{price}", MarginalSection);
    }

    private Workings Explain(IntervalPrice posted, Finding found, IReadOnlyList<string> area)
    {
        Working[] limit = rules.Limit is null ? [] : [rules.Limit.Step];
        return new Workings([AreaStep(area), .. found.Steps(), .. limit, PriceStep(posted)]);
    }

    private Working AreaStep(IReadOnlyList<string> area)
    {
        var kindOfHour = rules.IsEmergency ? "an emergency" : "an ordinary";
        var formula = $"the zones that share this price in {kindOfHour} hour under {rules.Edition.InWords()}";
        return new Working("Area", formula, "", string.Join(", ", area), "2.5.23.1");
    }

    private static Working PriceStep(IntervalPrice posted)
    {
        var review = posted.NeedsReview
            ? ". No proxy unit was incremented, so the tariff gives no cap, and the interval is flagged for review"
            : "";
        return new Working("Price, $/MWh", posted.Reason + review, "", $"{posted.Price}", "2.5.23.3");
    }

    /// <summary>A price before any limit. Its steps are written only when they are asked for.</summary>
    private sealed record Finding(Money Price, PriceRule Rule, StackRow? SetBy, Func<IEnumerable<Working>> Steps);

    private readonly record struct ProxyRow(StackRow Stack, ProxyPrice Proxy)
    {
        public Money Bid => Stack.Row.BidPrice;

        public bool IsBelowProxy => Bid < Proxy.Price;
    }
}
