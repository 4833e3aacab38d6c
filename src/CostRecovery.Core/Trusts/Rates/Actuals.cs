namespace CostRecovery.Core.Trusts;

/// <summary>What had happened in a trust by a notice date.</summary>
/// <param name="BilledMwh">For each billed month, the MWh billed for it so far, corrections included.</param>
/// <param name="BilledTotal">Every invoice line so far, less credit notes and what stands written off.</param>
/// <param name="VerifiedCost">The payable total of verified claims as amended, by cost month.</param>
/// <param name="Interest">Interest, by the month it is dated in.</param>
/// <param name="Rates">The rate of each earlier month that has one: the right one, where it was corrected.</param>
public sealed record Actuals(
    IReadOnlyDictionary<YearMonth, Quantity> BilledMwh,
    Money BilledTotal,
    IReadOnlyDictionary<YearMonth, Money> VerifiedCost,
    IReadOnlyDictionary<YearMonth, Money> Interest,
    IReadOnlyDictionary<YearMonth, Rate> Rates,
    Opening? Opening = null
)
{
    /// <summary>The number of the entry that corrected each month's rate.</summary>
    public IReadOnlyDictionary<YearMonth, string> RatesCorrectedBy { get; init; } = new Dictionary<YearMonth, string>();

    /// <summary>What corrected rates will still credit or debit for months that are billed.</summary>
    public Money DifferencesToBill { get; init; }

    /// <summary>The numbers of the entries that corrected the opening recovery.</summary>
    public IReadOnlyList<string> OpeningCorrectedBy { get; init; } = [];

    /// <summary>The opening recovery stands in for such a month.</summary>
    internal bool IsBeforeCutover(YearMonth month) => Opening is not null && month <= Opening.BilledThrough;
}
