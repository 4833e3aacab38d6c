using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class AccountCorrectionTests
{
    private static Receipt Receipt => new("R-1", Day("2001-10-01"), Book.Emissions, "A", Usd(600));

    private static InterestCredit Interest => new("I-1", Day("2001-10-31"), Book.Startup, Usd(12.34m));

    // Of the invoice's 1,000.00, 600.00 is paid.
    private static OpenInvoice PartPaid => new(InvoiceToA(), Open: Usd(400));

    private static Position InCredit => Holding((Account.Cash, 500), (Account.Receivable("A"), -80));

    [Fact]
    public void A_bounced_receipt_leaves_the_cash_and_is_owed_again() =>
        Assert.Equal(
            new Debits(Cash: -600.00m, Receivable: 600.00m),
            Posted(AccountMends.Reverse(Receipt), MendKind.ReverseReceipt)
        );

    [Fact]
    public void A_bounced_receipt_from_before_a_cutover_is_owed_again() =>
        Assert.Equal(
            new Debits(Cash: -0.01m, Receivable: 0.01m),
            Posted(AccountMends.ReverseEarlier(Book.Emissions, "A", Usd(0.01m)), MendKind.ReverseEarlierReceipt)
        );

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void An_earlier_receipt_was_for_more_than_nothing(decimal amount) =>
        Assert.Equal(
            "The amount must be above zero.",
            Refusal.Of(() => AccountMends.ReverseEarlier(Book.Emissions, "A", Usd(amount)))
        );

    [Fact]
    public void Reversed_interest_leaves_the_cash_and_the_income() =>
        Assert.Equal(
            new Debits(Cash: -12.34m, Interest: 12.34m),
            Posted(AccountMends.Reverse(Interest), MendKind.ReverseInterest)
        );

    [Fact]
    public void A_reversed_bank_fee_comes_back()
    {
        var fee = Interest with { Amount = Usd(-5) };
        Assert.Equal(
            new Debits(Cash: 5.00m, Interest: -5.00m),
            Posted(AccountMends.Reverse(fee), MendKind.ReverseInterest)
        );
    }

    [Fact]
    public void A_write_off_gives_up_what_is_open_and_not_what_was_billed() =>
        Assert.Equal(
            new Debits(Receivable: -400.00m, WriteOffs: 400.00m),
            Posted(AccountMends.WriteOff(PartPaid, part: null), MendKind.WriteOff)
        );

    [Theory]
    [InlineData(0.01)]
    [InlineData(400)]
    public void A_write_off_may_be_for_a_part(decimal part) =>
        Assert.Equal(
            new Debits(Receivable: -part, WriteOffs: part),
            Posted(AccountMends.WriteOff(PartPaid, Usd(part)), MendKind.WriteOff)
        );

    [Theory]
    [InlineData(0)]
    [InlineData(400.01)]
    public void A_write_off_is_within_what_is_open(decimal part) =>
        Assert.Equal(
            "A write-off of EM-INV-000001 is from 0.01 to the 400.00 that is open on it.",
            Refusal.Of(() => AccountMends.WriteOff(PartPaid, Usd(part)))
        );

    [Fact]
    public void A_paid_invoice_cannot_be_written_off()
    {
        var paid = new OpenInvoice(InvoiceToA(), Open: Money.Zero);
        Assert.Equal(
            "Nothing is open on EM-INV-000001, so nothing can be written off.",
            Refusal.Of(() => AccountMends.WriteOff(paid, part: null))
        );
    }

    [Fact]
    public void A_reversed_write_off_is_owed_again() =>
        Assert.Equal(
            new Debits(Receivable: 150.00m, WriteOffs: -150.00m),
            Posted(AccountMends.ReverseWriteOff(WriteOff(150)), MendKind.ReverseWriteOff)
        );

    [Fact]
    public void A_refund_pays_out_the_whole_credit() =>
        Assert.Equal(new Debits(Cash: -80.00m, Receivable: 80.00m), Posted(Refund(InCredit), MendKind.RefundCredit));

    [Theory]
    [InlineData(0.01)]
    [InlineData(80)]
    public void A_refund_may_be_for_a_part(decimal part) =>
        Assert.Equal(
            new Debits(Cash: -part, Receivable: part),
            Posted(Refund(InCredit, Usd(part)), MendKind.RefundCredit)
        );

    [Theory]
    [InlineData(0)]
    [InlineData(80.01)]
    public void A_refund_is_within_the_credit(decimal part) =>
        Assert.Equal(
            "A refund to A is from 0.01 to its credit of 80.00.",
            Refusal.Of(() => Refund(InCredit, Usd(part)))
        );

    [Theory]
    [InlineData(0)]
    [InlineData(25)]
    public void An_SC_without_a_credit_gets_no_refund(decimal owes) =>
        Assert.Equal(
            "A has no credit in the emissions book.",
            Refusal.Of(() => Refund(Holding((Account.Cash, 500), (Account.Receivable("A"), owes))))
        );

    [Fact]
    public void A_refund_is_never_paid_out_of_suspense_or_commingled_money()
    {
        // 100 - 30 - 10 = 60 is the book's own.
        var position = Holding(
            (Account.Cash, 100),
            (Account.Receivable("A"), -80),
            (new(AccountKind.Suspense), -30),
            (new(AccountKind.Commingled), -10)
        );

        Assert.Equal(Usd(60), Refund(position, Usd(60)).Amount);
        Assert.Equal(
            "The refund of 60.01 is above the 60.00 of the book's own cash, and no payment takes cash below zero.",
            Refusal.Of(() => Refund(position, Usd(60.01m)))
        );
    }

    [Fact]
    public void A_refund_that_comes_back_is_the_SCs_credit_again() =>
        Assert.Equal(new Debits(Cash: 80.00m, Receivable: -80.00m), Posted(ReturnedRefund(), MendKind.ReturnPayment));

    [Theory]
    [InlineData(100)]
    [InlineData(-100)]
    public void An_award_may_be_all_that_was_disputed_either_way(decimal award) =>
        Assert.Null(Record.Exception(() => AccountMends.CheckAward(Usd(award), inDispute: Usd(100))));

    [Theory]
    [InlineData(100.01, "The award is above the 100.00 in dispute.")]
    [InlineData(-100.01, "The award is above the 100.00 in dispute.")]
    [InlineData(0, "An outcome that awards nothing moves no money. Close the dispute with a note.")]
    public void An_award_may_not_be_more_than_was_disputed_or_nothing(decimal award, string why) =>
        Assert.Equal(why, Refusal.Of(() => AccountMends.CheckAward(Usd(award), inDispute: Usd(100))));

    [Fact]
    public void An_award_on_an_invoice_posts_nothing_until_it_is_billed() =>
        Assert.Empty(Approve(AccountMends.Award(InvoiceToA(), Usd(100)), MendKind.DisputeOutcome).ToEntry().Postings);

    [Fact]
    public void Each_correction_of_an_account_has_its_entry_and_workings() =>
        Approved.Match([
            .. Wording(AccountMends.Reverse(Receipt), MendKind.ReverseReceipt),
            .. Wording(AccountMends.ReverseEarlier(Book.Market, "A", Usd(70)), MendKind.ReverseEarlierReceipt),
            .. Wording(AccountMends.Reverse(Interest), MendKind.ReverseInterest),
            .. Wording(AccountMends.WriteOff(PartPaid, Usd(150)), MendKind.WriteOff),
            .. Wording(AccountMends.ReverseWriteOff(WriteOff(150)), MendKind.ReverseWriteOff),
            .. Wording(Refund(InCredit, Usd(50)), MendKind.RefundCredit),
            .. Wording(ReturnedRefund(), MendKind.ReturnPayment),
            .. Wording(AccountMends.Award(InvoiceToA(), Usd(100)), MendKind.DisputeOutcome),
        ]);

    private static Mend WriteOff(decimal part) =>
        Approve(AccountMends.WriteOff(PartPaid, Usd(part)), MendKind.WriteOff, "MND-0");

    private static MendPlan Refund(Position position, Money? part = null) =>
        AccountMends.Refund(Book.Emissions, "A", position, part);

    private static MendPlan ReturnedRefund()
    {
        var refund = Approve(Refund(InCredit), MendKind.RefundCredit, "MND-0");
        return AccountMends.Return(Book.Emissions, refund.Lines[0]);
    }

    private static Debits Posted(MendPlan plan, MendKind kind) => Debits.Of(Approve(plan, kind));
}
