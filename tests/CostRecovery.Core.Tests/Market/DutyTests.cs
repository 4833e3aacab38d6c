using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class DutyTests
{
    [Theory]
    [InlineData(LastOfBase, null)]
    [InlineData(FirstOfMay2001, null)]
    [InlineData(LastOfMay2001, null)]
    [InlineData(FirstOfJune2001, Threshold.Price)]
    [InlineData(LastOfJune2001, Threshold.Price)]
    [InlineData(FirstOfOctober2002, Threshold.MaxBidLevel)]
    public void In_an_ordinary_hour_each_edition_has_its_threshold(string date, Threshold? threshold)
    {
        var trading = new Trading(date)
            .Dispatch("G2", mwh: 1, bid: 40)
            .Dispatch("GAS-10", mwh: 1, bid: 300, local: true);
        Assert.Equal(threshold, trading.Settle().Duties.SingleOrDefault()?.Threshold);
    }

    [Theory]
    [InlineData(LastOfBase, null)]
    [InlineData(FirstOfMay2001, Threshold.OwnProxy)]
    [InlineData(LastOfJune2001, Threshold.OwnProxy)]
    [InlineData(FirstOfOctober2002, Threshold.MaxBidLevel)]
    public void In_an_emergency_of_2001_a_proxy_unit_is_held_to_its_own_proxy(string date, Threshold? threshold)
    {
        var trading = new Trading(date)
            .Emergency()
            .Dispatch("GAS-12", mwh: 1, bid: 40)
            .Dispatch("GAS-10", mwh: 1, bid: 300);
        Assert.Equal(threshold, trading.Settle().Duties.SingleOrDefault()?.Threshold);
    }

    [Fact]
    public void In_such_an_emergency_any_other_unit_is_held_to_the_price()
    {
        var trading = new Trading(FirstOfMay2001)
            .Emergency()
            .Dispatch("GAS-10", mwh: 1, bid: 52)
            .Dispatch("G2", mwh: 10, bid: 80);

        var expected = new Duty(
            Day(FirstOfMay2001),
            Hour: 10,
            Resource: "G2",
            Product: "energy",
            Sc: "B",
            Owner: "Owner of G2",
            Bid: Usd(80),
            Threshold.Price,
            Level: Usd(52),
            WasAccepted: true,
            OpenToRefund: Usd(10 * (80 - 52))
        );
        Assert.Equal(expected, Assert.Single(trading.Settle().Duties));
    }

    [Fact]
    public void All_that_was_paid_above_its_own_proxy_is_open_to_refund()
    {
        var trading = new Trading(FirstOfJune2001)
            .Emergency()
            .Dispatch("GAS-10", mwh: 10, bid: 60)
            .Dispatch("GAS-12", mwh: 1, bid: 66);
        var duty = Assert.Single(trading.Settle().Duties);

        // It bid 60, but was paid the price of 66 and a tenth: 10 × (72.60 - 56).
        Assert.Equal((Level: Usd(56), OpenToRefund: Usd(166)), (duty.Level, duty.OpenToRefund));
    }

    [Theory]
    [InlineData(250, 0)]
    [InlineData(250.01, 1)]
    public void A_bid_at_its_threshold_needs_none(decimal bid, int duties)
    {
        var energy = new Trading(FirstOfOctober2002).Dispatch("G2", mwh: 1, bid: 40).Dispatch("G1", mwh: 1, bid);
        var ancillary = new Trading(FirstOfOctober2002).Award("G2", mw: 1, bid: 40).Award("G1", mw: 1, bid);

        Assert.Equal(duties, energy.Settle().Duties.Count());
        Assert.Equal(duties, ancillary.Settle().Duties.Count());
    }

    [Fact]
    public void A_decrement_needs_none() =>
        Assert.Empty(PricedAt40().Dispatch("G1", mwh: -0.5m, bid: 80).Settle().Duties);

    [Fact]
    public void A_bid_that_elected_its_proxy_needs_none() =>
        Assert.Empty(
            PricedAt40().Dispatch("GAS-10", mwh: 1, bid: 56, local: true, kind: BidKind.Proxy).Settle().Duties
        );

    [Fact]
    public void A_bid_that_is_deemed_to_take_the_price_needs_none()
    {
        var trading = PricedAt40()
            .Dispatch("IMPORT", mwh: 1, bid: 300)
            .Bid("LOAD", price: 300)
            .Award("G2", mw: 1, bid: 5)
            .Award("UNSIGNED", mw: 1, bid: 300);
        Assert.Empty(trading.Settle().Duties);
    }

    [Fact]
    public void A_bid_that_was_not_accepted_is_held_to_its_zone_s_lowest_price_in_the_hour()
    {
        var trading = PricedAt40()
            .Congested("SOUTH")
            .Dispatch("S1", mwh: 1, bid: 10)
            .Dispatch("G2", mwh: 1, bid: 70, interval: 2)
            .Bid("G1", price: 40.01m);
        var duty = Assert.Single(trading.Settle().Duties);

        Assert.Equal((Product: "energy", Level: Usd(40)), (duty.Product, duty.Level));
        Assert.Equal((WasAccepted: false, OpenToRefund: Money.Zero), (duty.WasAccepted, duty.OpenToRefund));
    }

    [Fact]
    public void Such_a_bid_needs_none_at_the_price_or_if_it_elects_one() =>
        Assert.Empty(
            PricedAt40().Bid("G1", price: 40).Bid("GAS-10", TakesProxy).Bid("S1", TakesClearing).Settle().Duties
        );

    [Fact]
    public void Such_a_bid_needs_none_in_an_hour_with_no_price() =>
        Assert.Empty(new Trading(FirstOfJune2001).Bid("G1", price: 900).Settle().Duties);

    [Theory]
    [InlineData(LastOfBase, 0)]
    [InlineData(FirstOfMay2001, 1)]
    [InlineData(LastOfJune2001, 1)]
    [InlineData(FirstOfOctober2002, 0)]
    public void Such_a_bid_needs_one_only_in_the_editions_of_2001(string date, int duties) =>
        Assert.Equal(duties, new Trading(date).Emergency().Bid("GAS-10", price: 900).Settle().Duties.Count());

    [Fact]
    public void An_hour_has_one_duty_with_the_highest_bid_and_all_that_is_open()
    {
        var trading = PricedAt40()
            .Dispatch("G1", mwh: 1, bid: 60, step: 1, local: true)
            .Dispatch("G1", mwh: 2, bid: 50, step: 2, local: true)
            .Bid("G1", price: 90, to: 50)
            .Bid("G1", price: 70, from: 50);
        var duty = Assert.Single(trading.Settle().Duties);

        // 1 × (60 - 40) + 2 × (50 - 40)
        Assert.Equal(
            (Bid: Usd(90), WasAccepted: true, OpenToRefund: Usd(40)),
            (duty.Bid, duty.WasAccepted, duty.OpenToRefund)
        );
    }

    [Fact]
    public void Of_two_equal_bids_the_first_gives_the_level()
    {
        var trading = PricedAt40()
            .Dispatch("G1", mwh: 1, bid: 80, interval: 1, local: true)
            .Dispatch("G2", mwh: 1, bid: 30, interval: 2)
            .Dispatch("G1", mwh: 1, bid: 80, interval: 2, local: true);
        Assert.Equal(Usd(40), Assert.Single(trading.Settle().Duties).Level);
    }

    [Theory]
    [InlineData(LastOfBase, null)]
    [InlineData(LastOfMay2001, null)]
    [InlineData(FirstOfJune2001, Threshold.AncillaryLimit)]
    [InlineData(LastOfJune2001, Threshold.AncillaryLimit)]
    [InlineData(FirstOfOctober2002, Threshold.MaxBidLevel)]
    public void An_award_above_its_limit_needs_one_from_June_2001(string date, Threshold? threshold)
    {
        var trading = new Trading(date).Award("G2", mw: 1, bid: 40).Award("G1", mw: 1, bid: 300);
        Assert.Equal(threshold, trading.Settle().Duties.SingleOrDefault()?.Threshold);
    }

    [Fact]
    public void What_an_award_was_paid_above_its_limit_is_open_to_refund()
    {
        var duty = Assert.Single(new Trading(FirstOfJune2001).Award("G1", mw: 10, bid: 200).Settle().Duties);

        // 10 × (200 - 91.87)
        Assert.Equal((Product: "spinning", OpenToRefund: Usd(1_081.30m)), (duty.Product, duty.OpenToRefund));
    }

    [Fact]
    public void An_award_of_no_MW_needs_none() =>
        Assert.Empty(
            new Trading(FirstOfJune2001).Award("G2", mw: 1, bid: 5).Award("G1", mw: 0, bid: 300).Settle().Duties
        );

    [Theory]
    [InlineData("2001-07-07", DutyStatus.Due)]
    [InlineData("2001-07-08", DutyStatus.Overdue)]
    public void It_is_due_by_the_seventh_day_after_the_month(string today, DutyStatus status) =>
        Assert.Equal((status, null), JuneDuty().Standing([], Day(today)));

    [Theory]
    [InlineData("2001-07-07", DutyStatus.Filed)]
    [InlineData("2001-07-08", DutyStatus.FiledLate)]
    public void The_earliest_filing_says_whether_it_was_in_time(string filed, DutyStatus status)
    {
        var earliest = FiledOn(filed);
        Assert.Equal((status, earliest), StandingWith(FiledOn("2001-07-20"), earliest));
    }

    [Fact]
    public void An_accepted_filing_counts_before_an_earlier_one()
    {
        var accepted = FiledOn("2001-07-20") with { Accepted = Day("2001-07-25") };
        Assert.Equal((DutyStatus.Accepted, accepted), StandingWith(FiledOn("2001-07-01"), accepted));
    }

    [Theory]
    [InlineData(10, DutyStatus.Filed)]
    [InlineData(11, DutyStatus.Overdue)]
    public void A_filing_for_one_hour_answers_for_no_other(int hour, DutyStatus status) =>
        Assert.Equal(status, StandingWith(FiledOn("2001-07-01") with { Hour = hour }).Status);

    private static Trading PricedAt40() => new Trading(FirstOfJune2001).Dispatch("G2", mwh: 1, bid: 40);

    private static Duty JuneDuty() => PricedAt40().Bid("G1", price: 90).Settle().Duties.Single();

    private static Justification FiledOn(string filed) => Filing("G1", FirstOfJune2001, filed);

    private static (DutyStatus Status, Justification? By) StandingWith(params Justification[] filings) =>
        JuneDuty().Standing(filings, today: Day("2001-08-01"));
}
