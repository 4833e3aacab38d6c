namespace CostRecovery.Core.Banking;

/// <summary>
/// One movement of cash as the books have it, and as the bank should show it: a receipt, interest, or all that one
/// advice or refund paid.
/// </summary>
/// <param name="Key">Such as "receipt R-1".</param>
/// <param name="Posted">Later than its own date, if that was in a closed month.</param>
/// <param name="Names">What a bank entry may call it.</param>
public sealed record CashItem(
    string Key,
    Source Source,
    LocalDate Date,
    LocalDate Posted,
    Money Amount,
    string Sc,
    IReadOnlyList<string> Names
)
{
    public const string OpeningKey = "opening cash";

    /// <summary>
    /// The run or correcting entry in whose payment file it goes. A bank may debit such a file as one sum.
    /// </summary>
    public string? Batch { get; init; }

    /// <summary>The key of the item that it takes back.</summary>
    public string? Reverses { get; init; }

    /// <summary>Whether it is money paid out to an SC, or the return of such money.</summary>
    public bool IsPayout { get; init; }

    /// <summary>The cash at a cutover, or a correction of it. No bank entry shows either.</summary>
    public bool IsOpening => Key.StartsWith(OpeningKey, StringComparison.Ordinal);
}
