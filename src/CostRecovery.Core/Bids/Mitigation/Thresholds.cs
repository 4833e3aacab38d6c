namespace CostRecovery.Core.Bids;

/// <summary>
/// An increase of 200%, or of so many dollars, whichever is less. Of a price that is not positive, only the dollars
/// count.
/// </summary>
public static class Thresholds
{
    /// <summary>Appendix A 3.1.1.</summary>
    public static Money Conduct(Money reference) => Above(reference, dollars: 100);

    /// <summary>Appendix A 3.2.1.</summary>
    public static Money Impact(Money price) => Above(price, dollars: 50);

    private static Money Above(Money price, int dollars)
    {
        var inDollars = new Money(dollars * 100);
        var increase = price > Money.Zero ? Money.Min(new Money(2 * price.Cents), inDollars) : inDollars;
        return price + increase;
    }
}
