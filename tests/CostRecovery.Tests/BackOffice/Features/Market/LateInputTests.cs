using static CostRecovery.Tests.Support.TestMarket;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Inputs that come late, out of order, or in error.</summary>
public class LateInputTests
{
    private const string Cancelled = "dispatch:date,hour,interval,resource,mwh,bid_price,mw,cancelled\n";

    [Fact]
    public void A_month_billed_late_carries_no_correction_of_a_later_month()
    {
        using var office = Open("2003-03-03");
        office.Import(Dispatched + "2003-01-02,1,1,GAS,1,50,80,\n2003-03-03,1,1,DAM,1,50,80,");
        office.Replay("2003-06-02");
        office.Import(TestOffice.DemandRows + "C,2003-01-02,,1", Dispatched + "2003-03-03,1,1,DAM,2,50,80,");
        office.Replay("2003-08-01");
        Assert.Equal(["2003-03,-55.00", "2003-04,-55.00"], office.Rows("invoices", "invoice_month,total", "--sc", "B"));
    }

    [Fact]
    public void A_price_carried_from_a_month_that_waits_corrects_the_month_after_it()
    {
        using var office = Open("2003-01-02", "2003-03-03");
        office.Import(Dispatched + "2003-01-02,1,1,GAS,1,50,80,", Deviations + "2003-03-03,1,1,A,NP15,1,");
        office.Replay("2003-06-02");
        office.Import(Dispatched + "2003-02-03,1,1,GAS,1,70,80,");
        office.Replay("2003-08-01");
        Assert.Contains("A,deviation,-70.00", office.Charges("--month", "2003-03"));
    }

    [Fact]
    public void A_zone_that_is_new_carries_the_last_shared_price()
    {
        using var office = Open("2003-01-02", "2003-01-03");
        office.Import(Dispatched + "2003-01-02,1,1,GAS,1,50,80,", Deviations + "2003-01-03,1,1,A,NEW,1,");
        office.Replay("2003-04-01");
        Assert.Equal(
            ["NP15,50.00,marginal", "NEW,50.00,carried", "NP15,50.00,carried"],
            office.Rows("prices", "zone,price,rule")
        );
    }

    [Fact]
    public void An_emergency_before_the_editions_of_2001_holds_no_later_month()
    {
        using var office = Open("2001-03-01", "2001-07-02");
        office.Import(
            Emergencies + "1,2001-03-01T00:00,2001-03-01T05:00",
            Deviations + "2001-03-01,1,1,A,NP15,1,",
            Dispatched + "2001-07-02,1,1,GAS,1,50,80,"
        );
        office.Replay("2001-10-01");
        Assert.Equal(["2001-07"], office.Rows("settlements", "month"));
    }

    [Fact]
    public void An_award_of_nothing_sets_no_price()
    {
        using var office = Open("2003-01-02");
        office.Import(Awards + "2003-01-02,1,spinning,GAS,10,20\n2003-01-02,1,spinning,DAM,0,140");
        office.Replay("2003-04-01");
        Assert.Contains("A,ancillary,-200.00", office.Charges());
    }

    [Fact]
    public void A_cancelled_row_counts_for_nothing_even_if_it_was_its_months_only_one()
    {
        using var office = Open("2003-01-02");
        office.Import(Dispatched + "1993-01-02,1,1,GAS,1,50,80,\n2003-01-02,1,1,GAS,1,50,80,");
        office.Import(Cancelled + "1993-01-02,1,1,GAS,1,50,80,yes");
        Assert.DoesNotContain("1993", office.Do("replay", "--through", "2003-04-01"));

        office.Import(Cancelled + "2003-01-02,1,1,GAS,1,50,80,yes");
        office.Replay("2003-06-01");
        Assert.Equal(["-55.00", "55.00"], office.Rows("invoices", "total", "--sc", "A"));
        office.Do("verify");
    }
}
