namespace CostRecovery.Core.Market;

/// <summary>The creditworthiness surcharge (11.2.12). It raises a positive clearing price and never a bid, so a seller gets the greater of the two.</summary>
internal readonly record struct Surcharge(Quantity Percent)
{
    // A percentage in millionths.
    private const long Whole = 100_000_000;

    public Money On(Money amount) => Money.Round((Int128)amount.Cents * Percent.Millionths, Whole);

    public Money On(Quantity units, Money price) =>
        Money.Round((Int128)units.Millionths * price.Cents * At(price).Millionths, (Int128)Quantity.Scale * Whole);

    /// <summary>What a bid earns beyond the price and its surcharge.</summary>
    public Money AbovePrice(Quantity units, Money bid, Money price) =>
        Money.Round(
            units.Millionths
                * Int128.Max(0, (Int128)bid.Cents * Whole - (Int128)price.Cents * (Whole + At(price).Millionths)),
            (Int128)Quantity.Scale * Whole
        );

    public Quantity At(Money price) => price > Money.Zero ? Percent : Quantity.Zero;
}
