namespace CostRecovery.Core.Market;

/// <summary>The most that a price may be, and how that came about.</summary>
internal sealed record PriceLimit(Money Price, Working Step);

/// <summary>
/// What the edition in force allows in one hour: the limit, the surcharge, who may set a price, and who is paid as bid.
/// </summary>
internal sealed class HourRules
{
    private const string SystemResource = "a system resource";

    // An unknown limit holds the month only if the hour has something to price.
    private readonly Lazy<PriceLimit?> limit;

    public HourRules(TradeHour hour, MarketFacts facts, Carry carry)
    {
        Hour = hour;
        Start = hour.Start;
        Edition = Editions.On(hour.Date);
        IsEmergency = facts.Emergencies.Any(emergency => emergency.OverlapsHour(Start));
        Surcharge = new Surcharge(facts.Tariff.ValueOn(Parameter.SurchargePercent, hour.Date));
        MaxBidLevel = Edition == Edition.October2002 ? facts.Tariff.PriceOn(Parameter.MaxBidLevel, hour.Date) : null;
        limit = new(() => FindLimit(facts, carry));
    }

    public TradeHour Hour { get; }

    public Instant Start { get; }

    public Edition Edition { get; }

    /// <summary>Any declared stage overlaps the hour.</summary>
    public bool IsEmergency { get; }

    public bool IsPricedByProxy => IsEmergency && Edition.IsOf2001();

    public Surcharge Surcharge { get; }

    /// <summary>The soft cap (28.1.2), in the one edition that has it.</summary>
    public Money? MaxBidLevel { get; }

    /// <summary>The limit on the energy price, if the hour has one.</summary>
    public PriceLimit? Limit => limit.Value;

    /// <summary>Why a dispatched bid cannot set the price (2.5.23.3.8, 28.1.2), or null if it can.</summary>
    public string? BarToSetting(Dispatch row, Resource unit) =>
        row.Local ? "out of merit order" : BarToBidPayment(unit) ?? BarAboveCap(row.BidPrice);

    /// <summary>Why an award cannot set its service's price (2.5.27.7.4), or null if it can.</summary>
    public string? BarToSetting(AncillaryAward award, Resource unit) =>
        BarToAncillaryBidPayment(unit) ?? BarAboveCap(award.BidPrice);

    /// <summary>
    /// Why the resource's energy is deemed to take the price (2.5.23.3.8, 11.2.4.1), or null if it may be paid as bid.
    /// </summary>
    public string? BarToBidPayment(Resource unit) =>
        Edition switch
        {
            Edition.June2001 when unit.Kind == ResourceKind.Load => "a load",
            Edition.October2002 when unit.Kind == ResourceKind.SystemResource => SystemResource,
            _ => BarToAncillaryBidPayment(unit),
        };

    /// <summary>
    /// As for energy, except that loads count, and in the 2002 edition system resources too (2.5.27.7.4).
    /// </summary>
    public string? BarToAncillaryBidPayment(Resource unit) =>
        Edition switch
        {
            Edition.June2001 when unit.Kind == ResourceKind.SystemResource => SystemResource,
            Edition.June2001 when !unit.Agreement => "no agreement",
            _ => null,
        };

    private string? BarAboveCap(Money bid) => bid > MaxBidLevel ? "above the maximum bid level" : null;

    private PriceLimit? FindLimit(MarketFacts facts, Carry carry) =>
        Edition switch
        {
            Edition.Base => FixedLimit("Breakpoint", Parameter.Breakpoint, facts.Tariff),
            Edition.June2001 when !IsEmergency => NonEmergencyLimit.In(Hour, Start, facts, carry),
            Edition.October2002 => FixedLimit("Maximum bid level", Parameter.MaxBidLevel, facts.Tariff),
            _ => null,
        };

    private PriceLimit FixedLimit(string name, Parameter parameter, Tariff tariff)
    {
        var price = tariff.PriceOn(parameter, Hour.Date);
        var formula = $"in force under {Edition.InWords()}";
        return new PriceLimit(price, new Working($"{name}, $/MWh", formula, "", $"{price}", parameter.Section));
    }
}
