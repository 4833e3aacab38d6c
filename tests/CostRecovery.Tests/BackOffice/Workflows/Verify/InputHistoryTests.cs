namespace CostRecovery.Tests.BackOffice;

/// <summary>An audit pack has the inputs as each step of its month saw them.</summary>
public class InputHistoryTests
{
    private const string Steps = "inputs/as-used/steps.csv";

    [Fact]
    public void The_demand_that_was_billed_stands_beside_its_corrections()
    {
        using var office = TestBank.Live();
        Assert.Empty(Pack.Of(office, "2001-08").Rows(Steps).With("changed_since: yes"));
        office.Import(Input.Demand("CANY", "2001-08-15", mwh: 60000), Input.Demand("ALDR", "2001-08-16", mwh: 7));
        office.Do("run", "--today", "2001-11-30");
        office.Import(Input.Demand("CANY", "2001-08-15", mwh: 65000), Input.Forecast("2001-08", cost: 1, mwh: 1));

        var pack = Pack.Of(office, "2001-08", "--book", "emissions");

        var billed = pack.Rows("inputs/as-used/emissions-billing/demand.csv");
        var corrected = pack.Rows("inputs/as-used/emissions-correction-billed-with-2001-09/demand.csv");
        billed.With("sc: CANY").ShouldBe("mwh: 110000.000");
        billed.With("sc: ALDR").ShouldBe("date: 2001-08-15");
        corrected.With("sc: CANY").ShouldBe("mwh: 60000.000");
        pack.Rows("inputs/demand.csv").With("sc: CANY").ShouldBe("mwh: 65000.000");
        pack.Rows("inputs/corrections/demand.csv")
            .ShouldBe(
                "sc: ALDR, mwh: 7.000, status: in force",
                "sc: CANY, mwh: 110000.000, status: replaced",
                "sc: CANY, mwh: 60000.000, status: replaced",
                "sc: CANY, mwh: 65000.000, status: in force"
            );
        Assert.Empty(pack.Rows("inputs/as-used/emissions-rate-notice/forecast.csv").With("cost: 1.00"));
        pack.Rows(Steps).ShouldContain("step: emissions-billing, rows_as_used: inputs/coordinators.csv");
        Assert.Empty(pack.Rows(Steps).Column("rows_as_used").Except(pack.Paths));
    }

    [Fact]
    public void Each_settlement_has_the_dispatch_and_orders_that_it_saw()
    {
        using var office = TestMarket.Open("2001-07-02");
        office.Import(Input.Dispatch("2001-07-02", hour: 1, "DAM", mwh: 6, bid: 20));
        office.Replay("2001-10-01");
        office.Import(
            Input.Dispatch("2001-07-02", hour: 1, "DAM", mwh: 5, bid: 20),
            Input.Order("2001-07-01", "surcharge_percent", 0)
        );
        office.Replay("2001-11-01");

        var pack = Pack.Of(office, "2001-07");

        pack.Rows("inputs/as-used/market-settlement-MK-SET-000001/dispatch.csv").ShouldBe("mwh: 6.000");
        Assert.Empty(pack.Rows("inputs/as-used/market-settlement-MK-SET-000001/tariff.csv"));
        pack.Rows(Steps).ShouldContain("step: market-settlement-MK-SET-000002, rows_as_used: inputs/dispatch.csv");
    }
}
