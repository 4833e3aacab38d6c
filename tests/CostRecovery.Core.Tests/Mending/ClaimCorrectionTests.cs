using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class ClaimCorrectionTests
{
    [Fact]
    public void Raising_a_claim_adds_to_its_cost_and_to_what_is_owed() =>
        Assert.Equal(
            new Debits(ClaimCosts: 200.00m, ClaimsPayable: -200.00m),
            Amended(from: 1000, to: 1200, paid: 600)
        );

    [Fact]
    public void Lowering_a_claim_to_what_was_paid_leaves_nothing_owed_either_way() =>
        Assert.Equal(new Debits(ClaimCosts: -400.00m, ClaimsPayable: 400.00m), Amended(from: 1000, to: 600, paid: 600));

    // The 400 outstanding goes, and 600 - 500 = 100 was overpaid.
    [Fact]
    public void Lowering_a_claim_below_what_was_paid_makes_the_rest_a_debt_to_the_trust() =>
        Assert.Equal(
            new Debits(ClaimCosts: -500.00m, ClaimsPayable: 400.00m, Receivable: 100.00m),
            Amended(from: 1000, to: 500, paid: 600)
        );

    // The debt of 100 goes, and 750 - 600 = 150 is outstanding.
    [Fact]
    public void Raising_an_overpaid_claim_undoes_the_debt_first() =>
        Assert.Equal(
            new Debits(ClaimCosts: 250.00m, ClaimsPayable: -150.00m, Receivable: -100.00m),
            Amended(from: 500, to: 750, paid: 600)
        );

    [Fact]
    public void A_claim_may_be_amended_to_nothing() =>
        Assert.Equal(new Debits(ClaimCosts: -1000.00m, ClaimsPayable: 1000.00m), Amended(from: 1000, to: 0, paid: 0));

    [Theory]
    [InlineData(-0.01, "comes to 1,000.00, and cannot come to less than nothing")]
    [InlineData(1000, "already comes to 1,000.00")]
    public void An_amended_claim_may_not_go_below_nothing_or_stay_as_it_is(decimal to, string why) =>
        Assert.Equal($"Claim E-1 cannot be amended: it {why}.", WhyNot(VerifiedClaim(1000), to));

    [Fact]
    public void An_undecided_claim_is_not_amended() =>
        Assert.Equal(
            "Claim E-1 cannot be amended: it is not decided yet, so verify it for less or reject it.",
            WhyNot(VerifiedClaim(1000) with { Verified = null }, to: 500)
        );

    [Fact]
    public void A_withdrawn_claim_is_not_amended() =>
        Assert.Equal(
            "Claim E-1 cannot be amended: it was withdrawn by its sender.",
            WhyNot(VerifiedClaim(1000).WithdrawnOn(Today), to: 500)
        );

    [Fact]
    public void A_rejected_claim_may_be_awarded_something()
    {
        var rejected = VerifiedClaim(1000).RejectedOn(Today, "no statement");
        Assert.Equal(Usd(500), ClaimMends.Amend(rejected, paid: Money.Zero, Usd(500), twin: null).Amount);
    }

    [Fact]
    public void A_claim_is_not_revived_while_another_stands_for_its_cost() =>
        Assert.Equal(
            "Claim E-1 cannot be amended: it is for the same cost as E-2, which stands.",
            WhyNot(VerifiedClaim(0), to: 500, twin: "E-2")
        );

    [Fact]
    public void A_claim_that_stands_itself_is_amended_whatever_else_does() =>
        Assert.Equal(Usd(500), ClaimMends.Amend(VerifiedClaim(1000), paid: Money.Zero, Usd(500), twin: "E-2").Amount);

    // E-1 is owed its 600 again. E-2 was overpaid by 300 - 200 = 100, so only 200 of its 300 is owed again.
    [Fact]
    public void A_returned_payment_undoes_any_overpayment_and_the_rest_is_owed_again()
    {
        var plan = ReturnedAdvice(Book.Emissions);

        Assert.Equal(Usd(600 + 300), plan.Amount);
        Assert.Equal(
            new Debits(Cash: 900.00m, Receivable: -100.00m, ClaimsPayable: -800.00m),
            Debits.Of(Approve(plan, MendKind.ReturnPayment))
        );
    }

    [Fact]
    public void In_the_market_a_returned_payment_is_owed_again_on_advices() =>
        Assert.Equal(
            new Debits(Cash: 900.00m, Receivable: -100.00m, AdvicesPayable: -800.00m),
            Debits.Of(Approve(ReturnedAdvice(Book.Market), MendKind.ReturnPayment))
        );

    [Theory]
    [InlineData(60, 60, 0)]
    [InlineData(400, 100, 300)]
    public void An_earlier_offices_payment_that_comes_back_undoes_any_overpayment_first(
        decimal returned,
        decimal debtUndone,
        decimal owedAgain
    ) =>
        Assert.Equal(
            new Debits(Cash: returned, Receivable: -debtUndone, ClaimsPayable: -owedAgain),
            Debits.Of(Approve(ReturnedEarlier(returned), MendKind.ReturnEarlierPayment))
        );

    [Theory]
    [InlineData(0)]
    [InlineData(400.01)]
    public void No_more_comes_back_than_the_earlier_office_paid(decimal returned) =>
        Assert.Equal(
            "The return is from 0.01 to the 400.00 that the earlier office paid on E-1.",
            Refusal.Of(() => ReturnedEarlier(returned))
        );

    [Fact]
    public void Each_correction_of_a_claim_has_its_entry_and_workings() =>
        Approved.Match([
            .. Wording(Amend(from: 1000, to: 1200, paid: 600), MendKind.AmendClaim),
            .. Wording(Amend(from: 1000, to: 500, paid: 600), MendKind.AmendClaim),
            .. Wording(Amend(from: 500, to: 750, paid: 600), MendKind.AmendClaim),
            .. Wording(ReturnedAdvice(Book.Emissions), MendKind.ReturnPayment),
            .. Wording(ReturnedEarlier(400), MendKind.ReturnEarlierPayment),
        ]);

    private static MendPlan Amend(decimal from, decimal to, decimal paid) =>
        ClaimMends.Amend(VerifiedClaim(from), Usd(paid), Usd(to), twin: null);

    private static Debits Amended(decimal from, decimal to, decimal paid) =>
        Debits.Of(Approve(Amend(from, to, paid), MendKind.AmendClaim));

    private static string WhyNot(Judgement claim, decimal to, string? twin = null) =>
        Refusal.Of(() => ClaimMends.Amend(claim, paid: Money.Zero, Usd(to), twin));

    private static MendPlan ReturnedAdvice(Book book)
    {
        Payment Paid(string claim, decimal dollars) =>
            new(book, "RUN-1", claim, "A", Day("2001-10-01"), Usd(dollars), "ADV-1");

        var standing = new Dictionary<string, (Money Payable, Money Paid)>
        {
            ["E-1"] = (Payable: Usd(1000), Paid: Usd(600)),
            ["E-2"] = (Payable: Usd(200), Paid: Usd(300)),
        };
        return ClaimMends.Return([Paid("E-1", 600), Paid("E-2", 300)], claim => standing[claim]);
    }

    /// <summary>The claim comes to 500. Of the 600 paid on it, 400 was paid before the cutover.</summary>
    private static MendPlan ReturnedEarlier(decimal amount) =>
        ClaimMends.ReturnEarlier(VerifiedClaim(500), paid: Usd(600), most: Usd(400), Usd(amount));
}
