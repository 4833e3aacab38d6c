namespace CostRecovery.Tests.BackOffice;

/// <summary>Inputs that come late, out of order, or in error.</summary>
public class LateInputTests
{
    private static readonly string JanuaryAt50 = Input.Dispatch("2003-01-02", hour: 1, "GAS", mwh: 1, bid: 50);

    [Fact]
    public void A_month_billed_late_carries_no_correction_of_a_later_month()
    {
        using var office = TestMarket.Open("2003-03-03");
        office.Import(JanuaryAt50, Input.Dispatch("2003-03-03", hour: 1, "DAM", mwh: 1, bid: 50));
        office.Replay("2003-06-02");
        office.Import(
            Input.Demand("C", "2003-01-02", mwh: 1),
            Input.Dispatch("2003-03-03", hour: 1, "DAM", mwh: 2, bid: 50)
        );
        office.Replay("2003-08-01");

        // Each MWh earns 50.00 and the surcharge of 10%.
        office
            .Report("invoices", "--sc", "B")
            .ShouldBe("invoice_month: 2003-03, total: -55.00", "invoice_month: 2003-04, total: -55.00");
    }

    [Fact]
    public void A_price_carried_from_a_month_that_waits_corrects_the_month_after_it()
    {
        using var office = TestMarket.Open("2003-01-02", "2003-03-03");
        office.Import(JanuaryAt50, Input.Deviation("2003-03-03", hour: 1, "A", mwh: 1));
        office.Replay("2003-06-02");
        office.Import(Input.Dispatch("2003-02-03", hour: 1, "GAS", mwh: 1, bid: 70));
        office.Replay("2003-08-01");
        office.Report("market-charges", "--month", "2003-03").ShouldContain("sc: A, charge: deviation, amount: -70.00");
    }

    [Fact]
    public void A_zone_that_is_new_carries_the_last_shared_price()
    {
        using var office = TestMarket.Open("2003-01-02", "2003-01-03");
        office.Import(JanuaryAt50, Input.Deviation("2003-01-03", hour: 1, "A", mwh: 1, zone: "NEW"));
        office.Replay("2003-04-01");
        office
            .Report("prices")
            .ShouldBe(
                "zone: NP15, price: 50.00, rule: marginal",
                "zone: NEW, price: 50.00, rule: carried",
                "zone: NP15, price: 50.00, rule: carried"
            );
    }

    [Fact]
    public void An_emergency_before_the_editions_of_2001_holds_no_later_month()
    {
        using var office = TestMarket.Open("2001-03-01", "2001-07-02");
        office.Import(
            Input.Emergency(stage: 1, "2001-03-01T00:00", "2001-03-01T05:00"),
            Input.Deviation("2001-03-01", hour: 1, "A", mwh: 1),
            Input.Dispatch("2001-07-02", hour: 1, "GAS", mwh: 1, bid: 50)
        );
        office.Replay("2001-10-01");
        office.Report("settlements").ShouldBe("month: 2001-07");
    }

    [Fact]
    public void An_award_of_nothing_sets_no_price()
    {
        using var office = TestMarket.Open("2003-01-02");
        office.Import(
            Input.SpinningAward("2003-01-02", hour: 1, "GAS", mw: 10, bid: 20),
            Input.SpinningAward("2003-01-02", hour: 1, "DAM", mw: 0, bid: 140)
        );
        office.Replay("2003-04-01");
        office.Report("market-charges").ShouldContain("sc: A, charge: ancillary, amount: -200.00");
    }

    [Fact]
    public void A_cancelled_row_counts_for_nothing_even_if_it_was_its_months_only_one()
    {
        using var office = TestMarket.Open("2003-01-02");
        office.Import(Input.Dispatch("1993-01-02", hour: 1, "GAS", mwh: 1, bid: 50), JanuaryAt50);
        office.Import(Input.Dispatch("1993-01-02", hour: 1, "GAS", mwh: 1, bid: 50, cancelled: true));
        Assert.DoesNotContain("1993", office.Replay("2003-04-01"));

        office.Import(Input.Dispatch("2003-01-02", hour: 1, "GAS", mwh: 1, bid: 50, cancelled: true));
        office.Replay("2003-06-01");
        office.Report("invoices", "--sc", "A").ShouldBe("total: -55.00", "total: 55.00");
        office.Do("verify");
    }
}
