using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class AncillaryTests
{
    [Fact]
    public void Each_service_and_hour_has_the_price_of_its_highest_bid()
    {
        var day = new Trading(LastOfBase)
            .Award("G1", mw: 10, bid: 7)
            .Award("S1", mw: 10, bid: 9)
            .Award("G1", mw: 10, bid: 20, service: Service.RegulationUp)
            .Award("G1", mw: 10, bid: 3, hour: 11)
            .Settle();

        Assert.Equal(
            [
                (Hour: 10, Service.RegulationUp, Price: Usd(20)),
                (Hour: 10, Service.Spinning, Price: Usd(9)),
                (Hour: 11, Service.Spinning, Price: Usd(3)),
            ],
            day.ServicePrices.Select(price => (price.Hour, price.Service, price.Price))
        );
    }

    [Fact]
    public void An_award_of_no_MW_does_not_set_the_price() =>
        AssertPrice(
            7,
            PriceRule.Marginal,
            PriceOf(new Trading(LastOfBase).Award("G1", mw: 1, bid: 7).Award("G2", mw: 0, bid: 9))
        );

    [Theory]
    [InlineData(LastOfMay2001, "IMPORT", 60)]
    [InlineData(FirstOfJune2001, "IMPORT", 40)]
    [InlineData(LastOfJune2001, "IMPORT", 40)]
    [InlineData(FirstOfOctober2002, "IMPORT", 60)]
    [InlineData(LastOfMay2001, "UNSIGNED", 60)]
    [InlineData(FirstOfJune2001, "UNSIGNED", 40)]
    [InlineData(FirstOfOctober2002, "UNSIGNED", 60)]
    [InlineData(FirstOfJune2001, "LOAD", 60)]
    public void Only_the_edition_of_June_2001_bars_anyone_from_setting_it_or_being_paid_as_bid(
        string date,
        string unit,
        decimal price
    )
    {
        var day = new Trading(date).Award("G2", mw: 1, bid: 40).Award(unit, mw: 1, bid: 60).Settle();

        AssertPrice(price, PriceRule.Marginal, day.ServicePrices[0]);
        Assert.Equal(Money.Zero, day.Total("A", MarketCharge.AncillaryAbovePrice));
    }

    [Theory]
    [InlineData(LastOfBase, 150, 150, PriceRule.Marginal)]
    [InlineData(LastOfBase, 150.01, 150, PriceRule.Limit)]
    [InlineData(FirstOfMay2001, 900, 900, PriceRule.Marginal)]
    [InlineData(LastOfMay2001, 900, 900, PriceRule.Marginal)]
    [InlineData(FirstOfJune2001, 250, 91.87, PriceRule.Limit)]
    [InlineData(LastOfJune2001, 250, 91.87, PriceRule.Limit)]
    [InlineData(FirstOfOctober2002, 250, 250, PriceRule.Marginal)]
    public void The_limit_is_as_for_energy(string date, decimal bid, decimal price, PriceRule rule) =>
        AssertPrice(price, rule, PriceOf(new Trading(date).Award("G1", mw: 1, bid)));

    [Theory]
    [InlineData(LastOfMay2001, 200, PriceRule.Marginal)]
    [InlineData(FirstOfJune2001, 61, PriceRule.Limit)] // (56 + 66) / 2
    [InlineData(LastOfJune2001, 61, PriceRule.Limit)]
    [InlineData(FirstOfOctober2002, 200, PriceRule.Marginal)]
    public void In_an_emergency_of_the_June_2001_edition_the_limit_is_the_hourly_proxy_price(
        string date,
        decimal price,
        PriceRule rule
    )
    {
        var trading = new Trading(date)
            .Emergency()
            .Dispatch("GAS-10", mwh: 1, bid: 100, interval: 1)
            .Dispatch("GAS-12", mwh: 1, bid: 100, interval: 2)
            .Award("G1", mw: 1, bid: 200);
        AssertPrice(price, rule, PriceOf(trading));
    }

    [Fact]
    public void An_emergency_hour_with_no_proxy_price_of_its_own_has_no_limit()
    {
        var trading = new Trading(FirstOfJune2001)
            .Emergency(from: "08:00", to: "10:00")
            .Dispatch("GAS-10", mwh: 1, bid: 100, hour: 9)
            .Award("G1", mw: 1, bid: 900, hour: 10);
        AssertPrice(900, PriceRule.Marginal, PriceOf(trading));
    }

    [Fact]
    public void A_bid_above_the_maximum_bid_level_is_paid_but_cannot_set_the_price()
    {
        var day = new Trading(FirstOfOctober2002).Award("G1", mw: 10, bid: 300).Award("G2", mw: 1, bid: 100).Settle();

        AssertPrice(100, PriceRule.Marginal, day.ServicePrices[0]);
        Assert.Equal(Usd(-10 * (300 - 110)), day.Total("A", MarketCharge.AncillaryAbovePrice));
    }

    [Theory]
    [InlineData(70, 70, PriceRule.Carried)]
    [InlineData(400, 91.87, PriceRule.Limit)]
    public void With_no_eligible_award_the_last_price_is_carried_and_cut_to_the_limit(
        decimal last,
        decimal price,
        PriceRule rule
    )
    {
        var first = new Trading(LastOfMay2001).Award("G1", mw: 1, bid: last);
        AssertPrice(price, rule, PriceOf(first.Then(FirstOfJune2001).Award("IMPORT", mw: 1, bid: 5)));
    }

    [Fact]
    public void With_no_earlier_price_the_day_waits() =>
        AssertWaitsFor(
            "a first price for spinning: 2001-06-21 hour 10 has no eligible award, and no earlier price to carry",
            () => new Trading(FirstOfJune2001).Award("IMPORT", mw: 1, bid: 5).Settle()
        );

    [Fact]
    public void An_award_is_paid_the_price_its_surcharge_and_the_rest_of_its_bid()
    {
        var day = TenMwAt150().Settle();

        Assert.Equal(Usd(-10 * 100), day.Total("A", MarketCharge.Ancillary));
        Assert.Equal(Usd(-10 * 10), day.Total("A", MarketCharge.AncillarySurcharge));
        Assert.Equal(Usd(-10 * 40), day.Total("A", MarketCharge.AncillaryAbovePrice));
    }

    [Fact]
    public void An_obligation_pays_the_price_its_surcharge_and_its_share_of_the_rest()
    {
        var day = TenMwAt150().Obligation("X", mw: 2).Obligation("Y", mw: 4).Settle();

        Assert.Equal(Usd(2 * 100), day.Total("X", MarketCharge.AncillaryCharge));
        Assert.Equal(Usd(2 * 10), day.Total("X", MarketCharge.AncillaryChargeSurcharge));

        // A third and two thirds of 400.
        Assert.Equal(Usd(133.33m), day.Total("X", MarketCharge.AncillaryAbovePriceAllocation));
        Assert.Equal(Usd(266.67m), day.Total("Y", MarketCharge.AncillaryAbovePriceAllocation));
    }

    [Fact]
    public void The_obligations_bear_what_all_the_awards_were_paid_above_the_price()
    {
        // 10 × (150 - 110) + 5 × (130 - 110)
        var day = TenMwAt150().Award("G2", mw: 5, bid: 130).Obligation("X", mw: 2).Settle();
        Assert.Equal(Usd(500), day.Total("X", MarketCharge.AncillaryAbovePriceAllocation));
    }

    [Fact]
    public void An_obligation_with_no_award_for_its_service_and_hour_is_not_charged()
    {
        var day = TenMwAt150()
            .Obligation("X", mw: 2, hour: 11)
            .Obligation("X", mw: 2, service: Service.Replacement)
            .Settle();
        Assert.DoesNotContain(day.Totals.Keys, key => key.Sc == "X");
    }

    [Fact]
    public void Its_charges_belong_to_the_hour_and_to_no_interval()
    {
        var day = TenMwAt150()
            .Dispatch("G2", mwh: 1, bid: 40, interval: 6)
            .Obligation("X", mw: 2)
            .Settle(new Focus("X"));
        Assert.Equal([0, 0, 0], day.Charges.Select(charge => charge.Interval));
    }

    [Fact]
    public void Charges_out_of_focus_are_not_kept() =>
        Assert.Empty(TenMwAt150().Obligation("X", mw: 2).Settle(new Focus("Y")).Charges);

    [Fact]
    public void Each_ancillary_price_gives_its_reason_and_each_charge_its_numbers()
    {
        var day = TenMwAt150().Obligation("X", mw: 2).Obligation("Y", mw: 4).Settle(new Focus());
        PriceRule[] rules = [PriceRule.Marginal, PriceRule.Carried, PriceRule.Limit];

        Approved.Match([
            .. rules.Select(rule => (day.ServicePrices[0] with { Rule = rule }).Reason),
            new Workings([.. day.Charges.Select(charge => charge.Step)]),
        ]);
    }

    /// <summary>The price is cut to 100.00, which is 110.00 with its surcharge.</summary>
    private static Trading TenMwAt150() =>
        new Trading(FirstOfJune2001).Order(Parameter.NonEmergencyLimit, 100).Award("G1", mw: 10, bid: 150);

    private static ServicePrice PriceOf(Trading trading) => Assert.Single(trading.Settle().ServicePrices);
}
