namespace CostRecovery.Core.Market;

internal readonly record struct Payer(string Sc, Money Amount);

/// <summary>Who paid a cost. What they did not pay of it fell to neutrality.</summary>
internal sealed record Payers(Money Cost, IReadOnlyList<Payer> Paid)
{
    public static Payers Nobody { get; } = new(Money.Zero, []);

    /// <param name="sold">
    /// What the sellers were paid at the price. The buyers may have been charged for only part of it.
    /// </param>
    public static Payers AtThePrice(Money sold, IEnumerable<Payer> charged)
    {
        var payers = charged.Where(payer => payer.Amount > Money.Zero).ToList();
        var paid = payers.Sum(payer => payer.Amount);
        return new Payers(Money.Max(sold, paid), payers);
    }
}
