using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.Tests.BackOffice;

/// <summary>DAM's first 10 MW meet the requirement. GAS has nothing available, so it stays out of the way.</summary>
public class MitigationTests
{
    private const string Hour = "2002-11-05,10";

    [Theory]
    [InlineData("1", "91.86", "screened")]
    [InlineData("1", "91.87", "screened")]
    [InlineData("1", "91.88", "mitigated")]
    [InlineData("1", "250.00", "mitigated")]
    [InlineData("1", "250.01", "screened")]
    [InlineData("40", "119.99", "no-conduct")]
    [InlineData("40", "120.00", "no-conduct")]
    [InlineData("40", "120.01", "mitigated")]
    [InlineData("60", "159.99", "no-conduct")]
    [InlineData("60", "160.00", "no-conduct")]
    [InlineData("60", "160.01", "mitigated")]
    [InlineData("0", "100.00", "no-conduct")]
    [InlineData("-5", "95.00", "no-conduct")]
    [InlineData("-5", "95.01", "mitigated")]
    public void The_screen_and_the_conduct_test_fail_only_above_their_thresholds(
        string reference,
        string bid,
        string result
    )
    {
        using var office = Open(reference, $"DAM,0,10,{bid}");
        Assert.Equal([result], office.Rows("mitigation", "result"));
        Assert.Equal(
            result == "mitigated" ? [$"DAM,1,{bid}"] : [],
            office.Rows("mitigated-bids", "resource,segment,bid")
        );
    }

    // The second step is above the cap, so it moves the first price and leaves the projected price at the first step's.
    [Theory]
    [InlineData("240", "289.99", "no-impact")]
    [InlineData("240", "290.00", "no-impact")]
    [InlineData("240", "290.01", "mitigated")]
    public void The_impact_test_fails_only_above_the_second_price_and_50(string second, string first, string result)
    {
        using var office = Open("200", $"DAM,0,10,{second}", $"DAM,10,20,{first}");
        office.Import(TestMarket.Requirements + $"{Hour},NP15,20", TestMarket.Agreed + "DAM,peak,2,1");
        Assert.Equal([$"240.00,{first},240.00,{result}"], office.Rows("mitigation", "projected,first,second,result"));
    }

    [Theory]
    [InlineData("20", "60")]
    [InlineData("25", "75")]
    [InlineData("25.01", "75.01")]
    [InlineData("0", "50")]
    [InlineData("-10", "40")]
    public void The_impact_threshold_is_the_lesser_of_three_times_the_price_and_50_more(
        string price,
        string threshold
    ) => Assert.Equal(Usd(threshold), Thresholds.Impact(Usd(price)));

    [Fact]
    public void What_a_must_offer_unit_did_not_bid_is_added_at_its_cost_and_never_tested()
    {
        using var office = Open("100", "DAM,0,10,200");
        office.Import(TestMarket.Schedules + $"{Hour},GAS,0,10", TestMarket.Dispatched + "2002-11-04,10,1,GAS,1,1,10,");
        Assert.Equal(["106.00,no-conduct"], office.Rows("mitigation", "projected,result"));
    }

    [Theory]
    [InlineData("10", "150.00", false)]
    [InlineData("10", "150.01", true)]
    [InlineData("60", "160.00", false)]
    [InlineData("60", "160.01", true)]
    public void A_bid_taken_out_of_merit_order_is_capped_when_above_both_thresholds(
        string reference,
        string bid,
        bool isCapped
    )
    {
        using var office = TestMarket.Open("2002-11-05");
        office.Import(
            TestMarket.Agreed + $"DAM,peak,1,{reference}",
            TestMarket.Dispatched + $"{Hour},1,GAS,1,100,10,\n{Hour},1,DAM,1,{bid},10,yes"
        );
        Assert.Equal(
            isCapped ? [$"1,DAM,{bid},{reference}.00,out-of-merit-order"] : [],
            office.Rows("dispatch-for-review", "interval,resource,bid,allowed,kind")
        );
    }

    [Fact]
    public void A_dispatch_above_its_default_bid_or_after_its_bid_lapsed_is_listed_for_review()
    {
        using var office = Open("10", "DAM,0,10,200");
        office.Import(
            TestMarket.Requirements + $"{Hour},NP15,15",
            $"bids:date,hour,resource,from_mw,to_mw,price,lapses\n{Hour},TIE,0,9,0,yes",
            TestMarket.Dispatched
                + $"{Hour},1,DAM,1,200,10,\n{Hour},2,DAM,1,10,10,\n{Hour},1,TIE,1,0,5,\n{Hour},2,TIE,1,0,5,\n{Hour},3,TIE,1,0,6,"
        );
        Assert.Equal(
            ["1,DAM,10.00,above-default-bid", "3,TIE,,lapsed"],
            office.Rows("dispatch-for-review", "interval,resource,allowed,kind")
        );
    }

    [Fact]
    public void In_live_operation_an_hour_is_fixed_once_its_bids_close_and_later_data_does_not_rewrite_it()
    {
        using var office = Open("10", "DAM,0,10,200");
        office.Do("go-live");
        IReadOnlyList<string> Fix(int minute) =>
            new Fixing(office.Open()).DoDue(Instant.FromUtc(2002, 11, 5, 16, minute), "job");
        Assert.Equal(["40 reference levels fixed for 2002-11-05"], Fix(0));
        Assert.EndsWith("mitigated", Assert.Single(Fix(1)), StringComparison.Ordinal);
        Assert.Empty(Fix(2));

        var explained = office.Do("explain", "mitigation", "2002-11-05", "10");
        office.Import(
            TestMarket.Agreed + "DAM,peak,1,150",
            TestMarket.Bids + $"{Hour},DAM,0,10,20",
            TestMarket.Dispatched + "2002-11-04,10,1,DAM,1,99,10,"
        );
        Assert.Equal(["200.00,10.00"], office.Rows("mitigated-bids", "bid,reference"));
        Assert.Contains("DAM,peak,1,10.00", office.Rows("reference-levels", "resource,period,segment,level"));
        Assert.Equal(explained, office.Do("explain", "mitigation", "2002-11-05", "10"));

        office.Do("verify");
        office.Unguarded(() => office.Sql("UPDATE capped_bids SET reference = reference + 1"));
        Assert.Contains("2002-11-05/10", office.Refused("verify"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_economic_price_is_the_intervals_but_the_hours_mean_for_an_import()
    {
        using var office = TestMarket.Open("2002-11-05");
        office.Import(
            TestMarket.Dispatched
                + string.Join(
                    '\n',
                    Enumerable
                        .Range(1, 6)
                        .Select(interval => $"{Hour},{interval},GAS,1,{(interval == 1 ? "40.03" : "40")},10,")
                )
                + $"\n{Hour},1,TIE,1,0,10,"
        );
        Assert.Equal(
            ["1,GAS,40.03", "1,TIE,40.01", "2,GAS,40.00"],
            office.Rows("economic-prices", "interval,resource,price").Take(3)
        );
    }

    [Fact]
    public void An_hours_test_is_shown_while_its_month_cannot_be_priced()
    {
        using var office = Open("10", "DAM,0,10,200");
        office.Import(TestMarket.Dispatched + $"{Hour},1,DAM,1,200,10,yes");
        var view = new MonitorViews(office.Open()).Mitigation(new TradeHour(Day("2002-11-05"), 10));
        Assert.Equal(MitigationResult.Mitigated, view.Test.Result);
        Assert.Contains("waits for a first price", view.ReviewWaits, StringComparison.Ordinal);
    }

    private static TestOffice Open(string reference, params string[] steps)
    {
        var office = TestMarket.Open("2002-11-05");
        office.Import(
            TestMarket.Requirements + $"{Hour},NP15,10",
            TestMarket.Schedules + $"{Hour},GAS,0,0",
            TestMarket.Agreed + $"DAM,peak,1,{reference}",
            TestMarket.Bids + string.Join('\n', steps.Select(step => $"{Hour},{step}"))
        );
        return office;
    }
}
