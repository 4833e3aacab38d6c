using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

public class BidRuleTests
{
    private const string Date = "2002-11-05";

    private static readonly TradeHour Ten = new(Day(Date), 10);
    private static readonly Step FirstStep = new("GAS", FromMw: 0, ToMw: 50, Price: 20);

    [Theory]
    [InlineData("2001-05-28", 10, "2001-05-28T08:30:59-07:00", "2001-05-28T08:31:00-07:00", 30)]
    [InlineData("2001-05-29", 10, "2001-05-29T08:15:59-07:00", "2001-05-29T08:16:00-07:00", 45)]
    [InlineData("2002-10-29", 24, "2002-10-29T22:15:59-08:00", "2002-10-29T22:16:00-08:00", 45)]
    [InlineData("2002-10-30", 1, "2002-10-29T23:00:59-08:00", "2002-10-29T23:01:00-08:00", 60)]
    [InlineData("2003-04-06", 4, "2003-04-06T01:00:59-08:00", "2003-04-06T01:01:00-08:00", 60)]
    [InlineData("2003-10-26", 25, "2003-10-26T01:00:59-07:00", "2003-10-26T01:01:00-07:00", 60)]
    [InlineData("2003-10-26", 3, "2003-10-26T01:00:59-08:00", "2003-10-26T01:01:00-08:00", 60)]
    public void A_bid_is_in_time_through_the_deadlines_own_minute_in_each_edition_and_on_both_daylight_saving_days(
        string date,
        int hour,
        string inTime,
        string late,
        int minutes
    )
    {
        using var office = TestMarket.Open();
        office.Import(Input.Bid(date, hour, "GAS", fromMw: 0, toMw: 100, price: 50, submitted: inTime));

        var refusal = office.RefusedImport(
            Input.Bid(date, hour, "GAS", fromMw: 0, toMw: 100, price: 51, submitted: late)
        );

        Assert.Contains($"{minutes} minutes before it (2.5.22.4.1)", refusal);
        office.Report("bids").ShouldBe("price: 50.00");
    }

    [Fact]
    public void Bidding_opens_when_the_day_ahead_market_closes_if_that_is_set()
    {
        using var office = TestMarket.Open();
        office.Set.Add("Bids:DayAheadCloses=13:00");
        office.Clock.Reset(Instant.FromUtc(2002, 11, 4, 20, 59));
        Expect.Refusal<BadInputException>("too early", () => Submit(office, "price_1=50"));

        office.Clock.AdvanceMinutes(1);
        Submit(office, "price_1=50");
        office.Report("bids").ShouldBe("price: 50.00");
    }

    public static TheoryData<string[]> AllowedCurves =>
        [
            Curve(
                "2002-10-29",
                new("GAS", FromMw: 0, ToMw: 50, Price: -20),
                new("GAS", FromMw: 50, ToMw: 100, Price: -20)
            ),
            Curve(
                "2002-10-30",
                new("GAS", FromMw: 0, ToMw: 50, Price: -20),
                new("GAS", FromMw: 50, ToMw: 100, Price: -19.99m)
            ),
            Curve(
                "2001-08-01",
                new("GAS", FromMw: 0, ToMw: 50, Price: "proxy"),
                new("GAS", FromMw: 50, ToMw: 100, Price: "Clearing")
            ),
            Curve("2002-10-29", new Step("TIE", FromMw: 0, ToMw: 50, Price: 35)),
            Curve(
                "2002-10-30",
                new("TIE", FromMw: 0, ToMw: 50, Price: 0, Lapses: true),
                new("DAM", FromMw: 0, ToMw: 50, Price: 35)
            ),
        ];

    [Theory]
    [MemberData(nameof(AllowedCurves))]
    public void A_curve_that_the_edition_of_its_trade_date_allows_is_stored(string[] curve)
    {
        using var office = TestMarket.Open();
        office.Import(curve);
        Assert.Equal(curve.Length, office.Report("bids").Count);
    }

    public static TheoryData<string, string[]> RefusedCurves =>
        new()
        {
            {
                "must rise with each step (5.13.1)",
                Curve("2002-10-30", FirstStep, new("GAS", FromMw: 50, ToMw: 100, Price: 20))
            },
            {
                "never fall as MW rise (2.5.22.4.2)",
                Curve("2002-10-29", FirstStep, new("GAS", FromMw: 50, ToMw: 100, Price: 19.99m))
            },
            {
                "does not adjoin the step before it",
                Curve("2002-10-29", FirstStep, new("GAS", FromMw: 50.01m, ToMw: 100, Price: 30))
            },
            {
                "does not adjoin the step before it",
                Curve("2002-10-29", FirstStep, new("GAS", FromMw: 49.99m, ToMw: 100, Price: 30))
            },
            { "below GAS's lower operating limit", Curve("2002-10-29", FirstStep with { FromMw = -0.01m }) },
            { "above GAS's upper operating limit", Curve("2002-10-29", FirstStep with { ToMw = 100.01m }) },
            {
                "only for a gas-fired must-offer generator",
                Curve("2001-08-01", FirstStep with { Resource = "DAM", Price = "proxy" })
            },
            { "only under the editions of 2001", Curve("2001-05-28", FirstStep with { Price = "proxy" }) },
            { "only under the editions of 2001", Curve("2002-10-30", FirstStep with { Price = "clearing" }) },
            {
                "what a system resource must bid (2.5.23.3.8)",
                Curve("2002-10-30", FirstStep with { Resource = "TIE", Price = 0.01m })
            },
            {
                "what a system resource must bid (2.5.23.3.8)",
                Curve("2002-10-30", FirstStep with { Resource = "TIE", Price = -0.01m })
            },
            { "is only for a system resource", Curve("2002-10-30", FirstStep with { Price = 35, Lapses = true }) },
        };

    [Theory]
    [MemberData(nameof(RefusedCurves))]
    public void A_curve_that_the_edition_of_its_trade_date_forbids_is_refused(string cause, string[] curve)
    {
        using var office = TestMarket.Open();
        Assert.Contains(cause, office.RefusedImport(curve));
        Assert.Empty(office.Report("bids"));
    }

    [Fact]
    public void Ten_steps_are_taken_and_eleven_are_not_and_a_new_curve_replaces_the_old_whole()
    {
        using var office = TestMarket.Open();
        static IEnumerable<string> Rising(int steps) =>
            Enumerable.Range(0, steps).Select(step => GasBid(fromMw: step, toMw: step + 1, price: step));

        office.Import(Rising(steps: 10));
        Assert.Contains("at most 10 (2.5.22.4.2)", office.RefusedImport(Rising(steps: 11)));
        Assert.Equal(10, office.Report("bids").Count);

        office.Import(Rising(steps: 2));
        office.Report("bids").ShouldBe("price: 0.00", "price: 1.00");
    }

    [Fact]
    public void A_step_above_the_maximum_bid_level_is_taken_and_flagged()
    {
        using var office = TestMarket.Open();
        office.Import(
            GasBid(fromMw: 0, toMw: 10, price: 249.99m),
            GasBid(fromMw: 10, toMw: 20, price: 250),
            GasBid(fromMw: 20, toMw: 30, price: 250.01m)
        );
        office.Report("bids").ShouldBe("status: offered", "status: offered", "status: above-the-cap");
    }

    [Fact]
    public void Capacity_accepted_hour_ahead_is_never_bid_higher_dropped_or_withdrawn()
    {
        const string OnlyLower = "may only be re-bid lower (5.13.1)";
        using var office = TestMarket.Open();
        office.Import(Input.Bid(Date, hour: 10, "GAS", fromMw: 0, toMw: 50, price: 40, hourAhead: true));
        office.Import(GasBid(fromMw: 0, toMw: 50, price: 39.99m), GasBid(fromMw: 50, toMw: 100, price: 90));

        Assert.Contains(OnlyLower, office.RefusedImport(GasBid(fromMw: 0, toMw: 50, price: 40.01m)));
        Assert.Contains(OnlyLower, office.RefusedImport(GasBid(fromMw: 0, toMw: 49, price: 10)));
        Assert.Throws<ConflictException>(() => new BidDesk(office.Open()).Withdraw(Site.Person("a"), "GAS", Ten));
        office.Report("bids").ShouldBe("price: 39.99", "price: 90.00");
    }

    [Fact]
    public void A_bid_is_withdrawn_until_its_deadline_and_only_by_its_own_SC()
    {
        using var office = TestMarket.Open();
        var bids = new BidDesk(office.Open());
        office.Clock.Reset(Instant.FromUtc(2002, 11, 5, 16, 0, 59));
        Submit(office, "price_1=50", "through_hour=11");
        Assert.Throws<NotFoundException>(() => bids.Withdraw(Site.Person("bay"), "GAS", Ten));
        bids.Withdraw(Site.Person("a"), "GAS", Ten);
        office.Report("bids").ShouldBe("hour: 11");

        Submit(office, "price_1=50");
        office.Clock.AdvanceSeconds(1);
        Expect.Refusal<ConflictException>("too late", () => bids.Withdraw(Site.Person("a"), "GAS", Ten));
        Assert.Throws<BadInputException>(() => Submit(office, "price_1=49"));
        office.Report("bids").ShouldBe("hour: 10, price: 50.00", "hour: 11, price: 50.00");
    }

    [Fact]
    public void Those_who_bid_less_than_they_must_offer_or_than_their_ancillary_services_are_listed()
    {
        using var office = TestMarket.Open();

        // GAS must offer 80 - 20 MW, and DAM must cover 10 + 5.
        static string[] Obligations(int hour) =>
            [
                Input.Requirement(Date, hour, mw: 1),
                Input.Schedule(Date, hour, "GAS", mw: 20, availableMw: 80),
                Input.Schedule(Date, hour, "DAM", mw: 0, selfProvidedMw: 5),
                Input.SpinningAward(Date, hour, "DAM", mw: 10, bid: 1),
            ];
        office.Import([
            .. Obligations(hour: 10),
            .. Obligations(hour: 11),
            Input.Bid(Date, hour: 10, "GAS", fromMw: 20, toMw: 80, price: 50),
            Input.Bid(Date, hour: 10, "DAM", fromMw: 0, toMw: 15, price: 50),
            Input.Bid(Date, hour: 11, "GAS", fromMw: 0, toMw: 79.99m, price: 50),
            Input.Bid(Date, hour: 11, "DAM", fromMw: 0, toMw: 14.99m, price: 50),
        ]);

        office
            .Report("bid-coverage")
            .OrderBy(row => row["resource"])
            .ShouldBe(
                "hour: 11, resource: DAM, kind: ancillary, required_mw: 15.000, bid_mw: 14.990",
                "hour: 11, resource: GAS, kind: must-offer, required_mw: 60.000, bid_mw: 59.990"
            );
    }

    [Theory]
    [InlineData("hour=1", "through_hour=25")]
    [InlineData("hour=25", "through_hour=5")]
    public void A_span_of_hours_is_refused_if_the_day_lacks_either_end(string first, string last)
    {
        using var office = TestMarket.Open();
        Expect.Refusal<BadInputException>($"is not an hour of {Date}", () => Submit(office, "price_1=5", first, last));
    }

    [Theory]
    [InlineData(-5, null)]
    [InlineData(0, 900)]
    public void A_schedule_outside_the_limits_is_warned_of_and_obliges_no_bid_there(int mw, int? availableMw)
    {
        using var office = TestMarket.Open();
        var result = office.TryImport(
            Input.Schedule(Date, hour: 10, "GAS", mw, availableMw),
            Input.Requirement(Date, hour: 10, mw: 1),
            GasBid(fromMw: 0, toMw: 100, price: 5)
        );
        Assert.Contains("outside its operating limits", result.Output + result.Error);
        Assert.Empty(office.Report("bid-coverage"));
    }

    private static string GasBid(decimal fromMw, decimal toMw, decimal price) =>
        Input.Bid(Date, hour: 10, "GAS", fromMw, toMw, price);

    private static string[] Curve(string date, params Step[] steps) => [.. steps.Select(step => step.On(date))];

    private static void Submit(TestOffice office, params string[] fields)
    {
        string[] usual = ["resource=GAS", $"date={Date}", "hour=10", "ramp_rate=2", "from_mw_1=0", "to_mw_1=100"];
        new BidDesk(office.Open()).Submit(Site.Form("a", [.. usual, .. fields]));
    }

    private sealed record Step(string Resource, decimal FromMw, decimal ToMw, object Price, bool Lapses = false)
    {
        public string On(string date) => Input.Bid(date, hour: 10, Resource, FromMw, ToMw, Price, lapses: Lapses);
    }
}
