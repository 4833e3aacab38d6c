using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.BackOffice.Workflows.Overview;

/// <summary>All that a generator's user owes, is owed and has to act on, as far as that user may see it.</summary>
/// <param name="Name">The SC's, or that of the owner to whom the user is limited.</param>
/// <param name="Today">The day by which an invoice or a justification is overdue.</param>
public sealed record OverviewDetails(string Name, LocalDate Today, IReadOnlyList<ClaimStanding> Claims)
{
    /// <summary>One for each trust and the market. None for a user who is limited to one owner.</summary>
    public required IReadOnlyList<ScAccount> Accounts { get; init; }

    /// <summary>The market's payment advices. None for a user who is limited to one owner.</summary>
    public required IReadOnlyList<AdviceStanding> Advices { get; init; }

    /// <summary>Such a debt is not forgiven, though no balance counts it.</summary>
    public required IReadOnlyList<WrittenOffInvoice> WrittenOff { get; init; }

    /// <summary>Open disputes in which the ISO wrote last.</summary>
    public required IReadOnlyList<DisputeHistory> DisputesToAnswer { get; init; }

    public required IReadOnlyList<DutyStanding> JustificationsDue { get; init; }

    /// <summary>Recent ones, which are neither disputed nor claimed again.</summary>
    public required IReadOnlyList<ChangedClaim> ChangedClaims { get; init; }

    public required IReadOnlyList<Overpayment> Overpayments { get; init; }

    /// <summary>Undecided emissions claims that have no file.</summary>
    public required IReadOnlyList<Judgement> WithoutStatement { get; init; }

    /// <summary>Those that are still owed, and would go to the same account again.</summary>
    public required IReadOnlyList<ReturnedPayment> ReturnedPayments { get; init; }

    public required BankStanding Bank { get; init; }

    public bool IsOwedAnything =>
        Claims.Any(claim => claim.Outstanding > Money.Zero) || Advices.Any(advice => advice.Outstanding > Money.Zero);
}

public sealed record AdviceStanding(string Number, Money Paid, Money Outstanding);

public enum ClaimChange
{
    Cut,
    Rejected,
    Amended,
}

/// <summary>A claim that does not come to what its sender worked out, and why.</summary>
/// <param name="Claim">As it stands now.</param>
/// <param name="Before">What it came to before, as workings print an amount. Null for a rejection.</param>
public sealed record ChangedClaim(Judgement Claim, ClaimChange Change, LocalDate Date, string Reason, string? Before);

/// <param name="Debt">The number under which it is owed. Null for a user who may not see the SC's invoices.</param>
public sealed record Overpayment(Book Book, string Claim, Money Amount, string? Debt);

/// <param name="Debt">The claim, or the market's advice, that is owed again.</param>
public sealed record ReturnedPayment(Book Book, string Debt, Money Amount, LocalDate Date);

/// <summary>Where the SC is paid.</summary>
/// <param name="Account">Masked, in words. Null if there is none, or the user may not see it.</param>
/// <param name="IsoContact">Only the ISO's staff enter bank details.</param>
public sealed record BankStanding(bool IsOnFile, bool AwaitsApproval, string? Account, string IsoContact);
