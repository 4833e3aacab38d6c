namespace CostRecovery.Core.Trusts;

/// <summary>The reference data against which claims are judged.</summary>
public sealed class ClaimFacts(Tariff tariff, IEnumerable<Resource> resources, IEnumerable<GasPrice> gasPrices, IEnumerable<GasTransaction> portfolios)
{
    private readonly List<GasPrice> gasPrices = [.. gasPrices.Where(day => day.Price is not null).OrderBy(day => day.Date)];
    private readonly ILookup<(string, YearMonth), GasTransaction> portfolios =
        portfolios.Where(deal => deal.Mmbtu > Quantity.Zero).ToLookup(deal => (deal.Owner, deal.Date.ToYearMonth()));

    internal LocalDate? TrustsBegin { get; } = tariff.TrustsBegin;

    internal Units Units { get; } = new(resources);

    /// <summary>The latest gas price on or before the day (2.5.23.3.4).</summary>
    internal GasPrice? ProxyOn(LocalDate date) => gasPrices.FindLast(day => day.Date <= date);

    internal IReadOnlyList<GasTransaction> Portfolio(string owner, YearMonth month) => [.. portfolios[(owner, month)]];
}
