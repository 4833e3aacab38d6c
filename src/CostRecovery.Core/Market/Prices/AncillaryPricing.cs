namespace CostRecovery.Core.Market;

/// <summary>A service's system-wide price for an hour, in $/MW.</summary>
public sealed record ServicePrice(LocalDate Date, int Hour, Service Service, Money Price, PriceRule Rule, Money? Limit)
{
    public string Settlement { get; init; } = "";

    public string Reason =>
        Rule switch
        {
            PriceRule.Marginal => "the highest eligible bid",
            PriceRule.Carried => "the last posted price, since no award was eligible to set one",
            _ => "the limit, since the price would have been above it",
        };
}

/// <summary>The Market Clearing Prices of ancillary services (2.5.27.7).</summary>
internal static class AncillaryPricing
{
    /// <param name="hourlyProxy">The highest hourly proxy price of any zone, if the hour has one.</param>
    public static ServicePrice Price(
        HourRules rules,
        Service service,
        IEnumerable<UnitAward> awards,
        Money? hourlyProxy,
        Carry carry
    )
    {
        var limit = rules is { Edition: Edition.June2001, IsEmergency: true } ? hourlyProxy : rules.Limit?.Price;
        var highestBid = HighestEligibleBid(rules, awards);
        var price = highestBid ?? Carried(rules.Hour, service, carry);
        var rule = highestBid is null ? PriceRule.Carried : PriceRule.Marginal;
        if (price > limit)
        {
            price = limit.Value;
            rule = PriceRule.Limit;
        }

        return new ServicePrice(rules.Hour.Date, rules.Hour.Hour, service, price, rule, limit);
    }

    private static Money? HighestEligibleBid(HourRules rules, IEnumerable<UnitAward> awards) =>
        awards
            .Where(each => each.Award.Mw > Quantity.Zero && rules.BarToSetting(each.Award, each.Unit) is null)
            .Max(each => (Money?)each.Award.BidPrice);

    private static Money Carried(TradeHour hour, Service service, Carry carry)
    {
        if (!carry.Services.TryGetValue(service.Code(), out var cents))
        {
            throw new MissingInputException(
                $"a first price for {service.Code()}: {hour} has no eligible award, and no earlier price to carry"
            );
        }

        return new Money(cents);
    }
}
