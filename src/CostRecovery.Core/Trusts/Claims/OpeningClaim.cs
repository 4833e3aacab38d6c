namespace CostRecovery.Core.Trusts;

/// <summary>A claim that the earlier office verified. It keeps its place in the queue, and its cost cannot be claimed again.</summary>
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
    public Judgement Judgement() =>
        new(
            Book,
            Id,
            Unit,
            Sc,
            Owner,
            Month,
            Submitted,
            Cutover,
            Book == Book.Emissions && Evidence is not null ? EmissionsClaim.KeyOf(Unit, Month, Evidence)
                : Book == Book.Startup && SynchronizedAt is { } time ? StartupClaim.KeyOf(Unit, time)
                : $"\n{Id}",
            null,
            null,
            Payable,
            new Workings([
                new(
                    "Payable",
                    $"as the earlier office verified it. It had paid {Paid} by the cutover on {Cutover.Iso()}",
                    "",
                    $"{Payable}",
                    Trust.Of(Book).Sections.Submission
                ),
            ])
        );

    /// <summary>Its judgement posts the whole cost. This takes off what was paid, and moves the rest to the opening balances.</summary>
    public JournalEntry ToEntry() =>
        new(
            Book,
            Cutover,
            new Source(SourceKind.OpeningClaim, Id),
            $"Paid on {Id} before cutover",
            "",
            [
                new(Account.ClaimsPayable(Sc), Paid),
                new(Opening.Balances, Payable - Paid),
                new(new Account(AccountKind.ClaimCosts), -Payable),
            ]
        );
}
