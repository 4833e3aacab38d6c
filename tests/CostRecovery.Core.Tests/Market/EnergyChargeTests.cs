using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class EnergyChargeTests
{
    [Fact]
    public void An_increment_is_paid_the_price_and_a_decrement_pays_it()
    {
        var day = new Trading(LastOfBase).Dispatch("G1", mwh: 10, bid: 40).Dispatch("G2", mwh: -3, bid: 25).Settle();

        Assert.Equal(Usd(-10 * 40), day.Total("A", MarketCharge.Energy));
        Assert.Equal(Usd(3 * 40), day.Total("B", MarketCharge.Energy));
        Assert.Equal(2, day.Totals.Count);
    }

    [Fact]
    public void Each_row_is_rounded_before_the_rows_are_added()
    {
        // 0.5 × 40.01 is 20.005, which rounds to 20.01 in each interval.
        var day = new Trading(LastOfBase)
            .Dispatch("G1", mwh: 0.5m, bid: 40.01m, interval: 1)
            .Dispatch("G1", mwh: 0.5m, bid: 40.01m, interval: 2)
            .Settle();
        Assert.Equal(Usd(-40.02m), day.Total("A", MarketCharge.Energy));
    }

    [Theory]
    [InlineData(LastOfBase, 0)]
    [InlineData(LastOfMay2001, 0)]
    [InlineData(FirstOfJune2001, 40)]
    [InlineData(LastOfJune2001, 40)]
    [InlineData(FirstOfOctober2002, 40)]
    public void The_surcharge_is_a_tenth_from_June_2001(string date, decimal surcharge)
    {
        // Of 10 × 40, on both sides.
        var day = new Trading(date).Dispatch("G1", mwh: 10, bid: 40).Deviation("X", mwh: -10).Settle();

        Assert.Equal(Usd(-surcharge), day.Total("A", MarketCharge.EnergySurcharge));
        Assert.Equal(Usd(surcharge), day.Total("X", MarketCharge.DeviationSurcharge));
    }

    [Fact]
    public void An_order_ends_the_surcharge()
    {
        var day = new Trading(FirstOfOctober2002)
            .Order(Parameter.SurchargePercent, 0)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Settle();
        Assert.Equal(Money.Zero, day.Total("A", MarketCharge.EnergySurcharge));
    }

    [Fact]
    public void A_decrement_has_neither_surcharge_nor_payment_as_bid()
    {
        var day = new Trading(FirstOfJune2001)
            .Dispatch("G1", mwh: 10, bid: 40)
            .Dispatch("G2", mwh: -3, bid: 90)
            .Settle();

        Assert.Equal(Money.Zero, day.Total("B", MarketCharge.EnergySurcharge));
        Assert.Equal(Money.Zero, day.Total("B", MarketCharge.AbovePrice));
    }

    [Fact]
    public void A_price_below_zero_has_no_surcharge()
    {
        var day = new Trading(FirstOfJune2001).Dispatch("G1", mwh: 10, bid: -20).Deviation("X", mwh: -10).Settle();

        Assert.Equal(Usd(10 * 20), day.Total("A", MarketCharge.Energy));
        Assert.Equal(Usd(-10 * 20), day.Total("X", MarketCharge.Deviation));
        Assert.Equal(2, day.Totals.Count);
    }

    [Theory]
    [InlineData(110, 0)]
    [InlineData(110.01, 0.10)]
    [InlineData(150, 400)]
    public void A_seller_gets_the_greater_of_its_bid_and_the_price_with_its_surcharge(decimal bid, decimal abovePrice)
    {
        // 10 × (bid - 100 × 1.1)
        var day = new Trading(FirstOfJune2001)
            .Order(Parameter.NonEmergencyLimit, 100)
            .Dispatch("G1", mwh: 10, bid)
            .Settle();

        Assert.Equal(Usd(-1_000), day.Total("A", MarketCharge.Energy));
        Assert.Equal(Usd(-100), day.Total("A", MarketCharge.EnergySurcharge));
        Assert.Equal(Usd(-abovePrice), day.Total("A", MarketCharge.AbovePrice));
    }

    [Fact]
    public void The_price_with_its_surcharge_is_not_rounded_before_it_is_multiplied()
    {
        // 100 × (200 - 91.87 × 1.1) = 100 × 98.943
        var day = new Trading(FirstOfJune2001).Dispatch("G1", mwh: 100, bid: 200).Settle();
        Assert.Equal(Usd(-9_894.30m), day.Total("A", MarketCharge.AbovePrice));
    }

    [Theory]
    [InlineData(LastOfMay2001, "IMPORT", 60)] // 100 - 40
    [InlineData(FirstOfJune2001, "IMPORT", 0)]
    [InlineData(FirstOfJune2001, "LOAD", 0)]
    [InlineData(LastOfJune2001, "UNSIGNED", 0)]
    [InlineData(FirstOfOctober2002, "UNSIGNED", 56)] // 100 - 40 × 1.1
    [InlineData(FirstOfOctober2002, "IMPORT", 0)]
    public void Each_edition_says_who_may_be_paid_as_bid(string date, string unit, decimal abovePrice)
    {
        var day = new Trading(date)
            .Dispatch("G2", mwh: 1, bid: 40)
            .Dispatch(unit, mwh: 1, bid: 100, local: true)
            .Settle();
        Assert.Equal(Usd(-abovePrice), day.Total("A", MarketCharge.AbovePrice));
    }

    [Fact]
    public void A_deviation_is_settled_at_its_own_zone_s_price()
    {
        var day = TwoZones().Deviation("X", mwh: -2, zone: "SOUTH").Deviation("Y", mwh: 3, zone: "NORTH").Settle();

        Assert.Equal(Usd(2 * 80), day.Total("X", MarketCharge.Deviation));
        Assert.Equal(Usd(-3 * 40), day.Total("Y", MarketCharge.Deviation));
    }

    [Theory]
    [InlineData(-3, 1, 20)] // A tenth of 3 × 80 - 1 × 40.
    [InlineData(-3, 3, 0)] // Charged 120, but not net short.
    [InlineData(2, -3, 0)] // Net short, but charged 3 × 40 - 2 × 80 = -40.
    public void The_deviation_surcharge_is_for_an_SC_that_is_net_short_and_net_charged(
        decimal southMwh,
        decimal northMwh,
        decimal surcharge
    )
    {
        var day = TwoZones().Deviation("X", southMwh, zone: "SOUTH").Deviation("X", northMwh, zone: "NORTH").Settle();
        Assert.Equal(Usd(surcharge), day.Total("X", MarketCharge.DeviationSurcharge));
    }

    [Theory]
    [InlineData(null, null, "A 10, X 10, A 11")]
    [InlineData("A", null, "A 10, A 11")]
    [InlineData(null, 10, "A 10, X 10")]
    [InlineData("A", 11, "A 11")]
    public void Only_the_charges_in_focus_are_kept_singly(string? sc, int? hour, string scsAndHours)
    {
        var day = TwoHours().Settle(new Focus(sc, hour));
        Assert.Equal(scsAndHours, string.Join(", ", day.Charges.Select(charge => $"{charge.Sc} {charge.Hour}")));
    }

    [Fact]
    public void A_short_SC_out_of_focus_has_neither_its_surcharge_nor_its_allocation_kept()
    {
        var trading = new Trading(FirstOfOctober2002).Dispatch("G1", mwh: 1, bid: 300).Dispatch("G2", mwh: 1, bid: 40);
        Assert.Empty(trading.Deviation("X", mwh: -1).Settle(new Focus("Y")).Charges);
    }

    [Fact]
    public void With_no_focus_none_is_kept() => Assert.Empty(TwoHours().Settle().Charges);

    [Fact]
    public void A_single_charge_has_its_interval_its_quantity_and_its_price()
    {
        var day = new Trading(LastOfBase).Dispatch("G1", mwh: 10, bid: 200, interval: 4).Settle(new Focus());

        Assert.All(day.Charges, charge =>
            Assert.Equal((Interval: 4, Units: Many(10)), (charge.Interval, charge.Units))
        );
        Assert.Equal(
            [(MarketCharge.Energy, Usd(150)), (MarketCharge.AbovePrice, Usd(200))],
            day.Charges.Select(charge => (charge.Charge, charge.Price!.Value))
        );
    }

    [Fact]
    public void Each_energy_charge_shows_its_numbers()
    {
        Workings Explain(Trading trading) =>
            new([.. trading.Settle(new Focus()).Charges.Select(charge => charge.Step)]);
        Trading ThreeShort(Trading trading) =>
            trading
                .Dispatch("G1", mwh: 10, bid: 300, step: 2)
                .Dispatch("G2", mwh: 1, bid: 50)
                .Deviation("X", mwh: -1)
                .Deviation("Y", mwh: -2)
                .Demand("Z", mwh: 100, hour: null);

        Approved.Match([
            Explain(ThreeShort(new Trading(FirstOfJune2001).Order(Parameter.NonEmergencyLimit, 100))),
            Explain(ThreeShort(new Trading(FirstOfOctober2002))),
            Explain(
                new Trading(FirstOfJune2001).Dispatch("G1", mwh: -1, bid: 0).Dispatch("G2", mwh: 1, bid: 5, local: true)
            ),
        ]);
    }

    /// <summary>At 40.00 in the north and 80.00 in the south, with the surcharge.</summary>
    private static Trading TwoZones() =>
        new Trading(FirstOfJune2001).Congested("SOUTH").Dispatch("G1", mwh: 1, bid: 40).Dispatch("S1", mwh: 1, bid: 80);

    private static Trading TwoHours() =>
        new Trading(LastOfBase)
            .Dispatch("G1", mwh: 1, bid: 40)
            .Deviation("X", mwh: -1)
            .Dispatch("G1", mwh: 1, bid: 40, hour: 11);
}
