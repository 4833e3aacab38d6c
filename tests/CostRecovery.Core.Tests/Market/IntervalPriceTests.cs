using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class IntervalPriceTests
{
    [Fact]
    public void The_highest_increment_sets_the_price_in_every_zone()
    {
        var day = new Trading(LastOfBase).Dispatch("G1", mwh: 10, bid: 40).Dispatch("S1", mwh: 1, bid: 55).Settle();

        AssertPrice(55, PriceRule.Marginal, day.Price("NORTH"));
        AssertPrice(55, PriceRule.Marginal, day.Price("SOUTH"));
        Assert.Equal("S1", day.Priced().SetBy!.Unit.Id);
    }

    [Fact]
    public void With_no_increment_the_lowest_decrement_sets_it_even_below_zero()
    {
        var day = new Trading(LastOfBase).Dispatch("G1", mwh: -10, bid: 20).Dispatch("G2", mwh: -1, bid: -5).Settle();
        AssertPrice(-5, PriceRule.Marginal, day.Price());
    }

    [Theory]
    [InlineData(-11, 45, "G2", 45)]
    [InlineData(-10, 45, "G1", 40)]
    [InlineData(-11, 40, "G1", 40)]
    [InlineData(-11, 35, "G1", 40)]
    public void A_decrement_sets_it_only_if_it_is_the_higher_and_the_dispatch_nets_below_zero(
        decimal decrementMwh,
        decimal decrementBid,
        string setBy,
        decimal price
    )
    {
        var day = new Trading(LastOfBase)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Dispatch("G2", decrementMwh, decrementBid)
            .Settle();

        AssertPrice(price, PriceRule.Marginal, day.Price());
        Assert.Equal(setBy, day.Priced().SetBy!.Unit.Id);
    }

    [Fact]
    public void Ineligible_dispatch_counts_towards_the_net()
    {
        // 10 - 5 - 6 is below zero only with the import.
        var day = new Trading(FirstOfJune2001)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Dispatch("G2", mwh: -5, bid: 45)
            .Dispatch("IMPORT", mwh: -6, bid: 0)
            .Settle();
        AssertPrice(45, PriceRule.Marginal, day.Price());
    }

    [Fact]
    public void Local_dispatch_does_not_count_towards_the_net()
    {
        var day = new Trading(FirstOfJune2001)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Dispatch("G2", mwh: -5, bid: 45)
            .Dispatch("S1", mwh: -6, bid: 0, local: true)
            .Settle();
        AssertPrice(40, PriceRule.Marginal, day.Price());
    }

    [Fact]
    public void Local_dispatch_does_not_set_the_price()
    {
        var day = new Trading(LastOfBase)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Dispatch("G2", mwh: 10, bid: 90, local: true)
            .Settle();

        AssertPrice(40, PriceRule.Marginal, day.Price());
        Assert.Equal("out of merit order", day.StackOf(hour: 10, interval: 1)[1].Bar);
    }

    [Fact]
    public void A_row_of_no_energy_is_neither_an_increment_nor_a_decrement()
    {
        var day = new Trading(LastOfBase).Dispatch("G1", mwh: -1, bid: 40).Dispatch("G2", mwh: 0, bid: 10).Settle();
        AssertPrice(40, PriceRule.Marginal, day.Price());
    }

    [Fact]
    public void A_tie_names_the_lowest_unit_and_step_however_the_rows_were_filed()
    {
        var day = new Trading(LastOfBase)
            .Dispatch("G2", mwh: 1, bid: 40)
            .Dispatch("G1", mwh: 1, bid: 40, step: 2)
            .Dispatch("G1", mwh: 1, bid: 40, step: 1)
            .Settle();

        var setBy = day.Priced().SetBy!.Row;
        Assert.Equal((Resource: "G1", Step: 1), (setBy.Resource, setBy.Step));
    }

    [Theory]
    [InlineData(LastOfBase, "IMPORT", null)]
    [InlineData(LastOfMay2001, "IMPORT", null)]
    [InlineData(FirstOfJune2001, "IMPORT", "a system resource")]
    [InlineData(FirstOfOctober2002, "IMPORT", "a system resource")]
    [InlineData(LastOfMay2001, "LOAD", null)]
    [InlineData(FirstOfJune2001, "LOAD", "a load")]
    [InlineData(LastOfJune2001, "LOAD", "a load")]
    [InlineData(FirstOfOctober2002, "LOAD", null)]
    [InlineData(LastOfMay2001, "UNSIGNED", null)]
    [InlineData(FirstOfJune2001, "UNSIGNED", "no agreement")]
    [InlineData(LastOfJune2001, "UNSIGNED", "no agreement")]
    [InlineData(FirstOfOctober2002, "UNSIGNED", null)]
    [InlineData(FirstOfJune2001, "SYSTEM-UNIT", null)]
    public void Each_edition_says_who_may_set_the_price(string date, string unit, string? bar)
    {
        var day = new Trading(date).Dispatch("G1", mwh: 1, bid: 40).Dispatch(unit, mwh: 1, bid: 60).Settle();

        Assert.Equal(bar, day.StackOf(hour: 10, interval: 1)[1].Bar);
        AssertPrice(bar is null ? 60 : 40, PriceRule.Marginal, day.Price());
    }

    [Theory]
    [InlineData(LastOfBase, 150, 150, PriceRule.Marginal)]
    [InlineData(LastOfBase, 150.01, 150, PriceRule.Limit)]
    [InlineData(FirstOfMay2001, 900, 900, PriceRule.Marginal)]
    [InlineData(LastOfMay2001, 900, 900, PriceRule.Marginal)]
    [InlineData(FirstOfJune2001, 91.87, 91.87, PriceRule.Marginal)]
    [InlineData(FirstOfJune2001, 91.88, 91.87, PriceRule.Limit)]
    [InlineData(LastOfJune2001, 250, 91.87, PriceRule.Limit)]
    [InlineData(FirstOfOctober2002, 250, 250, PriceRule.Marginal)]
    public void A_price_above_the_edition_s_limit_is_cut_to_it(
        string date,
        decimal bid,
        decimal price,
        PriceRule rule
    ) => AssertPrice(price, rule, new Trading(date).Dispatch("G1", mwh: 1, bid).Settle().Price());

    [Fact]
    public void A_bid_above_the_maximum_bid_level_cannot_set_the_price()
    {
        var day = new Trading(FirstOfOctober2002)
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("G2", mwh: 1, bid: 250.01m)
            .Settle();

        AssertPrice(40, PriceRule.Marginal, day.Price());
        Assert.Equal(Usd(250), day.Price().Limit);
        Assert.Equal("above the maximum bid level", day.StackOf(hour: 10, interval: 1)[1].Bar);
    }

    [Fact]
    public void A_system_resource_is_barred_as_such_whatever_it_bid()
    {
        var trading = new Trading(FirstOfOctober2002)
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("IMPORT", mwh: 1, bid: 300);
        Assert.Equal("a system resource", trading.Settle().StackOf(hour: 10, interval: 1)[1].Bar);
    }

    [Fact]
    public void An_order_moves_the_limit()
    {
        var day = new Trading(LastOfBase).Order(Parameter.Breakpoint, 100).Dispatch("G1", mwh: 1, bid: 120).Settle();
        AssertPrice(100, PriceRule.Limit, day.Price());
    }

    [Fact]
    public void A_congested_zone_is_priced_alone_in_its_hour()
    {
        var day = new Trading(LastOfBase)
            .Congested("SOUTH", hour: 10)
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("S1", mwh: 1, bid: 55)
            .Dispatch("G1", mwh: 1, bid: 40, hour: 11)
            .Dispatch("S1", mwh: 1, bid: 55, hour: 11)
            .Settle();

        AssertPrice(40, PriceRule.Marginal, day.Price("NORTH"));
        AssertPrice(55, PriceRule.Marginal, day.Price("SOUTH"));
        AssertPrice(55, PriceRule.Marginal, day.Price("NORTH", hour: 11));
    }

    [Fact]
    public void Two_congested_zones_do_not_share_a_price()
    {
        var day = new Trading(LastOfBase)
            .Congested("NORTH")
            .Congested("SOUTH")
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("S1", mwh: 1, bid: 55)
            .Settle();
        AssertPrice(40, PriceRule.Marginal, day.Price("NORTH"));
    }

    [Fact]
    public void Only_an_interval_with_dispatch_or_a_deviation_is_priced()
    {
        var day = new Trading(LastOfBase)
            .Dispatch("G1", mwh: 1, bid: 40, interval: 2)
            .Deviation("X", mwh: -1, interval: 6)
            .Settle();

        Assert.Equal([2, 6], day.Prices.Select(price => price.Posted.Interval).Distinct());
        Assert.Empty(day.StackOf(hour: 10, interval: 1));
    }

    [Fact]
    public void Every_zone_with_a_resource_or_a_deviation_is_priced_in_the_order_of_their_names()
    {
        var day = new Trading(LastOfBase)
            .Congested("NORTH")
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("S1", mwh: 1, bid: 55)
            .Deviation("X", mwh: -1, zone: "EAST")
            .Settle();
        Assert.Equal(["EAST", "NORTH", "SOUTH"], day.Prices.Select(price => price.Posted.Zone));
    }

    [Fact]
    public void A_zone_that_was_priced_once_is_priced_on_later_days()
    {
        var first = new Trading(LastOfBase).Dispatch("G1", mwh: 1, bid: 40).Deviation("X", mwh: -1, zone: "EAST");
        var second = first.Then(FirstOfMay2001).Dispatch("G1", mwh: 1, bid: 45).Settle();
        Assert.Equal(["EAST", "NORTH", "SOUTH"], second.Prices.Select(price => price.Posted.Zone));
    }

    [Fact]
    public void With_no_eligible_row_each_zone_carries_its_own_last_price()
    {
        var first = new Trading(LastOfBase)
            .Congested("SOUTH")
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("S1", mwh: 1, bid: 55);
        var second = first.Then(FirstOfMay2001).Deviation("X", mwh: -1).Settle();

        AssertPrice(40, PriceRule.Carried, second.Price("NORTH"));
        AssertPrice(55, PriceRule.Carried, second.Price("SOUTH"));
    }

    [Fact]
    public void A_zone_that_is_new_carries_the_last_shared_price()
    {
        var first = new Trading(LastOfBase)
            .Congested("NORTH")
            .Dispatch("G1", mwh: 1, bid: 40)
            .Dispatch("S1", mwh: 1, bid: 55);
        var second = first.Then(FirstOfMay2001).Deviation("X", mwh: -1).Then("2001-05-30");
        AssertPrice(55, PriceRule.Carried, second.Deviation("X", mwh: -1, zone: "WEST").Settle().Price("WEST"));
    }

    [Fact]
    public void A_price_carried_from_an_earlier_edition_is_cut_to_today_s_limit()
    {
        var first = new Trading(LastOfMay2001).Dispatch("G1", mwh: 1, bid: 400);
        AssertPrice(91.87m, PriceRule.Limit, first.Then(FirstOfJune2001).Deviation("X", mwh: -1).Settle().Price());
    }

    [Fact]
    public void The_autumn_day_s_hour_25_passes_between_hours_2_and_3()
    {
        var day = new Trading("2001-10-28")
            .Dispatch("G1", mwh: 1, bid: 20, hour: 2)
            .Dispatch("G1", mwh: 1, bid: 25, hour: 25)
            .Dispatch("G1", mwh: 1, bid: 99, hour: 3, local: true)
            .Settle();
        AssertPrice(25, PriceRule.Carried, day.Price(hour: 3));
    }

    [Fact]
    public void With_no_earlier_price_the_day_waits() =>
        AssertWaitsFor(
            "a first price in NORTH: 2001-05-28 hour 10, interval 3 has no eligible dispatch, "
                + "and no earlier price to carry",
            () => new Trading(LastOfBase).Deviation("X", mwh: -1, interval: 3).Settle()
        );

    [Fact]
    public void Dispatch_waits_for_its_resource() =>
        AssertWaitsFor("a resources row for NEW in force on 2001-05-28", () =>
            new Trading(LastOfBase).Dispatch("NEW", mwh: 1, bid: 40).Settle()
        );

    [Fact]
    public void A_price_shows_its_area_the_row_that_set_it_and_its_limit()
    {
        var day = new Trading(LastOfBase)
            .Dispatch("G1", mwh: 1, bid: 200)
            .Dispatch("G1", mwh: -1, bid: 20, interval: 2)
            .Dispatch("G1", mwh: 1, bid: 20, interval: 3)
            .Dispatch("G2", mwh: -3, bid: 30, interval: 3)
            .Deviation("X", mwh: -1, interval: 4)
            .Deviation("X", mwh: -1, zone: "EAST", interval: 4)
            .Settle();
        var capped = new Trading(FirstOfOctober2002).Dispatch("G1", mwh: 1, bid: 40).Settle();

        Approved.Match([
            .. Enumerable.Range(1, 4).Select(interval => day.Priced(interval: interval).Explain()),
            capped.Priced().Explain(),
        ]);
    }
}
