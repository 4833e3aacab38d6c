using System.Globalization;

namespace CostRecovery.Core.Amounts;

/// <summary>A measurement or gas price, to six decimals. The unit is in the name of whatever holds it.</summary>
public readonly record struct Quantity(long Millionths)
{
    internal const long Scale = 1_000_000;

    public static Quantity Zero => default;

    public Fraction Exact => new(Millionths, Scale);

    public static Quantity operator +(Quantity a, Quantity b) => new(a.Millionths + b.Millionths);

    public static Quantity operator -(Quantity a, Quantity b) => new(a.Millionths - b.Millionths);

    public static bool operator <(Quantity a, Quantity b) => a.Millionths < b.Millionths;

    public static bool operator >(Quantity a, Quantity b) => a.Millionths > b.Millionths;

    public static Quantity Max(Quantity a, Quantity b) => a > b ? a : b;

    public static Quantity Min(Quantity a, Quantity b) => a < b ? a : b;

    public static Quantity Whole(long units) => new(units * Scale);

    /// <summary>With three decimals, as meters are read, or all six where the last three matter.</summary>
    public decimal ToDecimal() => Millionths % 1000 == 0 ? Millionths / 1000 * 0.001m : Millionths * 0.000001m;

    public override string ToString() => ToDecimal().ToString("#,0.######", CultureInfo.InvariantCulture);
}
