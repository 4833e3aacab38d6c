namespace CostRecovery.Core.Bids;

/// <summary>MW to seven decimals, in which a tenth of any range is exact.</summary>
internal readonly record struct ExactMw(long TenMillionths)
{
    public ExactMw(Quantity mw)
        : this(mw.Millionths * Segments.Count) { }

    public Fraction Exact => new(TenMillionths, Quantity.Scale * Segments.Count);

    public Quantity Rounded => new(Exact.RoundToUnits(6));

    public static ExactMw operator +(ExactMw a, ExactMw b) => new(a.TenMillionths + b.TenMillionths);

    public static ExactMw operator -(ExactMw a, ExactMw b) => new(a.TenMillionths - b.TenMillionths);

    public static bool operator <(ExactMw a, ExactMw b) => a.TenMillionths < b.TenMillionths;

    public static bool operator >(ExactMw a, ExactMw b) => b < a;

    public static bool operator <=(ExactMw a, ExactMw b) => a.TenMillionths <= b.TenMillionths;

    public static bool operator >=(ExactMw a, ExactMw b) => b <= a;
}
