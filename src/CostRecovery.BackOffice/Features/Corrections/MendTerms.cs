using CostRecovery.BackOffice.Features.Corrections;

namespace CostRecovery.BackOffice.Mending;

/// <summary>What each kind of correcting entry asks for, declared once for its command and its form.</summary>
/// <param name="Amount">Null if the kind takes none.</param>
public sealed record MendTerms(
    MendKind Kind,
    string Title,
    string Summary,
    Column<string> Subject,
    Column<Money?>? Amount,
    string Example
)
{
    public static Column<Book?> InBook { get; } =
        Columns.Optional("book", Values.Choice<Book>, "Needed where the subject alone does not say");

    public static Column<string> Reason { get; } =
        Columns.Prose("reason", "Why. It is kept with the entry, and the SC can see it");

    public static Column<string> WhyDeclined { get; } = Columns.Prose("why_declined", "Why it is declined");

    public static IReadOnlyList<MendTerms> All { get; } =
    [
        new(
            MendKind.ReverseReceipt,
            "Reverse a receipt",
            "For one that bounced or was entered wrongly. The SC owes the money again.",
            Id("receipt", "The receipt's id"),
            Amount: null,
            Example: "R-1"
        ),
        new(
            MendKind.ReverseInterest,
            "Reverse interest or a fee",
            "For one that was entered wrongly.",
            Id("interest", "Its id"),
            Amount: null,
            Example: "I-1"
        ),
        new(
            MendKind.CancelAdjustment,
            "Cancel an adjustment",
            "For one that was entered wrongly, and is not billed yet.",
            Id("adjustment", "The adjustment's id"),
            Amount: null,
            Example: "ADJ-000001"
        ),
        new(
            MendKind.CancelRefundOrder,
            "Cancel a refund order",
            "For one of FERC's that was entered wrongly. The next market billing takes back what it billed.",
            Id("refund_order", "The order's id"),
            Amount: null,
            Example: "RFD-000001"
        ),
        new(
            MendKind.ReturnPayment,
            "Return a payment",
            "For one that the bank sent back. Its claims are owed again, in their old places in the queue.",
            Id("payment", "The number of its advice or refund"),
            Amount: null,
            Example: "EM-ADV-000002"
        ),
        new(
            MendKind.AmendClaim,
            "Amend a claim",
            "Changes what is payable on a decided claim. What was overpaid becomes a debt to the trust.",
            Id("claim", "The claim's id"),
            RequiredAmount("All that is now payable on it"),
            Example: "E-1 --amount 18000"
        ),
        new(
            MendKind.CreditNote,
            "Issue a credit note",
            "Lowers an issued invoice now. A later correction of its month is net of it.",
            Id("invoice", "The invoice's number"),
            OptionalAmount("Blank: what the demand and rates now on file take off it"),
            Example: "EM-INV-000006 --amount 500"
        ),
        new(
            MendKind.ReverseCreditNote,
            "Reverse a credit note",
            "For one that was wrong or too large. Its invoice bills the amount again.",
            Id("credit_note", "The credit note's number"),
            OptionalAmount("Blank: all of it that no correction was billed net of"),
            Example: "EM-CRN-000001"
        ),
        new(
            MendKind.WriteOff,
            "Write off a debt",
            "Gives up on what is open on an invoice. In a trust, later rates recover it.",
            Id("invoice", "The invoice's number"),
            OptionalAmount("Blank: all that is open"),
            Example: "EM-INV-000006"
        ),
        new(
            MendKind.ReverseWriteOff,
            "Reverse a write-off",
            "For one made by mistake. The SC owes again what still stands written off.",
            Id("write_off", "The write-off's number"),
            Amount: null,
            Example: "EM-MND-000001"
        ),
        new(
            MendKind.RefundCredit,
            "Refund a credit",
            "Pays an SC back what it paid beyond its invoices, less what is written off against it.",
            Columns.ScColumn("The SC's id"),
            OptionalAmount("Blank: all its credit"),
            Example: "BAYP --book emissions"
        ),
        new(
            MendKind.SetOffCredit,
            "Set a credit off",
            "Uses an SC's credit to recover what was written off against it.",
            Columns.ScColumn("The SC's id"),
            Amount: null,
            Example: "CANY --book emissions"
        ),
        new(
            MendKind.DisputeOutcome,
            "Enter a dispute's outcome",
            "Amends its claim, or adjusts the SC's next invoice, and closes the dispute.",
            Id("dispute", "The dispute's number"),
            RequiredAmount("What the SC is awarded. Negative if it goes against the SC"),
            Example: "DSP-000001 --amount 4200"
        ),
        new(
            MendKind.WindUp,
            "Begin to wind up a trust",
            "Ends its rates and charges for good. "
                + "Its last corrections are billed and its claims paid without waiting for the calendar.",
            Id("last_month", "The last trade month that it charges, such as 2002-06"),
            Amount: null,
            Example: "2001-08 --book startup"
        ),
        new(
            MendKind.ReturnSurplus,
            "Return a trust's surplus",
            "Ends a trust that is winding up at 0.00: "
                + "each SC gets its credit, and a share of the rest by what it was charged.",
            new("trust", Values.Id, "emissions or startup") { Choices = Columns.TrustColumn().Choices },
            Amount: null,
            Example: "startup"
        ),
        new(
            MendKind.ReopenMonth,
            "Reopen a month",
            "For the latest month that was closed, if that was too soon. "
                + "Its reconciliation and audit pack stay on record.",
            Id("month", "The latest closed month, such as 2001-10"),
            Amount: null,
            Example: "2001-10 --book emissions"
        ),
        new(
            MendKind.WithdrawStatement,
            "Withdraw a bank statement",
            "For a file that the bank got wrong, so that its corrected one can be imported.",
            Id("statement", "The number of a statement from that file"),
            Amount: null,
            Example: "EM-STM-000002"
        ),
        new(
            MendKind.ReverseEarlierReceipt,
            "Reverse a receipt from before the cutover",
            "For one of the earlier office's that bounced.",
            Columns.ScColumn("The SC's id"),
            RequiredAmount("The receipt's amount"),
            Example: "CANY --amount 500 --book emissions"
        ),
        new(
            MendKind.ReturnEarlierPayment,
            "Return a payment from before the cutover",
            "For one of the earlier office's that came back.",
            Id("claim", "The claim's id"),
            RequiredAmount("What came back on this claim"),
            Example: "E-1 --amount 500"
        ),
        new(
            MendKind.ReplaceRate,
            "Replace a rate notice",
            "For a wrong rate with five days still to go. Put the forecast right first: "
                + "the new notice is worked out from it, and both stay posted.",
            RateMonth(),
            Amount: null,
            Example: "2001-12 --book emissions"
        ),
        new(
            MendKind.CorrectRate,
            "Correct a rate",
            "For a wrong rate that is too late to replace. "
                + "It stays, and each SC is credited or debited the difference.",
            RateMonth(),
            Amount: null,
            Example: "2001-10 --book emissions --rate 0.05344"
        )
        {
            Rate = Columns.Optional(
                "rate",
                Values.Rate,
                "The right rate, $/MWh. Blank: what the corrected forecast gives as of the notice's date"
            ),
        },
        .. OpeningTerms.All,
    ];

    /// <summary>Null if the kind takes none.</summary>
    public Column<Rate?>? Rate { get; init; }

    public bool AsksForBook =>
        OpeningTerms.AsksForBook(Kind)
        || Kind
            is MendKind.AmendClaim
                or MendKind.RefundCredit
                or MendKind.SetOffCredit
                or MendKind.WindUp
                or MendKind.ReopenMonth
                or MendKind.ReverseEarlierReceipt
                or MendKind.ReturnEarlierPayment
                or MendKind.ReplaceRate
                or MendKind.CorrectRate;

    public bool CorrectsCutover => OpeningTerms.All.Contains(this);

    public IEnumerable<Column> Fields =>
        new Column?[] { Subject, AsksForBook ? InBook : null, Amount, Rate, Reason }.OfType<Column>();

    public static MendTerms Of(MendKind kind) => All.Single(terms => terms.Kind == kind);

    internal MendRequest Read(IReadOnlyDictionary<string, string> texts)
    {
        var typed = new TypedValues(texts);
        var subject = typed.Get(Subject);
        var reason = typed.Get(Reason);
        var book = typed.Get(InBook);
        var amount = Amount is null ? null : typed.Get(Amount);
        var rate = Rate is null ? null : typed.Get(Rate);
        typed.ThrowIfWrong();
        return new MendRequest(Kind, subject, reason, book, amount) { Rate = rate };
    }

    private static Column<string> Id(string name, string help) => Columns.Required(name, Values.Id, help);

    private static Column<string> RateMonth() =>
        new("month", Values.Id, "The month in which the rate applies") { Kind = ValueKind.Month };

    private static Column<Money?> RequiredAmount(string help) => new("amount", text => Values.Amount(text), help);

    private static Column<Money?> OptionalAmount(string help) => Columns.Optional("amount", Values.Amount, help);
}
