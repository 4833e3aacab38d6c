namespace CostRecovery.Core.Market;

/// <summary>What the edition in force allows in one hour: the limit, the surcharge, who may set a price, and who is paid as bid.</summary>
internal sealed class HourRules
{
    private readonly Lazy<(Money Limit, Working Step)?> limit;

    public HourRules(TradeHour hour, MarketFacts facts, Carry carry)
    {
        (Hour, Start, Edition) = (hour, hour.Start, Editions.On(hour.Date));
        IsEmergency = facts.Emergencies.Any(emergency => NonEmergencyLimit.Overlaps(emergency, Start));
        Surcharge = new Surcharge(facts.Tariff.ValueOn(Parameter.SurchargePercent, hour.Date));
        MaxBidLevel = Edition == Edition.October2002 ? facts.Tariff.PriceOn(Parameter.MaxBidLevel, hour.Date) : null;

        (Money, Working) Fixed(string label, Parameter parameter) =>
            (
                facts.Tariff.PriceOn(parameter, hour.Date),
                new(
                    $"{label}, $/MWh",
                    $"in force under {Edition.InWords()}",
                    "",
                    $"{facts.Tariff.PriceOn(parameter, hour.Date)}",
                    parameter.Section
                )
            );
        limit = new(() =>
            Edition switch
            {
                Edition.Base => Fixed("Breakpoint", Parameter.Breakpoint),
                Edition.June2001 when !IsEmergency => NonEmergencyLimit.In(hour, Start, facts, carry),
                Edition.October2002 => Fixed("Maximum bid level", Parameter.MaxBidLevel),
                _ => null,
            }
        );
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
    public (Money Limit, Working Step)? Limit => limit.Value;

    /// <summary>Why an energy bid cannot set the price (2.5.23.3.8, 28.1.2), or null if it can.</summary>
    public string? BarToSetting(Resource unit, Money bid) => BarToBidPayment(unit) ?? AboveCap(bid);

    /// <summary>Why the resource's energy is deemed to take the price (2.5.23.3.8, 11.2.4.1), or null if it may be paid as bid.</summary>
    public string? BarToBidPayment(Resource unit) =>
        Edition switch
        {
            Edition.June2001 when unit.Kind == ResourceKind.Load => "a load",
            Edition.October2002 when unit.Kind == ResourceKind.SystemResource => "a system resource",
            _ => BarToAncillaryBidPayment(unit),
        };

    /// <summary>As for energy, except that loads count, and in the 2002 edition system resources too (2.5.27.7.4).</summary>
    public string? BarToAncillaryBidPayment(Resource unit) =>
        Edition != Edition.June2001 ? null
        : unit.Kind == ResourceKind.SystemResource ? "a system resource"
        : unit.Agreement ? null
        : "no agreement";

    public string? AboveCap(Money bid) => bid > MaxBidLevel ? "above the maximum bid level" : null;
}
