namespace CostRecovery.Core.Amounts;

/// <summary>What a unit measures. Electric energy and a fuel's heat are apart: only a heat rate links them.</summary>
public enum Dimension
{
    /// <summary>A bare scale, such as thousands.</summary>
    None,
    Energy,
    Power,
    Heat,
    Mass,
    Dollars,

    /// <summary>It has no heat until the gas's heat content is known.</summary>
    GasVolume,
    OtherCurrency,
    Other,
}

/// <summary>A unit, or one unit for each of another.</summary>
/// <param name="Size">In MWh, MW, MMBtu, pounds and dollars.</param>
public sealed record MeasureUnit(Fraction Size, Dimension Of, Dimension Per = Dimension.None)
{
    public static MeasureUnit One { get; } = new(Fraction.One, Dimension.None);

    public static MeasureUnit MegawattHour { get; } = new(Fraction.One, Dimension.Energy);

    public static MeasureUnit Megawatt { get; } = new(Fraction.One, Dimension.Power);

    /// <summary>The same as a dekatherm.</summary>
    public static MeasureUnit Mmbtu { get; } = new(Fraction.One, Dimension.Heat);

    public static MeasureUnit Therm { get; } = Mmbtu.Times(0.1m);

    public static MeasureUnit Pound { get; } = new(Fraction.One, Dimension.Mass);

    public static MeasureUnit ShortTon { get; } = Pound.Times(2000);

    public static MeasureUnit Dollar { get; } = new(Fraction.One, Dimension.Dollars);

    public static MeasureUnit Cent { get; } = Dollar.Times(0.01m);

    public MeasureUnit Times(decimal scale) => this with { Size = Size * Fraction.Of(scale) };

    public MeasureUnit ForEach(MeasureUnit other) => new(Size / other.Size, Of, other.Of);

    /// <summary>Null where no exact conversion exists.</summary>
    public UnitConversion? To(MeasureUnit wanted)
    {
        if (Of == Dimension.None && Per == Dimension.None)
        {
            return new UnitConversion(Size);
        }

        return wanted.Per == Dimension.None ? ToPlain(wanted) : ToRatio(wanted);
    }

    private UnitConversion? ToPlain(MeasureUnit wanted)
    {
        var factor = Size / wanted.Size;
        return (Of, wanted.Of) switch
        {
            _ when Per != Dimension.None => null,
            _ when Of == wanted.Of => new UnitConversion(factor),
            (Dimension.Power, Dimension.Energy) => new UnitConversion(factor, OverTime.PowerToEnergy),
            (Dimension.Energy, Dimension.Power) => new UnitConversion(factor, OverTime.EnergyToPower),
            _ => null,
        };
    }

    /// <summary>A price is often labelled by half its unit: in cents, per therm, or just therm.</summary>
    private UnitConversion? ToRatio(MeasureUnit wanted)
    {
        var isPrice = wanted.Of == Dimension.Dollars;
        if (Per != Dimension.None)
        {
            var isAlike = Of == wanted.Of || (isPrice && Of == Dimension.None);
            return isAlike && IsSameBasis(Per, wanted.Per) ? new UnitConversion(Size / wanted.Size) : null;
        }

        if (isPrice && Of == Dimension.Dollars)
        {
            return new UnitConversion(Size);
        }

        return isPrice && IsSameBasis(Of, wanted.Per) ? Dollar.ForEach(this).To(wanted) : null;
    }

    /// <summary>Capacity is sold by the hour, so a price for a MW is one for a MWh.</summary>
    private static bool IsSameBasis(Dimension a, Dimension b) =>
        a == b || (a is Dimension.Energy or Dimension.Power && b is Dimension.Energy or Dimension.Power);
}
