namespace CostRecovery.Core.Trusts;

/// <summary>
/// What the rules make of a claim. Verification freezes it: later changes to prices or resources leave it as it is.
/// </summary>
/// <param name="Verified">The day of the decision, which may also be a rejection or a withdrawal.</param>
public sealed record Judgement(
    Book Book,
    string Claim,
    string Unit,
    string Payee,
    string Owner,
    YearMonth CostMonth,
    LocalDate Submitted,
    LocalDate? Verified,
    string DuplicateKey,
    Rejection? Rejection,
    string? HeldFor,
    Money Payable,
    Workings Workings
) : IJournalled
{
    public bool IsFinal => Verified is not null && HeldFor is null;

    /// <summary>Why the claim is rejected, withdrawn or held, in words.</summary>
    public string? Why => Rejection is null && HeldFor is null ? null : Workings.Steps[^1].Formula;

    /// <summary>The decision, as it completes "the claim was".</summary>
    public string Outcome =>
        Rejection switch
        {
            null => $"verified for {Payable}",
            Trusts.Rejection.Withdrawn => "withdrawn",
            { } reason => $"rejected ({reason.Code()})",
        };

    public ClaimStatus Status(Money paid) =>
        this switch
        {
            { Rejection: Trusts.Rejection.Withdrawn } => ClaimStatus.Withdrawn,
            { Rejection: not null } => ClaimStatus.Rejected,
            { HeldFor: not null } => ClaimStatus.Held,
            { Verified: null } => ClaimStatus.Submitted,
            _ when paid >= Payable => ClaimStatus.Paid,
            _ when paid > Money.Zero => ClaimStatus.PartPaid,
            _ => ClaimStatus.Verified,
        };

    /// <summary>A claim is owed from the day it is verified.</summary>
    public JournalEntry ToEntry()
    {
        if (Verified is not { } verified)
        {
            throw new InvalidOperationException($"Claim {Claim} is not verified.");
        }

        var description = Rejection switch
        {
            null => $"Claim {Claim} verified for {Unit}, {CostMonth.Iso()}",
            Trusts.Rejection.Withdrawn => $"Claim {Claim} withdrawn",
            { } reason => $"Claim {Claim} rejected: {reason.Code()}",
        };
        var digest = new Digest()
            .Add(Unit)
            .Add(Payee)
            .Add(Owner)
            .Add(CostMonth)
            .Add(Submitted)
            .Add(DuplicateKey)
            .Add(Rejection?.Code())
            .Add(HeldFor)
            .Add(Payable)
            .Add(Workings)
            .Finish();
        var postings = Rejection is null
            ? JournalEntry.Transfer(Payable, new Account(AccountKind.ClaimCosts), Account.ClaimsPayable(Payee))
            : [];
        return new(Book, verified, new Source(SourceKind.Claim, Claim), description, digest, postings);
    }
}
