using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class SurplusReturnTests
{
    [Fact]
    public void A_mistake_and_its_reversal_do_not_put_it_off() =>
        Assert.Equal(Today, SurplusReturn.Date(Today, [(Day("2062-11-30"), Usd(5)), (Day("2062-11-30"), Usd(-5))]));

    [Theory]
    [InlineData("2001-11-14", "2001-11-15")]
    [InlineData("2001-11-16", "2001-11-16")]
    public void It_waits_for_the_last_of_the_cash(string received, string returned) =>
        Assert.Equal(Day(returned), SurplusReturn.Date(Today, [(Day(received), Usd(5))]));

    [Fact]
    public void What_is_due_or_within_a_month_is_no_obstacle() =>
        Assert.Empty(SurplusReturn.Obstacles(Today, Day("2001-12-16"), [AdjustmentOf(Today)], openDisputes: []));

    [Fact]
    public void Later_adjustments_later_cash_and_open_disputes_are_named() =>
        Assert.Equal(
            [
                "cancel adjustment J, or bill it on its date, 2001-11-16",
                "reverse the cash that is dated 2001-12-17, or wait for that day",
                "close its open disputes (DSP-1, DSP-2)",
            ],
            SurplusReturn.Obstacles(Today, Day("2001-12-17"), [AdjustmentOf(Day("2001-11-16"))], ["DSP-1", "DSP-2"])
        );

    [Fact]
    public void An_award_after_the_end_says_how_it_is_met()
    {
        const string How = "the trust has returned its surplus, so what it lacks is billed to SCs by adjustments";
        var award = AccountMends.Award(InvoiceToA(), Usd(40));

        var plan = SurplusReturn.AwardAfterwards(award, Holding((Account.Cash, 3)));

        Assert.Equal([new("Funds to pay it from", How, "", "3.00", "2.5.23.3.6.2"), award.Steps[0]], plan.Steps);
    }

    private static Adjustment AdjustmentOf(LocalDate date) => new("J", date, Book.Emissions, "A", Usd(5), "Meter");
}
