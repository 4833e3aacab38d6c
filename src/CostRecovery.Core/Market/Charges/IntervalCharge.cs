namespace CostRecovery.Core.Market;

/// <summary>
/// One rounded amount. <paramref name="Interval"/> is 0 for an hourly charge, and <paramref name="Item"/> is the
/// resource, zone or service.
/// </summary>
public sealed record IntervalCharge(
    LocalDate Date,
    int Hour,
    int Interval,
    string Sc,
    MarketCharge Charge,
    string Item,
    Money Amount,
    string Numbers
)
{
    /// <summary>The MWh or MW, where the charge is on a quantity at a price.</summary>
    public Quantity? Units { get; init; }

    public Money? Price { get; init; }

    public Working Step
    {
        get
        {
            var terms = ChargeTerms.Of(Charge);
            var label = Item.Length == 0 ? terms.Title : $"{terms.Title}, {Item}";
            return new Working(label, terms.Formula, Numbers, $"{Amount}", terms.Section);
        }
    }
}
