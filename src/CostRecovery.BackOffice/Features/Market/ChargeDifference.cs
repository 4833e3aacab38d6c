namespace CostRecovery.BackOffice.Features.Market;

/// <summary>An SC's total of one charge for a month, as two settlements give it.</summary>
internal sealed record ChargeDifference(string Sc, MarketCharge Charge, Money Before, Money After)
{
    public Money Difference => After - Before;

    /// <summary>The totals that differ, by SC and charge.</summary>
    public static List<ChargeDifference> Between(
        IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> before,
        IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> after
    )
    {
        ChargeDifference Of((string Sc, MarketCharge Charge) key) =>
            new(key.Sc, key.Charge, before.GetValueOrDefault(key), after.GetValueOrDefault(key));

        var keys = before
            .Keys.Union(after.Keys)
            .OrderBy(key => key.Sc, StringComparer.Ordinal)
            .ThenBy(key => key.Charge);
        return [.. keys.Select(Of).Where(total => total.Before != total.After)];
    }
}
