using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Documents;

namespace CostRecovery.BackOffice.Workflows.Accounts;

/// <summary>What an SC owes in one book, and what that book owes it on claims or advices.</summary>
public sealed record ScBalance(ScAccount Account, Money OwedToSc)
{
    public Money Overdue => Account.Overdue(leastDays: 1, mostDays: int.MaxValue);
}

/// <summary>An SC, with its balance in each book where it has an account.</summary>
public sealed record CoordinatorBalances(Coordinator Sc, IReadOnlyList<ScBalance> Balances);

/// <param name="Reversal">The number of the correcting entry that took it back, if one did.</param>
public sealed record ReceiptLine(Receipt Receipt, string? Reversal);

public sealed record UserLine(string Name, string? Owner, string Status);

/// <summary>Something that happened to an SC's account.</summary>
public sealed record AccountEvent(LocalDate Date, string Text, Money? Amount, Topic? Topic);

/// <summary>The latest few of an SC's records, newest first. What the reader may not see is null.</summary>
public sealed record CoordinatorDetails(
    Coordinator Sc,
    IReadOnlyList<ClaimStanding> Claims,
    IReadOnlyList<DisputeHistory> Disputes,
    IReadOnlyList<AccountEvent> Timeline
)
{
    /// <summary>Null for a user who is limited to one owner's units.</summary>
    public WholeScDetails? Whole { get; init; }

    public IReadOnlyList<UserLine>? Users { get; init; }
}

/// <summary>What belongs to an SC as a whole, and so to none of its owners alone.</summary>
/// <param name="Invoices">Those that are not settled come before any that are.</param>
/// <param name="BankDetails">Those in force, and any that await approval.</param>
public sealed record WholeScDetails(
    IReadOnlyList<ScBalance> Balances,
    IReadOnlyList<InvoiceStanding> Invoices,
    IReadOnlyList<ReceiptLine> Receipts,
    IReadOnlyList<ExactPayment> ToAssign,
    IReadOnlyList<PayeeStanding> BankDetails,
    IReadOnlyList<DocumentName> Documents
);
