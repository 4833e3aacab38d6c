using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

/// <summary>What a book's approved correcting entries add up to.</summary>
public class PostedCorrectionTests
{
    // 600 was paid on E-1. Lowering it from 1,000 to 500 leaves a debt of 100, and raising it to 750 undoes that.
    private static Mend Lowered =>
        Approve(ClaimMends.Amend(VerifiedClaim(1000), Usd(600), Usd(500), twin: null), MendKind.AmendClaim, "MND-1");

    private static MendPlan Raising => ClaimMends.Amend(VerifiedClaim(500), Usd(600), Usd(750), twin: null);

    private static Mend Raised => Approve(Raising, MendKind.AmendClaim, "MND-2");

    private static Mend DebtWrittenOff =>
        Approve(
            AccountMends.WriteOff(new OpenInvoice(InvoiceToA("MND-1"), Usd(100)), part: null),
            MendKind.WriteOff,
            "MND-3"
        );

    private static Mend Bounced =>
        Approve(
            AccountMends.Reverse(new Receipt("R-1", Today, Book.Emissions, "A", Usd(9))),
            MendKind.ReverseReceipt,
            "MND-4"
        );

    [Fact]
    public void An_entry_is_found_by_its_kind_and_subject_together()
    {
        var posted = new Mends([Lowered, Bounced]);

        Assert.Equal("MND-4", posted.Find(MendKind.ReverseReceipt, "R-1")?.Number);
        Assert.Null(posted.Find(MendKind.ReverseReceipt, "E-1"));
    }

    [Fact]
    public void An_items_entries_are_listed_and_summed_apart_from_the_others()
    {
        var posted = new Mends([Lowered, Bounced, Raised]);

        Assert.Equal(["MND-1", "MND-2"], posted.Of(Mended.Claim, "E-1").Select(entry => entry.Number));
        Assert.Equal(Usd(-500 + 250), posted.Sum(Mended.Claim, "E-1", line => line.Cost));
        Assert.Empty(posted.Of(Mended.Invoice, "E-1"));
    }

    [Fact]
    public void A_claim_follows_its_amendments_and_gains_their_steps()
    {
        var claim = new Mends([Lowered, Raised]).Amended(VerifiedClaim(1000));

        Assert.Equal(Usd(1000 - 500 + 250), claim.Payable);
        Assert.Equal(
            ["Payable", "Owed to the trust", "Payable as amended", "No longer owed to the trust", "Payable as amended"],
            claim.Workings.Steps.Select(step => step.Label)
        );
    }

    [Fact]
    public void A_rejected_claim_stands_once_it_is_awarded_something()
    {
        var rejected = VerifiedClaim(1000).RejectedOn(Today, "no statement");
        var award = Approve(ClaimMends.Amend(rejected, Money.Zero, Usd(300), twin: null), MendKind.AmendClaim);

        var claim = new Mends([award]).Amended(rejected);

        Assert.Null(claim.Rejection);
        Assert.Equal(Usd(300), claim.Payable);
    }

    [Fact]
    public void A_returned_payment_does_not_amend_its_claim()
    {
        var claim = VerifiedClaim(1000);
        var returned = Approve(
            ClaimMends.ReturnEarlier(claim, Usd(600), Usd(600), Usd(600)),
            MendKind.ReturnEarlierPayment
        );

        Assert.Same(claim, new Mends([returned]).Amended(claim));
    }

    [Fact]
    public void An_overpayment_is_a_debt_that_is_due_at_once()
    {
        var debt = Assert.Single(new Mends([Lowered]).Debts());

        Assert.Equal("Debt MND-1 of A", $"{debt.Title} {debt.Number} of {debt.Sc}");
        Assert.Equal(Usd(100), debt.Total);
        Assert.Equal(Today, debt.DueDate);
        Assert.Equal("Overpaid on claim E-1", debt.Lines[0].Description);
        Assert.Equal(Lowered.Workings.Steps, debt.Lines[0].Workings.Steps);
    }

    [Fact]
    public void Nothing_is_a_debt_that_an_invoice_bears_or_that_adds_nothing_to_what_is_owed()
    {
        var unpaidRaised = Approve(
            ClaimMends.Amend(VerifiedClaim(1), Money.Zero, Usd(2), twin: null),
            MendKind.AmendClaim
        );
        Assert.Empty(new Mends([Bounced, Raised, unpaidRaised]).Debts());
    }

    [Fact]
    public void A_refund_and_an_earlier_receipt_that_bounced_are_listed_like_invoices()
    {
        var inCredit = Holding((Account.Cash, 80), (Account.Receivable("A"), -80));
        var refund = Approve(
            AccountMends.Refund(Book.Emissions, "A", inCredit, part: null),
            MendKind.RefundCredit,
            payoutsIssued: 4
        );
        var bounced = Approve(
            AccountMends.ReverseEarlier(Book.Emissions, "B", Usd(70)),
            MendKind.ReverseEarlierReceipt,
            "MND-2"
        );

        var debts = new Mends([refund, bounced]).Debts().ToList();

        Assert.Equal([("EM-REF-000005", Usd(80)), ("MND-2", Usd(70))], debts.Select(debt => (debt.Number, debt.Total)));
        Approved.Match(debts.SelectMany(debt => debt.Lines));
    }

    [Fact]
    public void A_debt_that_was_written_off_cannot_be_undone() =>
        Assert.Equal(
            "This would undo the debt MND-1, which was written off. Reverse that write-off first.",
            Refusal.Of(() => new Mends([Lowered, DebtWrittenOff]).RefuseUndoingWrittenOffDebt(Raising))
        );

    [Fact]
    public void A_debt_can_be_undone_once_its_write_off_is_reversed()
    {
        var reversal = Approve(AccountMends.ReverseWriteOff(DebtWrittenOff), MendKind.ReverseWriteOff, "MND-5");
        var posted = new Mends([Lowered, DebtWrittenOff, reversal]);

        Assert.Null(Record.Exception(() => posted.RefuseUndoingWrittenOffDebt(Raising)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public void A_correction_that_undoes_no_debt_is_not_stopped_by_a_write_off(decimal addedDebt)
    {
        var plan = Raising with { Lines = [Raising.Lines[0] with { Receivable = Usd(addedDebt) }] };
        Assert.Null(Record.Exception(() => new Mends([Lowered, DebtWrittenOff]).RefuseUndoingWrittenOffDebt(plan)));
    }

    [Fact]
    public void A_trust_winds_up_from_one_entry_and_has_ended_with_another()
    {
        var windUp = Bounced with { Kind = MendKind.WindUp };
        var surplus = Bounced with { Kind = MendKind.ReturnSurplus };

        Assert.Null(new Mends([Lowered]).WindUp);
        Assert.Same(windUp, new Mends([Lowered, windUp]).WindUp);
        Assert.False(new Mends([Lowered, windUp]).HasEnded);
        Assert.True(new Mends([windUp, surplus]).HasEnded);
    }
}
