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

    /// <summary>The same rounding of a ratio of cents, without the cost of a <see cref="Fraction"/>: a market month takes millions.</summary>
    public static Money Round(Int128 cents, Int128 divisor)
    {
        var (whole, remainder) = Int128.DivRem(cents, divisor);
        return new((long)(Int128.Abs(remainder) * 2 >= divisor ? whole + Int128.Sign(cents) : whole));
    }

    public static Money Max(Money a, Money b) => a > b ? a : b;

    public static Money Min(Money a, Money b) => a < b ? a : b;

    public static Money Abs(Money amount) => Max(amount, -amount);

    /// <summary>This price on so many units, to the cent.</summary>
    public Money Times(Quantity units) => Round((Int128)Cents * units.Millionths, Quantity.Scale);

    public int CompareTo(Money other) => Cents.CompareTo(other.Cents);

    public decimal ToDecimal() => Cents * 0.01m;

    public override string ToString() => ToDecimal().ToString("N2", CultureInfo.InvariantCulture);
}
