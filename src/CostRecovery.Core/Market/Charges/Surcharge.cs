namespace CostRecovery.Core.Market;

/// <summary>
/// The creditworthiness surcharge (11.2.12). It raises a positive clearing price and never a bid, so a seller gets the
/// greater of the two.
/// </summary>
internal readonly record struct Surcharge(Quantity Percent)
{
    // In millionths, as the percentage is.
    private const long HundredPercent = 100 * Quantity.Scale;

    public Money On(Money amount) => Money.Round((Int128)amount.Cents * Percent.Millionths, HundredPercent);

    public Money On(Quantity units, Money price) => Times(units, ScaledSurcharge(price));

    /// <summary>What a bid earns beyond the price and its surcharge.</summary>
    public Money AbovePrice(Quantity units, Money bid, Money price)
    {
        var excess = Scaled(bid) - Scaled(price) - ScaledSurcharge(price);
        return Times(units, Int128.Max(0, excess));
    }

    public Quantity PercentAt(Money price) => price > Money.Zero ? Percent : Quantity.Zero;

    /// <summary>
    /// A price in a unit so small that any percentage of it is whole, and only the amount is rounded.
    /// </summary>
    private static Int128 Scaled(Money price) => (Int128)price.Cents * HundredPercent;

    private static Money Times(Quantity units, Int128 scaledPrice) =>
        Money.Round(units.Millionths * scaledPrice, Quantity.Scale * HundredPercent);

    private Int128 ScaledSurcharge(Money price) => (Int128)price.Cents * PercentAt(price).Millionths;
}
