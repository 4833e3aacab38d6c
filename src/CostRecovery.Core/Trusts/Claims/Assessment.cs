namespace CostRecovery.Core.Trusts;

/// <summary>A claim is payable, rejected, or held for a missing input.</summary>
internal sealed record Assessment(Money Payable, Rejection? Rejection, string? HeldFor, IReadOnlyList<Working> Steps)
{
    public static Assessment Pay(Money payable, IReadOnlyList<Working> steps) =>
        new(payable, Rejection: null, HeldFor: null, steps);

    public static Assessment Reject(Rejection reason, string why, string section) =>
        new(Money.Zero, reason, HeldFor: null, [new("Rejected", why, "", reason.Code(), section)]);

    public static Assessment Hold(string missing, string section) =>
        new(
            Money.Zero,
            Rejection: null,
            HeldFor: missing,
            [new("Held", $"it waits for {missing}", "", "held", section)]
        );
}
