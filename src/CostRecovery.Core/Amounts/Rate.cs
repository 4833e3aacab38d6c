using System.Globalization;

namespace CostRecovery.Core.Amounts;

/// <summary>Dollars per MWh, to five decimals.</summary>
public readonly record struct Rate(long HundredThousandths)
{
    public Fraction Exact => new(HundredThousandths, 100_000);

    /// <summary>To five decimals, half away from zero.</summary>
    public static Rate Round(Fraction dollarsPerMwh) => new(dollarsPerMwh.RoundToUnits(5));

    public decimal ToDecimal() => HundredThousandths * 0.00001m;

    public override string ToString() => ToDecimal().ToString("N5", CultureInfo.InvariantCulture);
}
