namespace CostRecovery.BackOffice.Verifying;

public enum Recomputed
{
    Rate,
    Invoice,
    Claim,
    PaymentRun,
    MarketMonth,
}

/// <summary>What was worked out again, and where it differs from what is stored.</summary>
/// <param name="Notes">What was taken as given, and what an earlier release did otherwise.</param>
public sealed record Recomputation(
    IReadOnlyDictionary<Recomputed, int> Counts,
    IReadOnlyList<string> Differences,
    IReadOnlyList<string> Notes
)
{
    public string Summary =>
        $"Recomputed {Count(Recomputed.Rate)}, {Count(Recomputed.Invoice)}, {Count(Recomputed.Claim)}, "
        + $"{Count(Recomputed.PaymentRun)} and {Count(Recomputed.MarketMonth)}. "
        + (Differences.Count == 0 ? "None differs." : $"Differences found: {Differences.Count}.");

    private string Count(Recomputed kind) =>
        Sentence.Count(Counts.GetValueOrDefault(kind), kind.Code().Replace('-', ' '));
}
