using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

public class BidRuleTests
{
    private const string Today = FirstOfOctober2002;

    private static readonly MarketFacts Facts = new Bidding(
        Today,
        Generator("G") with
        {
            Pmin = Many(10),
        },
        GasUnit("GAS"),
        Import("IMPORT")
    ).Facts;
    private static readonly BidRules AlwaysOpen = new(Facts, dayAheadCloses: null);
    private static readonly TradeHour Hour10 = new(Day(Today), 10);

    [Theory]
    [InlineData(LastOfBase, "08:30")]
    [InlineData(FirstOfMay2001, "08:15")]
    [InlineData(LastOfJune2001, "08:15")]
    [InlineData(FirstOfOctober2002, "08:00")]
    public void Bids_for_nine_o_clock_close_30_then_45_then_60_minutes_before(string date, string deadline) =>
        Assert.Equal(Pacific(date, deadline), BidRules.Deadline(new TradeHour(Day(date), 10), Facts.Tariff));

    [Fact]
    public void The_deadline_s_own_minute_is_in_time() =>
        Assert.Null(AlwaysOpen.WhyUntimely(Hour10, Pacific(Today, "08:01") - Duration.Epsilon));

    [Fact]
    public void The_next_minute_is_too_late() =>
        Assert.Equal(
            "is too late: bids for 2002-10-30 hour 10 closed at 2002-10-30T08:00-08:00, "
                + "60 minutes before it (2.5.22.4.1)",
            AlwaysOpen.WhyUntimely(Hour10, Pacific(Today, "08:01"))
        );

    [Fact]
    public void Bidding_opens_when_the_day_ahead_market_closes_if_that_is_set()
    {
        var rules = new BidRules(Facts, dayAheadCloses: new LocalTime(13, 0));
        var justBefore = Pacific("2002-10-29", "12:59");

        Assert.Null(AlwaysOpen.WhyUntimely(Hour10, justBefore));
        Assert.Null(rules.WhyUntimely(Hour10, Pacific("2002-10-29", "13:00")));
        Assert.Equal(
            "is too early: bids for 2002-10-30 open when the day-ahead market closes, "
                + "at 2002-10-29T13:00-08:00 (2.5.22.4.1)",
            rules.WhyUntimely(Hour10, justBefore)
        );
    }

    [Fact]
    public void A_bid_may_span_the_operating_limits_at_a_price_below_zero() =>
        Assert.Empty(Check(Step(Today, "G", from: 10, to: 100, price: -5)));

    [Fact]
    public void It_may_not_begin_below_them()
    {
        var low = Step(Today, "G", from: 9.9m, to: 50, price: 20);

        Assert.Equal(
            [new Breach(low, "FromMw", "9.9 is below G's lower operating limit of 10 MW (2.5.22.4.2)")],
            Check(low, Step(Today, "G", from: 50, to: 60, price: 30))
        );
    }

    [Fact]
    public void It_may_not_end_above_them()
    {
        var high = Step(Today, "G", from: 50, to: 100.1m, price: 30);

        Assert.Equal(
            [new Breach(high, "ToMw", "100.1 is above G's upper operating limit of 100 MW (2.5.22.4.2)")],
            Check(Step(Today, "G", from: 10, to: 50, price: 20), high)
        );
    }

    [Theory]
    [InlineData(49)]
    [InlineData(51)]
    public void Its_steps_adjoin(int from)
    {
        var second = Step(Today, "G", from, to: 60, price: 30);

        Assert.Equal(
            [
                new Breach(
                    second,
                    "FromMw",
                    $"{from} does not adjoin the step before it, which ends at 50 MW (2.5.22.4.2)"
                ),
            ],
            Check(Step(Today, "G", from: 10, to: 50, price: 20), second)
        );
    }

    [Fact]
    public void It_has_at_most_ten_steps()
    {
        var eleven = Enumerable.Range(10, 11).Select(mw => Step(Today, "G", from: mw, to: mw + 1, price: mw)).ToArray();

        Assert.Empty(Check(eleven[..10]));
        Assert.Equal(
            [new Breach(eleven[10], "FromMw", "begins step 11, and a bid has at most 10 (2.5.22.4.2)")],
            Check(eleven)
        );
    }

    [Fact]
    public void It_needs_a_resource_that_is_on_file()
    {
        var step = Step(Today, "NEW", from: 0, to: 10, price: 20);
        Assert.Equal([new Breach(step, "Resource", "has no resources row in force on 2002-10-30")], Check(step));
    }

    [Theory]
    [InlineData(LastOfJune2001, "2.5.22.4.2")]
    [InlineData(FirstOfOctober2002, "5.13.1")]
    public void Its_prices_never_fall(string date, string section)
    {
        var lower = Step(date, "G", from: 50, to: 60, price: 19.99m);
        var cause = $"19.99 is below the 20.00 of a lower step, and prices never fall as MW rise ({section})";
        Assert.Equal([new Breach(lower, "Price", cause)], Check(Step(date, "G", from: 10, to: 50, price: 20), lower));
    }

    [Fact]
    public void An_election_between_two_steps_does_not_hide_a_fall()
    {
        var lower = Step(LastOfJune2001, "G", from: 60, to: 70, price: 25);
        var breaches = Check(
            Step(LastOfJune2001, "G", from: 10, to: 20, price: 10),
            Step(LastOfJune2001, "G", from: 20, to: 50, price: 30),
            Step(LastOfJune2001, "G", from: 50, to: 60, TakesClearing),
            lower
        );
        Assert.Equal(lower, Assert.Single(breaches).Step);
    }

    [Theory]
    [InlineData(LastOfJune2001, null)]
    [InlineData(
        FirstOfOctober2002,
        "20.00 is that of the step before it, and prices must rise with each step (5.13.1)"
    )]
    public void From_October_2002_they_strictly_rise(string date, string? cause) =>
        Assert.Equal(
            cause,
            CauseOf(Step(date, "G", from: 10, to: 50, price: 20), Step(date, "G", from: 50, to: 60, price: 20))
        );

    [Theory]
    [InlineData(LastOfBase, false)]
    [InlineData(FirstOfMay2001, true)]
    [InlineData(LastOfJune2001, true)]
    [InlineData(FirstOfOctober2002, false)]
    public void A_price_may_be_elected_only_in_the_editions_of_2001(string date, bool isAllowed)
    {
        const string Refusal = "can be elected only under the editions of 2001 (2.5.22.4.2)";

        Assert.Equal(isAllowed ? null : $"proxy {Refusal}", CauseOf(Step(date, "GAS", from: 0, to: 10, TakesProxy)));
        Assert.Equal(
            isAllowed ? null : $"clearing {Refusal}",
            CauseOf(Step(date, "GAS", from: 0, to: 10, TakesClearing))
        );
    }

    [Fact]
    public void Only_a_proxy_unit_may_elect_its_proxy() =>
        Assert.Equal(
            "proxy can be elected only for a gas-fired must-offer generator with filed heat rates (2.5.22.4.2)",
            CauseOf(Step(LastOfJune2001, "G", from: 10, to: 20, TakesProxy))
        );

    [Theory]
    [InlineData(LastOfJune2001, 20, null)]
    [InlineData(FirstOfOctober2002, 0, null)]
    [InlineData(FirstOfOctober2002, 0.01, "0.01 is not 0, which is what a system resource must bid (2.5.23.3.8)")]
    [InlineData(FirstOfOctober2002, -0.01, "-0.01 is not 0, which is what a system resource must bid (2.5.23.3.8)")]
    public void From_October_2002_a_system_resource_bids_zero(string date, decimal price, string? cause) =>
        Assert.Equal(cause, CauseOf(Step(date, "IMPORT", from: 0, to: 10, price)));

    [Theory]
    [InlineData(FirstOfOctober2002, "IMPORT", true)]
    [InlineData(LastOfJune2001, "IMPORT", false)]
    [InlineData(FirstOfOctober2002, "GAS", false)]
    public void Only_then_and_only_its_bid_may_lapse(string date, string unit, bool mayLapse)
    {
        var step = Step(date, unit, from: 0, to: 10, price: 0) with { Lapses = true };
        var refusal = new Breach(step, "Lapses", "is only for a system resource, from 2002-10-30 on (2.5.22.4.1)");
        Assert.Equal(mayLapse ? null : refusal, Check(step).SingleOrDefault());
    }

    [Theory]
    [InlineData(FirstOfOctober2002, 250, false)]
    [InlineData(FirstOfOctober2002, 250.01, true)]
    [InlineData(LastOfJune2001, 900, false)]
    public void A_bid_above_the_maximum_bid_level_is_accepted_and_flagged(string date, decimal price, bool isFlagged)
    {
        var step = Step(date, "G", from: 10, to: 20, price);

        Assert.Empty(Check(step));
        Assert.Equal(isFlagged, BidRules.IsAboveTheCap(step, Facts.Tariff));
    }

    [Theory]
    [InlineData(FirstOfOctober2002, 40, 60, 30, true)]
    [InlineData(FirstOfOctober2002, 40, 60, 29, true)]
    [InlineData(FirstOfOctober2002, 40, 60, 30.01, false)]
    [InlineData(FirstOfOctober2002, 41, 60, 30, false)]
    [InlineData(FirstOfOctober2002, 40, 59, 30, false)]
    [InlineData(LastOfJune2001, 41, 59, 99, true)]
    public void Capacity_accepted_hour_ahead_stays_on_offer_at_no_more(
        string date,
        int from,
        int to,
        decimal price,
        bool isAllowed
    )
    {
        var why = BidRules.WhyNotRebid(Held(date), [Step(date, "G", from, to, price)]);
        Assert.Equal(isAllowed, why is null);
    }

    [Fact]
    public void Such_capacity_may_not_be_withdrawn() =>
        Assert.Equal(
            "must keep 40 to 60 MW on offer at 30.00 or less: "
                + "that was accepted hour-ahead, and may only be re-bid lower (5.13.1)",
            BidRules.WhyNotRebid(Held(Today), curve: [])
        );

    [Fact]
    public void The_steps_that_only_touch_it_may_be_at_any_price()
    {
        BidStep[] curve =
        [
            Step(Today, "G", from: 10, to: 40, price: 99),
            Step(Today, "G", from: 40, to: 60, price: 30),
            Step(Today, "G", from: 60, to: 90, price: 99),
        ];
        Assert.Null(BidRules.WhyNotRebid(Held(Today), curve));
    }

    [Fact]
    public void A_higher_re_bid_is_refused_once_on_the_last_step_that_overlaps()
    {
        BidStep[] curve =
        [
            Step(Today, "G", from: 10, to: 50, price: 20),
            Step(Today, "G", from: 50, to: 60, price: 35),
            Step(Today, "G", from: 60, to: 90, price: 99),
        ];
        var breach = Assert.Single(
            AlwaysOpen.Check(curve, [Held(Today), Step(Today, "G", from: 60, to: 70, price: 40)])
        );

        Assert.Equal((curve[1], "Price"), (breach.Step, breach.Field));
    }

    [Fact]
    public void A_re_bid_that_leaves_it_out_is_refused_on_its_first_step()
    {
        BidStep[] curve =
        [
            Step(Today, "G", from: 10, to: 20, price: 20),
            Step(Today, "G", from: 20, to: 30, price: 25),
        ];
        Assert.Equal(curve[0], Assert.Single(AlwaysOpen.Check(curve, [Held(Today)])).Step);
    }

    private static BidStep Held(string date) => Step(date, "G", from: 40, to: 60, price: 30) with { HourAhead = true };

    private static List<Breach> Check(params BidStep[] curve) => [.. AlwaysOpen.Check(curve, acceptedAhead: [])];

    private static string? CauseOf(params BidStep[] curve) => Check(curve).SingleOrDefault()?.Cause;
}
