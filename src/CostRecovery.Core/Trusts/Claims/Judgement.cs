namespace CostRecovery.Core.Trusts;

/// <summary>What the rules make of a claim. Verification freezes it: later changes to prices or resources leave it as it is.</summary>
public sealed record Judgement(
    Book Book,
    string Claim,
    string Unit,
    string Payee,
    YearMonth CostMonth,
    LocalDate Submitted,
    LocalDate? Verified,
    string DuplicateKey,
    Rejection? Rejection,
    string? HeldFor,
    Money Payable,
    Workings Workings) : IJournalled
{
    public bool IsFinal => Verified is not null && HeldFor is null;

    public ClaimStatus Status(Money paid) => this switch
    {
        { Rejection: not null } => ClaimStatus.Rejected,
        { HeldFor: not null } => ClaimStatus.Held,
        { Verified: null } => ClaimStatus.Submitted,
        _ when paid >= Payable => ClaimStatus.Paid,
        _ => paid > Money.Zero ? ClaimStatus.PartPaid : ClaimStatus.Verified,
    };

    /// <summary>A claim is owed from the day it is verified.</summary>
    public JournalEntry ToEntry() => new(
        Book,
        Verified ?? throw new InvalidOperationException($"Claim {Claim} is not verified."),
        new Source(SourceKind.Claim, Claim),
        Rejection is { } reason ? $"Claim {Claim} rejected: {reason.Code()}" : $"Claim {Claim} verified for {Unit}, {CostMonth.Iso()}",
        new Digest().Add(Unit).Add(Payee).Add(CostMonth).Add(Submitted).Add(DuplicateKey).Add(Rejection?.Code()).Add(HeldFor).Add(Payable).Add(Workings).Finish(),
        Rejection is null ? JournalEntry.Transfer(Payable, new Account(AccountKind.ClaimCosts), Account.ClaimsPayable(Payee)) : []);
}
