using System.Globalization;
using System.Numerics;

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

    /// <summary>
    /// The same rounding of a ratio of cents, without the cost of a <see cref="Fraction"/>: a market month takes
    /// millions.
    /// </summary>
    public static Money Round(Int128 cents, Int128 divisor)
    {
        // Nearly all fit in 64 bits, which divide much faster.
        if (Int128.Abs(cents) <= long.MaxValue && divisor <= long.MaxValue)
        {
            return new(Nearest((long)cents, (long)divisor));
        }

        return new((long)Nearest(cents, divisor));
    }

    public static Money Max(Money a, Money b) => a > b ? a : b;

    public static Money Min(Money a, Money b) => a < b ? a : b;

    public static Money Abs(Money amount) => Max(amount, -amount);

    /// <summary>This price on so many units, to the cent.</summary>
    public Money Times(Quantity units) => Round(Math.BigMul(Cents, units.Millionths), Quantity.Scale);

    public int CompareTo(Money other) => Cents.CompareTo(other.Cents);

    public decimal ToDecimal() => Cents * 0.01m;

    public override string ToString() => ToDecimal().ToString("N2", CultureInfo.InvariantCulture);

    private static T Nearest<T>(T cents, T divisor)
        where T : IBinaryInteger<T>, ISignedNumber<T>
    {
        var (whole, remainder) = T.DivRem(cents, divisor);
        var isHalfOrMore = T.Abs(remainder) >= divisor - T.Abs(remainder);
        return isHalfOrMore ? whole + T.CopySign(T.One, cents) : whole;
    }
}
