using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

public class BidRuleTests
{
    private const string Timed = "bids:date,hour,resource,from_mw,to_mw,price,submitted\n";
    private const string Full = "bids:date,hour,resource,from_mw,to_mw,price,lapses,hour_ahead\n";

    private static readonly TradeHour Ten = new(Day("2002-11-05"), 10);

    [Theory]
    [InlineData("2001-05-28,10", "2001-05-28T08:30", "-07:00", 30)]
    [InlineData("2001-05-29,10", "2001-05-29T08:15", "-07:00", 45)]
    [InlineData("2002-10-29,24", "2002-10-29T22:15", "-08:00", 45)]
    [InlineData("2002-10-30,1", "2002-10-29T23:00", "-08:00", 60)]
    [InlineData("2003-04-06,4", "2003-04-06T01:00", "-08:00", 60)]
    [InlineData("2003-10-26,25", "2003-10-26T01:00", "-07:00", 60)]
    [InlineData("2003-10-26,3", "2003-10-26T01:00", "-08:00", 60)]
    public void A_bid_is_in_time_through_the_deadlines_own_minute_in_each_edition_and_on_both_daylight_saving_days(
        string hour,
        string deadline,
        string offset,
        int minutes
    )
    {
        using var office = TestMarket.Open();
        office.Import(Timed + $"{hour},GAS,0,100,50,{deadline}:59{offset}");
        var refusal = office.Refused(
            "import",
            office.Write(Timed + $"{hour},GAS,0,100,51,{deadline[..^1]}{(char)(deadline[^1] + 1)}:00{offset}")
        );
        Assert.Contains($"{minutes} minutes before it (2.5.22.4.1)", refusal, StringComparison.Ordinal);
        Assert.Equal(["50.00"], office.Rows("bids", "price"));
    }

    [Fact]
    public void Bidding_opens_when_the_day_ahead_market_closes_if_that_is_set()
    {
        using var office = TestMarket.Open();
        office.Set.Add("Bids:DayAheadCloses=13:00");
        var opened = office.Open();
        office.Clock.Reset(Instant.FromUtc(2002, 11, 4, 20, 59));
        Assert.Contains(
            "too early",
            Assert.Throws<BadInputException>(() => Submit(opened, "price_1=50")).Message,
            StringComparison.Ordinal
        );
        office.Clock.AdvanceMinutes(1);
        Submit(opened, "price_1=50");
        Assert.Equal(["50.00"], office.Rows("bids", "price"));
    }

    [Theory]
    [InlineData("2002-10-29", "GAS,0,50,-20,,|GAS,50,100,-20,,", null)]
    [InlineData("2002-10-30", "GAS,0,50,-20,,|GAS,50,100,-19.99,,", null)]
    [InlineData("2002-10-30", "GAS,0,50,20,,|GAS,50,100,20,,", "must rise with each step (5.13.1)")]
    [InlineData("2002-10-29", "GAS,0,50,20,,|GAS,50,100,19.99,,", "never fall as MW rise (2.5.22.4.2)")]
    [InlineData("2002-10-29", "GAS,0,50,20,,|GAS,50.01,100,30,,", "does not adjoin the step before it")]
    [InlineData("2002-10-29", "GAS,0,50,20,,|GAS,49.99,100,30,,", "does not adjoin the step before it")]
    [InlineData("2002-10-29", "GAS,-0.01,50,20,,", "below GAS's lower operating limit")]
    [InlineData("2002-10-29", "GAS,0,100.01,20,,", "above GAS's upper operating limit")]
    [InlineData("2001-08-01", "GAS,0,50,proxy,,|GAS,50,100,Clearing,,", null)]
    [InlineData("2001-08-01", "DAM,0,50,proxy,,", "only for a gas-fired must-offer generator")]
    [InlineData("2001-05-28", "GAS,0,50,proxy,,", "only under the editions of 2001")]
    [InlineData("2002-10-30", "GAS,0,50,clearing,,", "only under the editions of 2001")]
    [InlineData("2002-10-29", "TIE,0,50,35,,", null)]
    [InlineData("2002-10-30", "TIE,0,50,0,yes,|DAM,0,50,35,,", null)]
    [InlineData("2002-10-30", "TIE,0,50,0.01,,", "what a system resource must bid (2.5.23.3.8)")]
    [InlineData("2002-10-30", "TIE,0,50,-0.01,,", "what a system resource must bid (2.5.23.3.8)")]
    [InlineData("2002-10-30", "GAS,0,50,35,yes,", "is only for a system resource")]
    public void A_curve_is_judged_by_the_edition_of_its_trade_date(string day, string steps, string? cause)
    {
        using var office = TestMarket.Open();
        var result = office.Try(
            "import",
            office.Write(Full + string.Join('\n', steps.Split('|').Select(step => $"{day},10,{step}")))
        );
        Assert.True(result.Exit == (cause is null ? 0 : 1), result.Error);
        Assert.Contains(cause ?? "", result.Error, StringComparison.Ordinal);
        Assert.Equal(cause is null ? steps.Split('|').Length : 0, office.Rows("bids", "price").Length);
    }

    [Fact]
    public void Ten_steps_are_taken_and_eleven_are_not_and_a_new_curve_replaces_the_old_whole()
    {
        using var office = TestMarket.Open();
        static string Curve(int steps) =>
            TestMarket.Bids
            + string.Join(
                '\n',
                Enumerable.Range(0, steps).Select(step => $"2002-11-05,10,GAS,{step},{step + 1},{step}")
            );
        office.Import(Curve(10));
        Assert.Contains(
            "at most 10 (2.5.22.4.2)",
            office.Refused("import", office.Write(Curve(11))),
            StringComparison.Ordinal
        );
        Assert.Equal(10, office.Rows("bids", "price").Length);
        office.Import(Curve(2));
        Assert.Equal(["0.00", "1.00"], office.Rows("bids", "price"));
    }

    [Fact]
    public void A_step_above_the_maximum_bid_level_is_taken_and_flagged()
    {
        using var office = TestMarket.Open();
        office.Import(
            TestMarket.Bids
                + "2002-11-05,10,GAS,0,10,249.99\n2002-11-05,10,GAS,10,20,250\n2002-11-05,10,GAS,20,30,250.01"
        );
        Assert.Equal(["offered", "offered", "above-the-cap"], office.Rows("bids", "status"));
    }

    [Fact]
    public void Capacity_accepted_hour_ahead_is_never_bid_higher_dropped_or_withdrawn()
    {
        using var office = TestMarket.Open();
        office.Import(Full + "2002-11-05,10,GAS,0,50,40,,yes");
        office.Import(TestMarket.Bids + "2002-11-05,10,GAS,0,50,39.99\n2002-11-05,10,GAS,50,100,90");
        Assert.All(["0,50,40.01", "0,49,10"], step =>
            Assert.Contains(
                "may only be re-bid lower (5.13.1)",
                office.Refused("import", office.Write(TestMarket.Bids + $"2002-11-05,10,GAS,{step}")),
                StringComparison.Ordinal
            )
        );
        Assert.Throws<ConflictException>(() => new BidDesk(office.Open()).Withdraw(Site.Person("a"), "GAS", Ten));
        Assert.Equal(["39.99", "90.00"], office.Rows("bids", "price"));
    }

    [Fact]
    public void A_bid_is_withdrawn_until_its_deadline_and_only_by_its_own_SC()
    {
        using var office = TestMarket.Open();
        var bids = new BidDesk(office.Open());
        office.Clock.Reset(Instant.FromUtc(2002, 11, 5, 16, 0, 59));
        Submit(office.Open(), "price_1=50", "through_hour=11");
        Assert.Throws<NotFoundException>(() => bids.Withdraw(Site.Person("bay"), "GAS", Ten));
        bids.Withdraw(Site.Person("a"), "GAS", Ten);
        Assert.Equal(["11"], office.Rows("bids", "hour"));

        Submit(office.Open(), "price_1=50");
        office.Clock.AdvanceSeconds(1);
        Assert.Contains(
            "too late",
            Assert.Throws<ConflictException>(() => bids.Withdraw(Site.Person("a"), "GAS", Ten)).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<BadInputException>(() => Submit(office.Open(), "price_1=49"));
        Assert.Equal(["10,50.00", "11,50.00"], office.Rows("bids", "hour,price"));
    }

    [Fact]
    public void Those_who_bid_less_than_they_must_offer_or_than_their_ancillary_services_are_listed()
    {
        using var office = TestMarket.Open();
        office.Import(
            TestMarket.Requirements + "2002-11-05,10,NP15,1\n2002-11-05,11,NP15,1",
            "schedules:date,hour,resource,mw,available_mw,self_provided_mw\n2002-11-05,10,GAS,20,80,\n2002-11-05,11,GAS,20,80,\n2002-11-05,10,DAM,0,,5\n2002-11-05,11,DAM,0,,5",
            TestMarket.Awards + "2002-11-05,10,spinning,DAM,10,1\n2002-11-05,11,spinning,DAM,10,1",
            TestMarket.Bids
                + "2002-11-05,10,GAS,20,80,50\n2002-11-05,10,DAM,0,15,50\n2002-11-05,11,GAS,0,79.99,50\n2002-11-05,11,DAM,0,14.99,50"
        );
        Assert.Equal(
            ["11,DAM,ancillary,15.000,14.990", "11,GAS,must-offer,60.000,59.990"],
            office.Rows("bid-coverage", "hour,resource,kind,required_mw,bid_mw").Order()
        );
    }

    [Theory]
    [InlineData("through_hour=25", "hour=1")]
    [InlineData("through_hour=5", "hour=25")]
    public void A_span_of_hours_is_refused_if_the_day_lacks_either_end(string last, string first)
    {
        using var office = TestMarket.Open();
        Assert.Contains(
            "is not an hour of 2002-11-05",
            Assert.Throws<BadInputException>(() => Submit(office.Open(), "price_1=5", first, last)).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("-5,")]
    [InlineData("0,900")]
    public void A_schedule_outside_the_limits_is_warned_of_and_obliges_no_bid_there(string schedule)
    {
        using var office = TestMarket.Open();
        var result = office.Try(
            "import",
            office.Write(
                TestMarket.Schedules + $"2002-11-05,10,GAS,{schedule}",
                TestMarket.Requirements + "2002-11-05,10,NP15,1",
                TestMarket.Bids + "2002-11-05,10,GAS,0,100,5"
            )
        );
        Assert.Contains("outside its operating limits", result.Output + result.Error, StringComparison.Ordinal);
        Assert.Empty(office.Rows("bid-coverage", "resource"));
    }

    private static void Submit(Office opened, params string[] fields) =>
        new BidDesk(opened).Submit(
            Site.Form(
                "a",
                ["resource=GAS", "date=2002-11-05", "hour=10", "ramp_rate=2", "from_mw_1=0", "to_mw_1=100", .. fields]
            )
        );
}
