namespace CostRecovery.Core.Participants;

/// <summary>Owners' gas transactions, as they count for each unit (2.5.23.3.5, 2.5.23.3.7.6).</summary>
public sealed class GasPortfolios(IEnumerable<GasTransaction> transactions)
{
    private readonly ILookup<(string Owner, YearMonth Month), GasTransaction> byOwnerAndMonth = transactions.ToLookup(
        deal => (deal.Owner, deal.Date.ToYearMonth())
    );

    /// <summary>
    /// What ISO staff or the SC itself filed. An owner may work through rival SCs, and one's filing must neither show
    /// in the other's claim nor move it.
    /// </summary>
    public IEnumerable<GasTransaction> Of(string owner, string sc, YearMonth month) =>
        byOwnerAndMonth[(owner, month)].Where(deal => deal.Sc is null || deal.Sc == sc);
}
