using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class AbovePriceAllocationTests
{
    private const MarketCharge ByShortfall = MarketCharge.AbovePriceAllocation;
    private const MarketCharge ByDemand = MarketCharge.AbovePriceDemand;

    [Theory]
    [InlineData(LastOfJune2001, 2_000, 0)]
    [InlineData(FirstOfOctober2002, 800, 1_200)] // 4 MWh at the average excess of 200.
    public void From_October_2002_a_short_SC_pays_only_for_its_own_shortfall(
        string date,
        decimal shortSc,
        decimal demand
    )
    {
        var day = Costing2000(date).Deviation("X", mwh: -4).Demand("Z", mwh: 1).Settle();

        Assert.Equal(Usd(shortSc), day.Total("X", ByShortfall));
        Assert.Equal(Usd(demand), day.Total("Z", ByDemand));
    }

    [Theory]
    [InlineData(LastOfJune2001)]
    [InlineData(FirstOfOctober2002)]
    public void Shortfalls_beyond_the_dear_energy_share_its_whole_cost(string date)
    {
        // 2,000 × 10 / 30 is 666.666…, which takes the spare cent.
        var day = Costing2000(date).Deviation("X", mwh: -10).Deviation("Y", mwh: -20).Demand("Z", mwh: 1).Settle();

        Assert.Equal(Usd(666.67m), day.Total("X", ByShortfall));
        Assert.Equal(Usd(1_333.33m), day.Total("Y", ByShortfall));
        Assert.Equal(Money.Zero, day.Total("Z", ByDemand));
    }

    [Fact]
    public void A_shortfall_is_net_of_all_zones()
    {
        // X is short by 5 - 4 = 1, and Y by 3. Z is long.
        var day = Costing2000(LastOfJune2001)
            .Deviation("X", mwh: -5, zone: "NORTH")
            .Deviation("X", mwh: 4, zone: "SOUTH")
            .Deviation("Y", mwh: -3)
            .Deviation("Z", mwh: 9)
            .Settle();

        Assert.Equal(Usd(500), day.Total("X", ByShortfall));
        Assert.Equal(Usd(1_500), day.Total("Y", ByShortfall));
        Assert.Equal(Money.Zero, day.Total("Z", ByShortfall));
    }

    [Theory]
    [InlineData(LastOfJune2001, 0)]
    [InlineData(FirstOfOctober2002, 2_000)]
    public void With_no_shortfall_the_cost_falls_to_neutrality_and_from_October_2002_to_demand(
        string date,
        decimal demand
    )
    {
        var day = Costing2000(date).Demand("Z", mwh: 1).Settle();
        Assert.Equal(Usd(demand), day.Totals.Where(total => total.Key.Sc == "Z").Sum(total => total.Value));
    }

    [Fact]
    public void A_local_row_s_excess_is_paid_but_not_allocated()
    {
        var day = Costing2000(LastOfJune2001)
            .Dispatch("S1", mwh: 1, bid: 400, local: true)
            .Deviation("X", mwh: -1)
            .Settle();

        Assert.Equal(Usd(-300), day.Total("C", MarketCharge.AbovePrice));
        Assert.Equal(Usd(2_000), day.Total("X", ByShortfall));
    }

    [Fact]
    public void The_average_excess_is_over_all_the_rows_above_the_price()
    {
        // (10 × 200 + 5 × 400) / 15 MWh, on 1 MWh.
        var day = Costing2000(FirstOfOctober2002).Dispatch("S1", mwh: 5, bid: 500).Deviation("X", mwh: -1).Settle();
        Assert.Equal(Usd(266.67m), day.Total("X", ByShortfall));
    }

    [Theory]
    [InlineData(FirstOfOctober2002, 1, 0)]
    [InlineData(FirstOfOctober2002, 0.999999, 800)]
    [InlineData(LastOfJune2001, 1, 2_000)]
    public void From_October_2002_an_SC_whose_cover_meets_its_shortfall_pays_nothing(
        string date,
        decimal southCover,
        decimal pays
    )
    {
        var day = Costing2000(date)
            .Deviation("X", mwh: -2, zone: "NORTH", cover: 3)
            .Deviation("X", mwh: -2, zone: "SOUTH", cover: southCover)
            .Settle();
        Assert.Equal(Usd(pays), day.Total("X", ByShortfall));
    }

    [Fact]
    public void An_exempt_SC_s_share_falls_to_all_demand_its_own_included()
    {
        var day = Costing2000(FirstOfOctober2002)
            .Deviation("X", mwh: -10, cover: 10)
            .Deviation("Y", mwh: -10)
            .Demand("X", mwh: 1)
            .Demand("Y", mwh: 3)
            .Settle();

        Assert.Equal(Usd(1_000), day.Total("Y", ByShortfall));
        Assert.Equal(Usd(250), day.Total("X", ByDemand));
        Assert.Equal(Usd(750), day.Total("Y", ByDemand));
    }

    [Fact]
    public void Demand_is_that_of_the_hour_and_of_all_three_kinds()
    {
        var day = Costing2000(FirstOfOctober2002)
            .Demand("X", mwh: 1, kind: DemandKind.Metered)
            .Demand("X", mwh: 1, kind: DemandKind.ExportInState)
            .Demand("X", mwh: 1, kind: DemandKind.ExportOutOfState)
            .Demand("Y", mwh: 1)
            .Demand("Y", mwh: 99, hour: 11)
            .Settle();

        Assert.Equal(Usd(1_500), day.Total("X", ByDemand));
        Assert.Equal(Usd(500), day.Total("Y", ByDemand));
    }

    [Theory]
    [InlineData(FirstOfOctober2002, 24)]
    [InlineData("2003-04-06", 23)]
    [InlineData("2003-10-26", 25)]
    public void A_daily_total_counts_evenly_over_the_day_s_hours(string date, int hours)
    {
        var day = Costing2000(date).Demand("X", mwh: 3 * hours, hour: null).Demand("Y", mwh: 1).Settle();

        Assert.Equal(Usd(1_500), day.Total("X", ByDemand));
        Assert.Equal(Usd(500), day.Total("Y", ByDemand));
    }

    /// <summary>The price is 100.00 with no surcharge, and 10 MWh are paid 200.00 above it.</summary>
    private static Trading Costing2000(string date) =>
        new Trading(date)
            .Order(Parameter.SurchargePercent, 0)
            .Order(Parameter.NonEmergencyLimit, 100)
            .Dispatch("G1", mwh: 10, bid: 300)
            .Dispatch("G2", mwh: 50, bid: 100);
}
