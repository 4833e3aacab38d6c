namespace CostRecovery.Tests.Simulation;

/// <summary>A verified claim, or a market advice less what was set off, in cents.</summary>
internal sealed class ModelClaim(string id, string sc, YearMonth costMonth, YearMonth submitted, long payable)
{
    public string Id => id;

    public string Sc => sc;

    public YearMonth CostMonth => costMonth;

    public YearMonth Submitted => submitted;

    public long Payable { get; set; } = payable;

    public long Paid { get; set; }

    /// <summary>The part of its cost that an opening recovery stands for.</summary>
    public long Covered { get; set; }

    public long Outstanding => Math.Max(0, Payable - Paid);

    public long Overpaid => Math.Max(0, Paid - Payable);
}
