namespace CostRecovery.Core.Trusts;

/// <summary>The reference data against which claims are judged.</summary>
public sealed class ClaimFacts(
    Tariff tariff,
    IEnumerable<Resource> resources,
    IEnumerable<GasPrice> gasPrices,
    IEnumerable<GasTransaction> portfolios
)
{
    private readonly GasPrices gasPrices = new(gasPrices);
    private readonly ILookup<(string, YearMonth), GasTransaction> portfolios = portfolios
        .Where(deal => deal.Mmbtu > Quantity.Zero)
        .ToLookup(deal => (deal.Owner, deal.Date.ToYearMonth()));

    internal LocalDate? TrustsBegin { get; } = tariff.TrustsBegin;

    internal Units Units { get; } = new(resources);

    internal GasPrice? ProxyOn(LocalDate date) => gasPrices.GasOn(date);

    internal IReadOnlyList<GasTransaction> Portfolio(string owner, YearMonth month) => [.. portfolios[(owner, month)]];
}
