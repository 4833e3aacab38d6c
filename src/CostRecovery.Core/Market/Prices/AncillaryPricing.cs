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
        IEnumerable<(AncillaryAward Award, Resource Unit)> awards,
        Money? hourlyProxy,
        Carry carry
    )
    {
        var limit = rules is { Edition: Edition.June2001, IsEmergency: true } ? hourlyProxy : rules.Limit?.Limit;
        var marginal = awards
            .Where(each =>
                each.Award.Mw > Quantity.Zero
                && (rules.BarToAncillaryBidPayment(each.Unit) ?? rules.AboveCap(each.Award.BidPrice)) is null
            )
            .Max(each => (Money?)each.Award.BidPrice);
        var price = marginal
            ?? (
                carry.Services.TryGetValue(service.Code(), out var cents)
                    ? new Money(cents)
                    : throw new MissingInputException(
                        $"a first price for {service.Code()}: {rules.Hour} has no eligible award, and no earlier price to carry"
                    )
            );
        return price > limit
            ? new ServicePrice(rules.Hour.Date, rules.Hour.Hour, service, limit.Value, PriceRule.Limit, limit)
            : new ServicePrice(
                rules.Hour.Date,
                rules.Hour.Hour,
                service,
                price,
                marginal is null ? PriceRule.Carried : PriceRule.Marginal,
                limit
            );
    }
}
