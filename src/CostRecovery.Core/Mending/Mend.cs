namespace CostRecovery.Core.Mending;

public enum MendKind
{
    ReverseReceipt,
    ReverseInterest,
    ReturnPayment,
    AmendClaim,
    WriteOff,
    ReverseWriteOff,
    RefundCredit,
    DisputeOutcome,
    WindUp,
    ReturnSurplus,
    WithdrawStatement,
    ReverseEarlierReceipt,
    ReturnEarlierPayment,
}

/// <summary>What a line of a mend is about. A claim's place is taken by an advice in the market.</summary>
public enum Mended
{
    Receipt,
    Interest,
    Claim,
    Invoice,
    Account,
    Statement,
}

/// <summary>A linked entry that puts something right, since nothing issued is ever changed. Its entry's author is the second person, who approved it.</summary>
public sealed record Mend(
    string Number,
    Book Book,
    MendKind Kind,
    string Subject,
    LocalDate Date,
    string Reason,
    string ProposedBy,
    string Description,
    Workings Workings
) : IJournalled
{
    public IReadOnlyList<MendLine> Lines { get; init; } = [];

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Mend, Number),
            $"{Description}, {Number}",
            new Digest()
                .Add(Kind.Code())
                .Add(Subject)
                .Add(Reason)
                .Add(ProposedBy)
                .Add(Description)
                .Add(Workings)
                .AddEach(Lines, (digest, line) =>
                    digest
                        .Add(line.About.Code())
                        .Add(line.Item)
                        .Add(line.Sc)
                        .Add(line.Payout)
                        .Add(line.Cash)
                        .Add(line.Receivable)
                        .Add(line.Cost)
                        .Add(line.Interest)
                        .Add(line.WrittenOff)
                        .Add(line.Surplus)
                )
                .Finish(),
            [.. Lines.SelectMany(line => line.Postings(Book))]
        );
}

/// <summary>What a mend does to one item. Each amount is a debit to its account, and what they leave over changes what the book owes the SC.</summary>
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

    /// <summary>The number under which its cash goes to the SC through the bank.</summary>
    public string? Payout { get; init; }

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
        ];
        return debits
            .Append(new(Account.Payable(book, Sc), -debits.Sum(posting => posting.Amount)))
            .Where(posting => posting.Amount != Money.Zero);
    }
}

/// <summary>What a mend would do on today's records, before it has a number or an approval.</summary>
public sealed record MendPlan(
    Book Book,
    string Subject,
    Money Amount,
    string Description,
    IReadOnlyList<Working> Steps,
    IReadOnlyList<MendLine> Lines
)
{
    /// <param name="payoutsIssued">How many of the book's refund numbers are used.</param>
    public Mend ToMend(
        string number,
        MendKind kind,
        LocalDate date,
        string reason,
        string proposedBy,
        int payoutsIssued
    ) =>
        new(
            number,
            Book,
            kind,
            Subject,
            date,
            reason,
            proposedBy,
            Description,
            new Workings([
                .. Steps.SkipLast(1),
                Steps[^1] with
                {
                    Formula = $"{Steps[^1].Formula}. {number} of {date.Iso()}: {reason}",
                },
            ])
        )
        {
            Lines =
            [
                .. Lines.Select(
                    (line, index) =>
                        line with
                        {
                            Mend = number,
                            Line = index + 1,
                            Payout = kind is MendKind.RefundCredit or MendKind.ReturnSurplus
                                ? Series.Refunds(Book).Number(++payoutsIssued)
                                : null,
                        }
                ),
            ],
        };
}
