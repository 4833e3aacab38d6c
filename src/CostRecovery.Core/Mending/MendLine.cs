namespace CostRecovery.Core.Mending;

/// <summary>What a line of a correcting entry is about. A claim's place is taken by an advice in the market.</summary>
public enum Mended
{
    Receipt,
    Interest,
    Claim,
    Invoice,
    Account,
    Statement,
    Adjustment,
    RefundOrder,
    Close,
    Opening,
    OpeningInvoice,
    OpeningCredit,
    OpeningCharged,
    OpeningClaim,
    OpeningPaid,
}

/// <summary>
/// What a correcting entry does to one item. Each amount is a debit to its account, and what they leave over changes
/// what the book owes the SC.
/// </summary>
public sealed record MendLine(Mended About, string Item, string Sc)
{
    public string Mend { get; init; } = "";

    public int Line { get; init; }

    public Money Cash { get; init; }

    public Money Receivable { get; init; }

    public Money Cost { get; init; }

    public Money Interest { get; init; }

    public Money WrittenOff { get; init; }

    public Money Surplus { get; init; }

    /// <summary>A debit to the opening balances, for a wrong position at cutover.</summary>
    public Money Opening { get; init; }

    /// <summary>
    /// A change in a figure of the cutover that posts nothing: the over-recovery, or all that an SC had been charged.
    /// </summary>
    public Money OpeningRecovery { get; init; }

    /// <summary>A debit to what was billed, by a credit note.</summary>
    public Money Credited { get; init; }

    /// <summary>The number of its credit note.</summary>
    public string? CreditNote { get; init; }

    /// <summary>The number under which its cash goes to the SC through the bank.</summary>
    public string? Payout { get; init; }

    /// <summary>Later fields join only on a line that has them, so that earlier digests stay as they were.</summary>
    internal void AddTo(Digest digest)
    {
        digest.Add(About.Code()).Add(Item).Add(Sc).Add(Payout);
        digest.Add(Cash).Add(Receivable).Add(Cost).Add(Interest).Add(WrittenOff).Add(Surplus);
        if (CreditNote is not null || Credited != Money.Zero)
        {
            digest.Add("credit note").Add(CreditNote).Add(Credited);
        }

        if (Opening != Money.Zero || OpeningRecovery != Money.Zero)
        {
            digest.Add("opening").Add(Opening).Add(OpeningRecovery);
        }
    }

    internal IEnumerable<Posting> Postings(Book book)
    {
        Posting[] debits =
        [
            new(Account.Cash, Cash),
            new(Account.Receivable(Sc), Receivable),
            new(new Account(AccountKind.ClaimCosts), Cost),
            new(new Account(AccountKind.Interest), Interest),
            new(new Account(AccountKind.WriteOffs), WrittenOff),
            new(new Account(AccountKind.Surplus), Surplus),
            new(new Account(AccountKind.Adjustments), Credited),
            new(new Account(AccountKind.Opening), Opening),
        ];
        var payable = new Posting(Account.Payable(book, Sc), -debits.Sum(posting => posting.Amount));
        return debits.Append(payable).Where(posting => posting.Amount != Money.Zero);
    }
}
