using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.Tests.BackOffice;

/// <summary>DAM's first 10 MW meet the requirement. GAS has nothing available, so it stays out of the way.</summary>
public class MitigationTests
{
    private const string Date = "2002-11-05";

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
        using var office = Open(Number(reference), Number(bid));
        office.Report("mitigation").ShouldBe($"result: {result}");
        office
            .Report("mitigated-bids")
            .ShouldBe(result == "mitigated" ? [$"resource: DAM, segment: 1, bid: {bid}"] : []);
    }

    // The second step is above the cap, so it moves the first price but not the projected price.
    [Theory]
    [InlineData("240", "289.99", "no-impact")]
    [InlineData("240", "290.00", "no-impact")]
    [InlineData("240", "290.01", "mitigated")]
    public void The_impact_test_fails_only_above_the_second_price_and_50(string second, string first, string result)
    {
        using var office = Open(reference: 200, bids: [Number(second), Number(first)]);
        office.Import(Input.Requirement(Date, hour: 10, mw: 20), Input.AgreedPeakLevel("DAM", segment: 2, price: 1));
        office.Report("mitigation").ShouldBe($"projected: 240.00, first: {first}, second: 240.00, result: {result}");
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
        using var office = Open(reference: 100, bids: 200);
        office.Import(
            Input.Schedule(Date, hour: 10, "GAS", mw: 0, availableMw: 10),
            Input.Dispatch("2002-11-04", hour: 10, "GAS", mwh: 1, bid: 1, mw: 10)
        );

        // GAS's cost is 10,000 / 1,000 × 10.00 + 6.00, whatever it bid the day before.
        office.Report("mitigation").ShouldBe("projected: 106.00, result: no-conduct");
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
        using var office = TestMarket.Open(Date);
        office.Import(
            Input.AgreedPeakLevel("DAM", segment: 1, price: Number(reference)),
            Dispatch("GAS", interval: 1, bid: 100),
            Dispatch("DAM", interval: 1, bid: Number(bid), local: true)
        );

        var capped = $"interval: 1, resource: DAM, bid: {bid}, allowed: {reference}.00, kind: out-of-merit-order";
        office.Report("dispatch-for-review").ShouldBe(isCapped ? [capped] : []);
    }

    [Fact]
    public void A_dispatch_above_its_default_bid_or_after_its_bid_lapsed_is_listed_for_review()
    {
        using var office = Open(reference: 10, bids: 200);
        office.Import(
            Input.Requirement(Date, hour: 10, mw: 15),
            Input.Bid(Date, hour: 10, "TIE", fromMw: 0, toMw: 9, price: 0, lapses: true),
            Dispatch("DAM", interval: 1, bid: 200),
            Dispatch("DAM", interval: 2, bid: 10),
            Dispatch("TIE", interval: 1, bid: 0, mw: 5),
            Dispatch("TIE", interval: 2, bid: 0, mw: 5),
            Dispatch("TIE", interval: 3, bid: 0, mw: 6)
        );
        office
            .Report("dispatch-for-review")
            .ShouldBe(
                "interval: 1, resource: DAM, allowed: 10.00, kind: above-default-bid",
                "interval: 3, resource: TIE, allowed: (blank), kind: lapsed"
            );
    }

    [Fact]
    public void In_live_operation_an_hour_is_fixed_once_its_bids_close_and_later_data_does_not_rewrite_it()
    {
        using var office = Open(reference: 10, bids: 200);
        office.Do("go-live");
        IReadOnlyList<string> Fix(int minute) =>
            new Fixing(office.Open()).DoDue(Instant.FromUtc(2002, 11, 5, 16, minute), "job");
        Assert.Equal(["40 reference levels fixed for 2002-11-05"], Fix(minute: 0));
        Assert.EndsWith("mitigated", Assert.Single(Fix(minute: 1)));
        Assert.Empty(Fix(minute: 2));

        var explained = office.Do("explain", "mitigation", Date, "10");
        office.Import(
            Input.AgreedPeakLevel("DAM", segment: 1, price: 150),
            Input.Bid(Date, hour: 10, "DAM", fromMw: 0, toMw: 10, price: 20),
            Input.Dispatch("2002-11-04", hour: 10, "DAM", mwh: 1, bid: 99, mw: 10)
        );
        office.Report("mitigated-bids").ShouldBe("bid: 200.00, reference: 10.00");
        office.Report("reference-levels").ShouldContain("resource: DAM, period: peak, segment: 1, level: 10.00");
        Assert.Equal(explained, office.Do("explain", "mitigation", Date, "10"));

        office.Do("verify");
        office.Tamper("UPDATE capped_bids SET reference = reference + 1");
        Assert.Contains("2002-11-05/10", office.Refused("verify"));
    }

    [Fact]
    public void The_economic_price_is_the_intervals_but_the_hours_mean_for_an_import()
    {
        using var office = TestMarket.Open(Date);
        office.Import([
            Dispatch("GAS", interval: 1, bid: 40.03m),
            .. Enumerable.Range(2, 5).Select(interval => Dispatch("GAS", interval, bid: 40)),
            Dispatch("TIE", interval: 1, bid: 0),
        ]);

        // (40.03 + 5 × 40.00) / 6 = 40.005
        office
            .Report("economic-prices")
            .Take(3)
            .ShouldBe(
                "interval: 1, resource: GAS, price: 40.03",
                "interval: 1, resource: TIE, price: 40.01",
                "interval: 2, resource: GAS, price: 40.00"
            );
    }

    [Fact]
    public void An_hours_test_is_shown_while_its_month_cannot_be_priced()
    {
        using var office = Open(reference: 10, bids: 200);
        office.Import(Dispatch("DAM", interval: 1, bid: 200, local: true));

        var view = new MonitorViews(office.Open()).Mitigation(new TradeHour(Day(Date), 10));

        Assert.Equal(MitigationResult.Mitigated, view.Test.Result);
        Assert.Contains("waits for a first price", view.ReviewWaits);
    }

    private static string Dispatch(string resource, int interval, decimal bid, decimal mw = 10, bool local = false) =>
        Input.Dispatch(Date, hour: 10, resource, mwh: 1, bid, interval, mw, local);

    /// <param name="reference">DAM's agreed level for its first segment.</param>
    /// <param name="bids">DAM's price for each step of 10 MW.</param>
    private static TestOffice Open(decimal reference, params decimal[] bids)
    {
        static string Step(decimal price, int index) =>
            Input.Bid(Date, hour: 10, "DAM", fromMw: 10 * index, toMw: 10 * (index + 1), price);

        var office = TestMarket.Open(Date);
        office.Import([
            Input.Requirement(Date, hour: 10, mw: 10),
            Input.Schedule(Date, hour: 10, "GAS", mw: 0, availableMw: 0),
            Input.AgreedPeakLevel("DAM", segment: 1, price: reference),
            .. bids.Select(Step),
        ]);
        return office;
    }
}
