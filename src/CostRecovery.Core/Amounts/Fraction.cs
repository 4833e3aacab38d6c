using System.Globalization;
using System.Numerics;

namespace CostRecovery.Core.Amounts;

/// <summary>
/// An exact ratio. Every formula is worked in these, so the only rounding is the one that its rule names.
/// </summary>
public sealed record Fraction
{
    private readonly BigInteger numerator;
    private readonly BigInteger denominator;

    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this.numerator = numerator / common;
        this.denominator = denominator / common;
    }

    public static Fraction Zero { get; } = new(0, 1);

    public static Fraction One { get; } = new(1, 1);

    public static Fraction Of(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var digits = new decimal(bits[0], bits[1], bits[2], decimal.IsNegative(value), scale: 0);
        return new Fraction((BigInteger)digits, BigInteger.Pow(10, value.Scale));
    }

    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + new Fraction(-b.numerator, b.denominator);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.numerator * b.numerator, a.denominator * b.denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.numerator * b.denominator, a.denominator * b.numerator);

    public static Fraction Max(Fraction a, Fraction b) => (a - b).numerator.Sign >= 0 ? a : b;

    public static Fraction Min(Fraction a, Fraction b) => (a - b).numerator.Sign <= 0 ? a : b;

    /// <summary>
    /// The value in units of its last decimal, rounded half away from zero: 1.005 to two decimals is 101.
    /// </summary>
    public long RoundToUnits(int decimals)
    {
        var units = BigInteger.DivRem(numerator * BigInteger.Pow(10, decimals), denominator, out var remainder);
        var isHalfOrMore = BigInteger.Abs(remainder) * 2 >= denominator;
        return (long)(isHalfOrMore ? units + numerator.Sign : units);
    }

    /// <summary>For workings: between the given numbers of decimals, cut and ended with "…" when more follow.</summary>
    public string Show(int leastDecimals, int mostDecimals)
    {
        var scale = BigInteger.Pow(10, mostDecimals);
        var units = BigInteger.DivRem(BigInteger.Abs(numerator) * scale, denominator, out var remainder);
        var digits = (units % scale).ToString(CultureInfo.InvariantCulture).PadLeft(mostDecimals, '0');
        digits = remainder.IsZero ? digits.TrimEnd('0').PadRight(leastDecimals, '0') : digits + "…";
        var whole = (units / scale).ToString("N0", CultureInfo.InvariantCulture);
        var sign = numerator.Sign < 0 ? "-" : "";
        return digits.Length == 0 ? $"{sign}{whole}" : $"{sign}{whole}.{digits}";
    }

    public override string ToString() => Show(0, 6);
}
