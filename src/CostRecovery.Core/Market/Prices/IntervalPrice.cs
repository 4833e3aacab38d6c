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
            PriceRule.ProxyBid => "the highest bid among the gas units incremented in this emergency, "
                + "which was below that unit's Proxy Price",
            PriceRule.Marginal => "the marginal bid that was eligible to set the price",
            PriceRule.Carried => "the zone's last posted price, since no eligible bid was dispatched",
            _ => "the limit, since the price would have been above it",
        };

    /// <summary>The simple mean, to the cent.</summary>
    internal static Money Mean(IReadOnlyList<IntervalPrice> prices) =>
        Money.Round(prices.Sum(price => price.Price).Cents, prices.Count);
}

/// <summary>A dispatch row with its unit, and what kept it from setting the price, if anything.</summary>
public sealed record StackRow(Dispatch Row, Resource Unit, string? Bar);

/// <summary>A price with the row that set it and its workings, which name units and so are for ISO staff.</summary>
public sealed record PricedZone(IntervalPrice Posted, StackRow? SetBy, Func<Workings> Explain);
