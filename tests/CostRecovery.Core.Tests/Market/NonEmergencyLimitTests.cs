using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class NonEmergencyLimitTests
{
    private const decimal Published = 91.87m;
    private const decimal AfterGas10 = 47.60m; // 85% of 56
    private const decimal AfterGas12 = 56.10m; // 85% of 66

    [Fact]
    public void It_is_reset_from_the_end_of_a_Stage_1_emergency()
    {
        var trading = Stage1("09:00", "10:00").Dispatch("GAS-10", mwh: 1, bid: 100);

        Assert.Equal(Usd(Published), LimitIn(trading, hour: 9));
        Assert.Equal(Usd(AfterGas10), LimitIn(trading, hour: 11));
    }

    [Fact]
    public void The_highest_hour_of_the_emergency_counts()
    {
        var trading = Stage1("09:00", "11:00")
            .Dispatch("GAS-12", mwh: 1, bid: 100, hour: 10)
            .Dispatch("GAS-10", mwh: 1, bid: 100, hour: 11);
        Assert.Equal(Usd(AfterGas12), LimitIn(trading, hour: 12));
    }

    [Fact]
    public void An_hour_s_proxy_price_is_the_rounded_mean_of_the_intervals_priced_by_proxy()
    {
        var trading = Stage1("09:00", "10:00")
            .Dispatch("GAS-10", mwh: 1, bid: 50, interval: 1)
            .Dispatch("GAS-12", mwh: 1, bid: 100, interval: 2)
            .Dispatch("GAS-12", mwh: 1, bid: 100, interval: 3)
            .Dispatch("G1", mwh: 1, bid: 500, interval: 4);

        // (50 + 66 + 66) / 3 is 60.67, and 85% of that is 51.5695.
        Assert.Equal(Usd(51.57m), LimitIn(trading, hour: 11));
    }

    [Fact]
    public void The_highest_zone_counts()
    {
        var trading = new Trading(FirstOfJune2001)
        {
            Units = [Generator("G1"), GasUnit("GAS-10"), GasUnit("GAS-12", zone: "SOUTH")],
        };
        trading
            .Emergency(stage: 1)
            .Congested("SOUTH")
            .Dispatch("GAS-10", mwh: 1, bid: 100)
            .Dispatch("GAS-12", mwh: 1, bid: 100);
        Assert.Equal(Usd(AfterGas12), LimitIn(trading, hour: 11));
    }

    [Theory]
    [InlineData("09:01", "10:00")]
    [InlineData("09:00", "09:59")]
    public void An_hour_that_Stage_1_covered_only_in_part_does_not_count(string from, string to) =>
        Assert.Equal(Usd(Published), LimitIn(Stage1(from, to).Dispatch("GAS-10", mwh: 1, bid: 100), hour: 11));

    [Theory]
    [InlineData("09:59", false)]
    [InlineData("10:00", true)]
    public void An_hour_that_a_higher_stage_touched_does_not_count(string stage2From, bool counts)
    {
        var trading = Stage1("09:00", "10:00")
            .Emergency(stage: 2, stage2From, to: "10:30")
            .Dispatch("GAS-10", mwh: 1, bid: 100);
        Assert.Equal(Usd(counts ? AfterGas10 : Published), LimitIn(trading, hour: 12));
    }

    [Fact]
    public void Only_whole_Stage_1_hours_are_carried_forward()
    {
        var day = Stage1("09:00", "10:30")
            .Dispatch("GAS-10", mwh: 1, bid: 100, hour: 10)
            .Dispatch("GAS-12", mwh: 1, bid: 100, hour: 11)
            .Settle();

        var peak = Assert.Single(day.Closing.Peaks);
        Assert.Equal(Pacific(FirstOfJune2001, "09:00").ToUnixTimeSeconds(), peak.Key);
        Assert.Equal(Usd(56).Cents, peak.Value);
    }

    [Fact]
    public void The_latest_emergency_holds_though_it_was_cheaper()
    {
        var trading = Stage1("11:00", "12:00")
            .Emergency(stage: 1, from: "09:00", to: "10:00")
            .Dispatch("GAS-12", mwh: 1, bid: 100, hour: 10)
            .Dispatch("GAS-10", mwh: 1, bid: 100, hour: 12);

        Assert.Equal(Usd(AfterGas12), LimitIn(trading, hour: 11));
        Assert.Equal(Usd(AfterGas10), LimitIn(trading, hour: 13));
    }

    [Fact]
    public void An_emergency_with_no_proxy_price_leaves_the_limit_of_the_one_before()
    {
        var trading = Stage1("09:00", "10:00")
            .Emergency(stage: 1, from: "11:00", to: "12:00")
            .Dispatch("GAS-10", mwh: 1, bid: 100, hour: 10);
        Assert.Equal(Usd(AfterGas10), LimitIn(trading, hour: 13));
    }

    [Fact]
    public void An_emergency_under_the_edition_of_May_2001_sets_the_first_limit()
    {
        var may = new Trading(LastOfMay2001).Emergency(stage: 1).Dispatch("GAS-10", mwh: 1, bid: 100);

        // 85% of 52
        Assert.Equal(Usd(44.20m), LimitIn(may.Then(FirstOfJune2001), hour: 1));
    }

    [Fact]
    public void An_order_sets_it_from_the_start_of_its_date()
    {
        var trading = Stage1("09:00", "10:00")
            .Dispatch("GAS-10", mwh: 1, bid: 100)
            .Order(Parameter.NonEmergencyLimit, 108, from: "2001-06-22");

        Assert.Equal(Usd(AfterGas10), LimitIn(trading, hour: 24));
        Assert.Equal(Usd(108), LimitIn(trading.Then("2001-06-22"), hour: 1));
    }

    [Fact]
    public void An_emergency_after_an_order_resets_it_again()
    {
        var trading = Stage1("09:00", "10:00")
            .Dispatch("GAS-10", mwh: 1, bid: 100)
            .Order(Parameter.NonEmergencyLimit, 108);
        Assert.Equal(Usd(AfterGas10), LimitIn(trading, hour: 11));
    }

    [Fact]
    public void An_order_holds_against_an_emergency_that_ends_as_its_date_begins()
    {
        var untilMidnight = new Emergency(
            Stage: 1,
            Pacific(FirstOfJune2001, "23:00"),
            Pacific("2001-06-22", "00:00"),
            Cancelled: false
        );
        var trading = new Trading(FirstOfJune2001) { Emergencies = [untilMidnight] }
            .Dispatch("GAS-10", mwh: 1, bid: 100, hour: 24)
            .Order(Parameter.NonEmergencyLimit, 108, from: "2001-06-22");
        Assert.Equal(Usd(108), LimitIn(trading.Then("2001-06-22"), hour: 1));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("2001-06-30")]
    [InlineData("2001-07-31")]
    public void It_is_not_known_after_a_Stage_1_month_that_cannot_be_priced(string? orderedFrom)
    {
        var august = AfterUnpricedJuly();
        if (orderedFrom is not null)
        {
            august.Order(Parameter.NonEmergencyLimit, 108, orderedFrom);
        }

        AssertWaitsFor("the prices of 2001-07, whose Stage 1 emergency sets the non-emergency limit", () =>
            LimitIn(august, hour: 1)
        );
    }

    [Fact]
    public void The_published_figure_is_no_order_of_a_later_month()
    {
        var june = new Trading(FirstOfJune2001) { Opening = Carry.Nothing with { Unpriced = "2001-05" } };
        Assert.Throws<MissingInputException>(() => LimitIn(june, hour: 1));
    }

    [Fact]
    public void An_order_of_a_later_month_makes_it_known_again() =>
        Assert.Equal(Usd(108), LimitIn(AfterUnpricedJuly().Order(Parameter.NonEmergencyLimit, 108), hour: 1));

    [Fact]
    public void A_day_with_nothing_to_price_does_not_wait_for_it() => Assert.Empty(AfterUnpricedJuly().Settle().Prices);

    [Fact]
    public void The_non_emergency_limit_shows_where_it_came_from()
    {
        Workings Explain(Trading trading) =>
            trading.Dispatch("G1", mwh: 1, bid: 40, hour: 11).Settle().Priced(hour: 11).Explain();

        Approved.Match([
            Explain(new Trading(FirstOfJune2001)),
            Explain(new Trading(FirstOfJune2001).Order(Parameter.NonEmergencyLimit, 108)),
            Explain(Stage1("09:00", "10:00").Dispatch("GAS-10", mwh: 1, bid: 55.55m)),
        ]);
    }

    private static Trading Stage1(string from, string to) => new Trading(FirstOfJune2001).Emergency(stage: 1, from, to);

    private static Trading AfterUnpricedJuly() =>
        new("2001-08-01") { Opening = Carry.Nothing with { Unpriced = "2001-07" } };

    private static Money? LimitIn(Trading trading, int hour) =>
        trading.Dispatch("G1", mwh: 1, bid: 40, hour).Settle().Price(hour: hour).Limit;
}
