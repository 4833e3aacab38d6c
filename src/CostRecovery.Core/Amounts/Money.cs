using System.Globalization;

namespace CostRecovery.Core.Amounts;

/// <summary>US dollars, in whole cents. Positive is due to the ISO.</summary>
public readonly record struct Money(long Cents) : IComparable<Money>
{
    public static Money Zero => default;

    public Fraction Exact => new(Cents, 100);

    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);

    public static Money operator -(Money a, Money b) => new(a.Cents - b.Cents);

    public static Money operator -(Money a) => new(-a.Cents);

    public static bool operator <(Money a, Money b) => a.Cents < b.Cents;

    public static bool operator >(Money a, Money b) => a.Cents > b.Cents;

    public static bool operator <=(Money a, Money b) => a.Cents <= b.Cents;

    public static bool operator >=(Money a, Money b) => a.Cents >= b.Cents;

    /// <summary>To the cent, half away from zero.</summary>
    public static Money Round(Fraction dollars) => new(dollars.RoundToUnits(2));

    public static Money Max(Money a, Money b) => a > b ? a : b;

    public static Money Min(Money a, Money b) => a < b ? a : b;

    public int CompareTo(Money other) => Cents.CompareTo(other.Cents);

    public decimal ToDecimal() => Cents * 0.01m;

    public override string ToString() => ToDecimal().ToString("N2", CultureInfo.InvariantCulture);
}
