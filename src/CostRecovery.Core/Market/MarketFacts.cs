namespace CostRecovery.Core.Market;

/// <summary>The reference data against which the market is priced.</summary>
public sealed class MarketFacts(
    Tariff tariff,
    IEnumerable<Resource> resources,
    IEnumerable<HeatRatePoint> heatRates,
    IEnumerable<GasPrice> gasPrices,
    IEnumerable<Emergency> emergencies
)
{
    private readonly ILookup<string, HeatRatePoint> heatRates = heatRates.ToLookup(point => point.Unit);
    private readonly GasPrices gasPrices = new(gasPrices);
    private readonly Dictionary<(string Unit, LocalDate Date), HeatRateCurve?> curves = [];

    public Tariff Tariff => tariff;

    public Units Units { get; } = new(resources);

    public IReadOnlyList<Emergency> Emergencies { get; } =
    [.. emergencies.Where(emergency => !emergency.Cancelled).OrderBy(emergency => emergency.End)];

    internal Resource Unit(string id, LocalDate date) =>
        Units.On(id, date) ?? throw new MissingInputException($"a resources row for {id} in force on {date.Iso()}");

    /// <summary>
    /// The curve of a proxy unit: a gas-fired must-offer generator with filed heat rates. Null for any other.
    /// </summary>
    internal HeatRateCurve? ProxyCurve(Resource unit, LocalDate date) =>
        unit is { Kind: ResourceKind.Generator, Fuel: Fuel.Gas, MustOffer: true } ? Curve(unit, date) : null;

    internal HeatRateCurve? Curve(Resource unit, LocalDate date)
    {
        if (!curves.TryGetValue((unit.Id, date), out var curve))
        {
            curve = LatestCurve(unit.Id, date);
            curves[(unit.Id, date)] = curve;
        }

        return curve;
    }

    internal Quantity? FindGasOn(LocalDate date) => gasPrices.GasOn(date)?.Price;

    internal Quantity GasOn(LocalDate date) =>
        FindGasOn(date) ?? throw new MissingInputException($"a gas price on or before {date.Iso()}");

    internal Quantity NoxOn(LocalDate date) =>
        gasPrices.NoxOn(date) ?? throw new MissingInputException($"a NOx price on or before {date.Iso()}");

    /// <summary>
    /// The points that share an effective date are one filing, and it replaces the one before it whole.
    /// </summary>
    private HeatRateCurve? LatestCurve(string unit, LocalDate date)
    {
        var filed = heatRates[unit].Where(point => point.Effective is null || point.Effective <= date);
        var latest = filed.GroupBy(point => point.Effective).OrderBy(filing => filing.Key).LastOrDefault();
        return latest is null ? null : new HeatRateCurve(latest);
    }
}
