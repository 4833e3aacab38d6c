using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class EmergencyPriceTests
{
    [Theory]
    [InlineData(LastOfBase, 100, PriceRule.Marginal)]
    [InlineData(FirstOfMay2001, 52, PriceRule.Proxy)]
    [InlineData(LastOfMay2001, 52, PriceRule.Proxy)]
    [InlineData(FirstOfJune2001, 56, PriceRule.Proxy)]
    [InlineData(LastOfJune2001, 56, PriceRule.Proxy)]
    [InlineData(FirstOfOctober2002, 100, PriceRule.Marginal)]
    public void Only_the_editions_of_2001_price_an_emergency_by_proxy(string date, decimal price, PriceRule rule)
    {
        var posted = new Trading(date).Emergency().Dispatch("GAS-10", mwh: 1, bid: 100).Settle().Price();

        AssertPrice(price, rule, posted);
        Assert.True(posted.IsEmergency);
        Assert.False(posted.NeedsReview);
    }

    [Theory]
    [InlineData("08:00", "09:00", false)]
    [InlineData("08:00", "09:01", true)]
    [InlineData("09:59", "11:00", true)]
    [InlineData("10:00", "11:00", false)]
    public void An_emergency_hour_is_one_that_a_declaration_overlaps(string from, string to, bool isEmergency)
    {
        var day = new Trading(FirstOfJune2001).Emergency(stage: 3, from, to).Dispatch("G1", mwh: 1, bid: 40).Settle();
        Assert.Equal(isEmergency, day.Price().IsEmergency);
    }

    [Fact]
    public void A_cancelled_declaration_counts_for_nothing()
    {
        var day = new Trading(FirstOfJune2001).Emergency(cancelled: true).Dispatch("GAS-10", mwh: 1, bid: 80).Settle();
        AssertPrice(80, PriceRule.Marginal, day.Price());
    }

    [Fact]
    public void The_highest_proxy_is_the_price_though_another_unit_bid_more()
    {
        var day = InEmergency()
            .Dispatch("GAS-10", mwh: 1, bid: 100)
            .Dispatch("GAS-12", mwh: 1, bid: 30)
            .Dispatch("G1", mwh: 1, bid: 500)
            .Settle();

        AssertPrice(66, PriceRule.Proxy, day.Price());
        Assert.Equal("GAS-12", day.Priced().SetBy!.Unit.Id);
    }

    [Theory]
    [InlineData(55.99, 55.99, PriceRule.ProxyBid)]
    [InlineData(56, 66, PriceRule.Proxy)]
    public void The_highest_bid_is_the_price_if_it_is_below_its_own_proxy(decimal bid, decimal price, PriceRule rule)
    {
        var day = InEmergency().Dispatch("GAS-10", mwh: 1, bid).Dispatch("GAS-12", mwh: 1, bid: 30).Settle();
        AssertPrice(price, rule, day.Price());
    }

    [Fact]
    public void A_tie_for_the_highest_bid_goes_to_the_higher_proxy()
    {
        // 60 is above GAS-10's 56, but below GAS-12's 66.
        var day = InEmergency().Dispatch("GAS-10", mwh: 1, bid: 60).Dispatch("GAS-12", mwh: 1, bid: 60).Settle();
        AssertPrice(60, PriceRule.ProxyBid, day.Price());
    }

    [Fact]
    public void A_decremented_proxy_unit_does_not_count()
    {
        var day = InEmergency().Dispatch("GAS-10", mwh: 1, bid: 100).Dispatch("GAS-12", mwh: -1, bid: 100).Settle();
        AssertPrice(56, PriceRule.Proxy, day.Price());
    }

    [Fact]
    public void A_Proxy_Price_is_not_cut_to_the_non_emergency_limit()
    {
        var trading = new Trading(FirstOfJune2001) { GasPrices = [GasFrom("2001-01-01", 20)] };
        var posted = trading.Emergency().Dispatch("GAS-10", mwh: 1, bid: 300).Settle().Price();

        // 10 × 20 + 6
        AssertPrice(206, PriceRule.Proxy, posted);
        Assert.Null(posted.Limit);
    }

    [Fact]
    public void With_no_proxy_unit_there_is_no_cap_and_the_interval_is_flagged()
    {
        var posted = InEmergency().Dispatch("G1", mwh: 1, bid: 500).Settle().Price();

        AssertPrice(500, PriceRule.Marginal, posted);
        Assert.True(posted.NeedsReview);
    }

    [Fact]
    public void An_ordinary_hour_is_not_flagged() =>
        Assert.False(new Trading(FirstOfJune2001).Dispatch("G1", mwh: 1, bid: 40).Settle().Price().NeedsReview);

    [Fact]
    public void An_emergency_price_shows_the_proxy_units_that_were_incremented()
    {
        var day = InEmergency()
            .Dispatch("GAS-10", mwh: 1, bid: 100)
            .Dispatch("GAS-12", mwh: 1, bid: 30, mw: 70)
            .Dispatch("GAS-10", mwh: 1, bid: 40, interval: 2)
            .Dispatch("G1", mwh: 1, bid: 500, interval: 3)
            .Settle();
        Approved.Match([.. Enumerable.Range(1, 3).Select(interval => day.Priced(interval: interval).Explain())]);
    }

    private static Trading InEmergency() => new Trading(FirstOfJune2001).Emergency();
}
