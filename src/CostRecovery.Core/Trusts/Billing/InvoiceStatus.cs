namespace CostRecovery.Core.Trusts;

public enum InvoiceStatus
{
    /// <summary>Nothing of it is paid, and it is not late.</summary>
    Open,
    PartPaid,
    Overdue,
    Disputed,
    Paid,

    /// <summary>Nothing is open, but only because some of it is written off.</summary>
    WrittenOff,

    /// <summary>Credit notes took all of it back.</summary>
    Credited,

    /// <summary>Its total is zero, or is a credit.</summary>
    NothingDue,

    /// <summary>A market advice that is not yet paid off.</summary>
    OwedToSc,
}

/// <summary>How an invoice or market advice stands on a day.</summary>
/// <param name="IsDisputed">Whether a dispute over it is not closed. It is due all the same (Section 13).</param>
public sealed record InvoiceStanding(OpenInvoice Balance, LocalDate Day, bool IsDisputed)
{
    public Invoice Invoice => Balance.Invoice;

    public Money Open => Balance.Open;

    /// <summary>Zero up to and on its due date, and once nothing is open.</summary>
    public int DaysOverdue => Open > Money.Zero ? Math.Max(0, Period.DaysBetween(Invoice.DueDate, Day)) : 0;

    public InvoiceStatus Status =>
        this switch
        {
            { IsDisputed: true } => InvoiceStatus.Disputed,
            { DaysOverdue: > 0 } => InvoiceStatus.Overdue,
            { Open.Cents: < 0 } => InvoiceStatus.OwedToSc,
            { Open.Cents: > 0, HasPayments: true } => InvoiceStatus.PartPaid,
            { Open.Cents: > 0 } => InvoiceStatus.Open,
            { Invoice.IsOwedBySc: false } => InvoiceStatus.Paid,
            { Invoice.NetTotal.Cents: <= 0 } => InvoiceStatus.NothingDue,
            { Balance.WrittenOff.Cents: > 0 } => InvoiceStatus.WrittenOff,
            _ when Balance.Credited >= Invoice.NetTotal => InvoiceStatus.Credited,
            _ => InvoiceStatus.Paid,
        };

    private bool HasPayments => Open < Invoice.NetTotal - Balance.Credited - Balance.WrittenOff;
}
