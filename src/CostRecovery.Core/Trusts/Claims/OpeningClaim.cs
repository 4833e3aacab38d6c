namespace CostRecovery.Core.Trusts;

/// <summary>
/// A claim that the earlier office verified. It keeps its place in the queue, and its cost cannot be claimed again.
/// </summary>
public sealed record OpeningClaim(
    string Id,
    Book Book,
    string Unit,
    YearMonth Month,
    LocalDate Submitted,
    Money Payable,
    Money Paid,
    string? Evidence,
    Instant? SynchronizedAt,
    string Sc,
    string Owner,
    LocalDate Cutover
) : IJournalled
{
    /// <summary>Without its statement or its time, it gets a key that no other claim can have.</summary>
    private string DuplicateKey =>
        Book switch
        {
            Book.Emissions when Evidence is not null => EmissionsClaim.KeyOf(Unit, Month, Evidence),
            Book.Startup when SynchronizedAt is { } time => StartupClaim.KeyOf(Unit, time),
            _ => $"\n{Id}",
        };

    public Judgement Judgement()
    {
        var step = new Working(
            "Payable",
            $"as the earlier office verified it. It had paid {Paid} by the cutover on {Cutover.Iso()}",
            "",
            $"{Payable}",
            Trust.Of(Book).Sections.Submission
        );
        return new(
            Book,
            Id,
            Unit,
            Payee: Sc,
            Owner,
            Month,
            Submitted,
            Verified: Cutover,
            DuplicateKey,
            Rejection: null,
            HeldFor: null,
            Payable,
            new Workings([step])
        );
    }

    /// <summary>
    /// Its judgement posts the whole cost. This takes off what was paid, and moves the rest to the opening balances.
    /// </summary>
    public JournalEntry ToEntry() =>
        new(
            Book,
            Cutover,
            new Source(SourceKind.OpeningClaim, Id),
            $"Paid on {Id} before cutover",
            SourceDigest: "",
            [
                new(Account.ClaimsPayable(Sc), Paid),
                new(Opening.Balances, Payable - Paid),
                new(new Account(AccountKind.ClaimCosts), -Payable),
            ]
        );
}
