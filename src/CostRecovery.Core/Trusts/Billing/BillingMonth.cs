namespace CostRecovery.Core.Trusts;

/// <summary>
/// A month to charge or to correct: its rate, the demand now on file, and what each SC was billed for it before.
/// </summary>
public sealed record BillingMonth(
    YearMonth Month,
    Rate Rate,
    IReadOnlyList<Demand> Demand,
    IReadOnlyDictionary<string, BilledSoFar> Billed
)
{
    /// <summary>Set where the rate in force was found wrong too late to replace it.</summary>
    public RevisedRate? RateCorrection { get; init; }

    internal Rate RightRate => RateCorrection?.Rate ?? Rate;
}

/// <summary>The sum of one SC's charge, correction and rate difference lines for one month.</summary>
public sealed record BilledSoFar(Money Amount, IReadOnlyDictionary<LocalDate, Quantity> MwhByDay)
{
    public static BilledSoFar Nothing { get; } = new(Money.Zero, new Dictionary<LocalDate, Quantity>());

    internal Quantity Mwh => MwhByDay.Sum(day => day.Value);
}
