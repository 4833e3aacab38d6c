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
    private readonly GasPortfolios portfolios = new(portfolios.Where(deal => deal.Mmbtu > Quantity.Zero));

    internal LocalDate? TrustsBegin { get; } = tariff.TrustsBegin;

    internal Units Units { get; } = new(resources);

    internal GasPrice? ProxyOn(LocalDate date) => gasPrices.GasOn(date);

    internal IReadOnlyList<GasTransaction> Portfolio(Resource unit, YearMonth month) =>
        [.. portfolios.Of(unit.Owner, unit.Sc, month)];
}
