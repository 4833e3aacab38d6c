using System.Numerics;

namespace CostRecovery.Core.Controls;

/// <summary>Exact comparisons with a threshold. A figure that lies on its threshold is no exception.</summary>
internal static class Ratios
{
    private static readonly Fraction Hundred = new(100, 1);

    public static bool IsOver(this Fraction figure, Fraction limit) => Fraction.Max(limit, figure) != limit;

    /// <summary>Over so many times the yardstick, or under its inverse. Anything strays from nothing.</summary>
    public static bool StraysFrom(this Fraction figure, Fraction yardstick, Quantity ratio) =>
        figure.IsOver(yardstick * ratio.Exact) || yardstick.IsOver(figure * ratio.Exact);

    /// <summary>Such as "1,000 times" or "0.5 times".</summary>
    public static string Times(Fraction figure, Fraction yardstick) => $"{(figure / yardstick).Show(0, 3)} times";

    /// <summary>Rounded, since it is only read.</summary>
    public static Fraction Percent(Fraction part, Fraction whole, int decimals) =>
        new((Hundred * part / whole).RoundToUnits(decimals), BigInteger.Pow(10, decimals));
}
