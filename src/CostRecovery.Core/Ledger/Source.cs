namespace CostRecovery.Core.Ledger;

public enum SourceKind
{
    Invoice,
    Receipt,
    Interest,
    Claim,
    Payment,
    Adjustment,
    Rate,
    PaymentRun,
    Settlement,
    SetOff,
    Refund,
    ReferenceLevels,
    Mitigation,
    Mend,
    Assignment,
    Statement,
    Match,
    Unmatch,
    Close,
    Payee,
    PaymentFile,
    Opening,
    OpeningInvoice,
    OpeningAccount,
    OpeningClaim,
    RevisedRate,
    Recovery,
    Controls,
    Proposal,
}

/// <summary>
/// The record that an entry comes from. It is also the entry's idempotency key: a book takes each source once.
/// </summary>
public readonly record struct Source(SourceKind Kind, string Id)
{
    public override string ToString() => $"{Kind.Code()} {Id}";
}
