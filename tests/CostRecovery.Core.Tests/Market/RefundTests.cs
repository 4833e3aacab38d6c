using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

/// <summary>
/// The price is cut to 100.00, which is 110.00 with its surcharge. G1's SC is A, and Z has the demand.
/// </summary>
public class RefundTests
{
    [Fact]
    public void The_seller_is_charged_and_those_who_bore_its_bid_get_it_back()
    {
        var lines = Lines(OpenFor500(), [Order("R-1", 100)]);
        AssertAmounts(lines, ("A", 100), ("X", -75), ("Y", -25));
        Assert.Equal(
            [MarketCharge.Refund, MarketCharge.RefundReturn, MarketCharge.RefundReturn],
            lines.Select(each => each.Line.Charge)
        );
    }

    [Fact]
    public void A_cancelled_order_is_taken_back_from_each_SC_once()
    {
        var order = Order("R-1", 100);
        var billed = Lines(OpenFor500(), [order]);
        var takenBack = order.TakeBack(billed).ToList();

        AssertAmounts(takenBack, ("A", -100), ("X", 75), ("Y", 25));
        Assert.Equal(
            $"nothing, since the order of {order.Date.Iso()} for G1 is cancelled",
            takenBack[0].Line.Workings.Steps[0].Formula
        );
        Assert.Empty(order.TakeBack([.. billed, .. takenBack]));
    }

    [Fact]
    public void What_fell_to_neutrality_goes_back_by_the_month_s_demand()
    {
        var nobodyShort = June().Dispatch("G1", mwh: 10, bid: 150).Demand("Y", mwh: 3);
        AssertAmounts(Lines(nobodyShort, [Order("R-1", 100)]), ("A", 100), ("Y", -75), ("Z", -25));
    }

    [Fact]
    public void A_local_row_s_excess_fell_to_neutrality_whoever_was_short()
    {
        // X bore only the excess of G2, which was in merit order.
        var trading = June()
            .Dispatch("G2", mwh: 1, bid: 200)
            .Dispatch("G1", mwh: 10, bid: 150, local: true)
            .Deviation("X", mwh: -5);
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("Z", -100));
    }

    [Fact]
    public void From_October_2002_both_tiers_get_back_what_they_paid()
    {
        // Of the 10 × (300 - 110) above the price, X paid four tenths for its shortfall. Demand paid the rest, X a
        // third.
        var trading = new Trading(FirstOfOctober2002)
            .Dispatch("G1", mwh: 10, bid: 300)
            .Dispatch("G2", mwh: 10, bid: 100)
            .Deviation("X", mwh: -4)
            .Demand("X", mwh: 1)
            .Demand("Z", mwh: 2)
            .Demand("Z", mwh: 99, hour: 11);
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("X", -60), ("Z", -40));
    }

    [Fact]
    public void A_bid_within_the_surcharge_was_borne_by_the_buyers_at_the_price()
    {
        // X bought 6 of the 10 MWh incremented in merit order, and neutrality paid for the other 4.
        var trading = June()
            .Dispatch("G1", mwh: 10, bid: 105)
            .Dispatch("G2", mwh: 7, bid: 20, local: true)
            .Dispatch("S1", mwh: -3, bid: 20)
            .Deviation("X", mwh: -6);
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("X", -60), ("Z", -40));
    }

    [Fact]
    public void Buyers_of_more_than_was_sold_bore_all_of_it()
    {
        var trading = June().Dispatch("G1", mwh: 10, bid: 105).Deviation("X", mwh: -15).Deviation("Y", mwh: -5);
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("X", -75), ("Y", -25));
    }

    [Fact]
    public void A_short_SC_that_was_paid_on_balance_bore_none_of_it()
    {
        // Y is short by 1 MWh, but was charged 3 × 10 and paid 2 × 100. Sold: 10 × 100 + 100 × 10, half of it to X.
        var trading = June()
            .Congested("SOUTH")
            .Dispatch("G1", mwh: 10, bid: 105)
            .Dispatch("S1", mwh: 100, bid: 10)
            .Deviation("X", mwh: -10)
            .Deviation("Y", mwh: -3, zone: "SOUTH")
            .Deviation("Y", mwh: 2, zone: "NORTH");
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("X", -50), ("Z", -50));
    }

    [Theory]
    [InlineData(150, -75, -25, 0)]
    [InlineData(105, -30, -10, -60)]
    public void An_award_s_refund_goes_back_by_obligation(decimal bid, decimal toX, decimal toY, decimal toZ)
    {
        // The obligations bore all that was above the price, but bought only 4 of the 10 MW at the price.
        var trading = June().Award("G1", mw: 10, bid).Obligation("X", mw: 3).Obligation("Y", mw: 1);
        var bySc = Lines(trading, [Order("R-1", 100)]).SumBy(each => each.Sc, each => each.Line.Amount);

        Assert.Equal(Usd(toX), bySc["X"]);
        Assert.Equal(Usd(toY), bySc["Y"]);
        Assert.Equal(Usd(toZ), bySc.GetValueOrDefault("Z"));
    }

    [Fact]
    public void An_obligation_bought_its_part_of_all_the_awards()
    {
        // X bought 6 of the 10 + 20 MW.
        var trading = June().Award("G1", mw: 10, bid: 105).Award("G2", mw: 20, bid: 50).Obligation("X", mw: 6);
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("X", -20), ("Z", -80));
    }

    [Fact]
    public void Only_the_ordered_resource_s_sellers_and_payers_count()
    {
        var trading = OpenFor500().Dispatch("G2", mwh: 10, bid: 150, interval: 2).Deviation("W", mwh: -1, interval: 2);
        AssertAmounts(Lines(trading, [Order("R-1", 100)]), ("A", 100), ("X", -75), ("Y", -25));
    }

    [Fact]
    public void The_payers_of_every_interval_and_day_add_up()
    {
        // Each sale leaves 500 open: X paid 375 + 500 + 500, and Y 125.
        var first = OpenFor500().Dispatch("G1", mwh: 10, bid: 150, interval: 2).Deviation("X", mwh: -1, interval: 2);
        var second = first.Then("2001-06-22").Dispatch("G1", mwh: 10, bid: 150).Deviation("X", mwh: -1);
        var lines = RefundOrder.Lines([Order("R-1", 1_500)], first.SettleMonth("G1", second), first.Facts, billed: []);

        AssertAmounts([.. lines], ("A", 1_500), ("X", -1_375), ("Y", -125));
    }

    [Fact]
    public void A_resource_that_changed_hands_is_charged_to_each_SC_for_what_it_was_paid()
    {
        var first = OpenFor500();
        first.Units.Add(Generator("G1", sc: "B") with { Effective = Day("2001-06-22") });
        var second = first.Then("2001-06-22").Dispatch("G1", mwh: 30, bid: 150);
        var lines = RefundOrder.Lines([Order("R-1", 100)], first.SettleMonth("G1", second), first.Facts, billed: []);

        AssertAmounts([.. lines.Where(each => each.Line.Charge == MarketCharge.Refund)], ("A", 25), ("B", 75));
    }

    [Fact]
    public void A_later_order_is_cut_to_what_the_earlier_left_open()
    {
        var lines = Lines(OpenFor500(), [Order("R-1", 400), Order("R-2", 400)]);
        AssertAmounts(lines.FindAll(each => each.Line.Basis == "R-2"), ("A", 100), ("X", -75), ("Y", -25));
    }

    [Fact]
    public void An_order_that_was_billed_is_not_billed_again()
    {
        var billed = Lines(OpenFor500(), [Order("R-1", 100)]);
        var lines = Lines(OpenFor500(), [Order("R-1", 100), Order("R-2", 40)], billed);
        AssertAmounts(lines, ("A", 40), ("X", -30), ("Y", -10));
    }

    [Fact]
    public void A_correction_of_who_paid_moves_only_the_difference()
    {
        var billed = Lines(OpenFor500(), [Order("R-1", 100)]);
        var onlyYShort = June().Dispatch("G1", mwh: 10, bid: 150).Deviation("Y", mwh: -1);
        AssertAmounts(Lines(onlyYShort, [Order("R-1", 100)], billed), ("X", 75), ("Y", -75));
    }

    [Fact]
    public void A_correction_that_leaves_nothing_open_reverses_the_refund()
    {
        var billed = Lines(OpenFor500(), [Order("R-1", 100)]);
        AssertAmounts(Lines(NothingOpen(), [Order("R-1", 100)], billed), ("A", -100), ("X", 75), ("Y", 25));
    }

    [Fact]
    public void An_order_with_nothing_open_is_billed_once_at_nothing()
    {
        var first = Lines(NothingOpen(), [Order("R-1", 100)]);

        AssertAmounts(first, ("A", 0));
        Assert.Empty(Lines(NothingOpen(), [Order("R-1", 100)], billed: first));
    }

    [Fact]
    public void A_refund_shows_its_order_its_shares_and_any_correction()
    {
        var order = Order("R-1", 100.01m);
        var billed = Lines(OpenFor500(), [order]);
        var openFor50 = June().Dispatch("G1", mwh: 1, bid: 150).Deviation("X", mwh: -1);
        DraftLine[] lines = [.. billed, .. Lines(openFor50, [order], billed), .. Lines(NothingOpen(), [order])];

        Approved.Match([order, .. lines.Select(each => each.Line)]);
    }

    private static Trading June() =>
        new Trading(FirstOfJune2001).Order(Parameter.NonEmergencyLimit, 100).Demand("Z", mwh: 1);

    /// <summary>10 × (150 - 100) is open. X bore three quarters of the bid's excess, and Y a quarter.</summary>
    private static Trading OpenFor500() =>
        June().Dispatch("G1", mwh: 10, bid: 150).Deviation("X", mwh: -3).Deviation("Y", mwh: -1);

    private static Trading NothingOpen() => June().Dispatch("G1", mwh: 10, bid: 90).Bid("G1", price: 95);

    private static RefundOrder Order(string id, decimal dollars) =>
        new(id, Day("2003-03-26"), "G1", Month("2001-06"), Usd(dollars), "Not justified");

    private static List<DraftLine> Lines(Trading trading, RefundOrder[] orders, List<DraftLine>? billed = null) =>
        [.. RefundOrder.Lines(orders, trading.SettleMonth(traced: "G1"), trading.Facts, billed ?? [])];

    private static void AssertAmounts(List<DraftLine> lines, params (string Sc, decimal Dollars)[] expected) =>
        Assert.Equal(
            expected.Select(each => (each.Sc, Usd(each.Dollars))),
            lines.Select(each => (each.Sc, each.Line.Amount)).OrderBy(each => each.Sc, StringComparer.Ordinal)
        );
}
