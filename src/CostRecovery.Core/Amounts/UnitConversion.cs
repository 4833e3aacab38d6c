namespace CostRecovery.Core.Amounts;

/// <summary>How a conversion depends on the time that a figure covers.</summary>
public enum OverTime
{
    No,
    PowerToEnergy,
    EnergyToPower,
}

/// <summary>From one unit to another, exactly.</summary>
public sealed record UnitConversion(Fraction Factor, OverTime Time = OverTime.No)
{
    public static UnitConversion None { get; } = new(Fraction.One);

    /// <summary>An average of 100 MW over 15 minutes is 25 MWh.</summary>
    public Fraction Apply(Fraction figure, int minutes) =>
        Time switch
        {
            OverTime.PowerToEnergy => figure * Factor * new Fraction(minutes, 60),
            OverTime.EnergyToPower => figure * Factor * new Fraction(60, minutes),
            _ => figure * Factor,
        };
}
