namespace CostRecovery.Core.Tests.Market;

public class MarketBillingTests
{
    private static readonly LocalDate InvoiceDate = Day("2001-09-21");

    [Fact]
    public void A_month_is_billed_a_line_for_each_SC_and_charge_in_the_order_of_the_charges()
    {
        var lines = Lines(Settled(shortMwh: 6));

        Assert.Equal(
            [
                ("A", MarketCharge.Energy, Usd(-15 * 40)),
                ("X", MarketCharge.Deviation, Usd(6 * 40)),
                ("X", MarketCharge.Neutrality, Usd(9 * 40)),
            ],
            lines.Select(Charged)
        );
        Assert.All(lines, each => Assert.Equal((LineKind.Charge, "SET-2"), (each.Line.Kind, each.Line.Basis)));
    }

    [Fact]
    public void A_line_lists_its_days_in_order()
    {
        var energy = Lines(Settled(shortMwh: 6))[0];
        Assert.Equal([(Day("2001-05-01"), Usd(-400)), (Day("2001-05-02"), Usd(-200))], DaysOf(energy));
    }

    [Fact]
    public void A_month_that_is_settled_again_is_billed_only_its_differences()
    {
        var lines = Lines(Settled(shortMwh: 8), Billed(Settled(shortMwh: 6)));

        Assert.Equal(
            [("X", MarketCharge.Deviation, Usd(2 * 40)), ("X", MarketCharge.Neutrality, Usd(-2 * 40))],
            lines.Select(Charged)
        );
        Assert.All(lines, each => Assert.Equal(LineKind.Correction, each.Line.Kind));
    }

    [Fact]
    public void A_correction_lists_only_the_days_that_changed()
    {
        var deviation = Lines(Settled(shortMwh: 8), Billed(Settled(shortMwh: 6)))[0];
        Assert.Equal([(Day("2001-05-02"), Usd(2 * 40))], DaysOf(deviation));
    }

    [Fact]
    public void A_charge_that_is_gone_is_reversed()
    {
        var withoutDeviations = new Trading("2001-05-01").Dispatch("G1", mwh: 15, bid: 40).Demand("X", mwh: 1);
        var lines = Lines(withoutDeviations.SettleMonth(), Billed(Settled(shortMwh: 6)));
        Assert.Contains(("X", MarketCharge.Deviation, Usd(-6 * 40)), lines.Select(Charged));
    }

    [Theory]
    [InlineData(0.01, "MK-INV-000005")]
    [InlineData(0, "MK-INV-000005")]
    [InlineData(-0.01, "MK-ADV-000008")]
    public void An_SC_that_nets_below_zero_gets_an_advice_and_any_other_an_invoice(decimal net, string number)
    {
        var invoice = Assert.Single(Issue(Adjusting("A", 100), Adjusting("A", net - 100)));
        Assert.Equal((number, Usd(net)), (invoice.Number, invoice.Total));
    }

    [Fact]
    public void Each_series_is_numbered_in_the_order_of_the_SCs()
    {
        var issued = Issue(Adjusting("D", -1), Adjusting("C", 1), Adjusting("B", -1), Adjusting("A", 1));

        Assert.Equal(
            [("A", "MK-INV-000005"), ("B", "MK-ADV-000008"), ("C", "MK-INV-000006"), ("D", "MK-ADV-000009")],
            issued.Select(invoice => (invoice.Sc, invoice.Number))
        );
    }

    [Fact]
    public void An_invoice_has_its_lines_by_kind_and_then_by_month()
    {
        var charge = Lines(Settled(shortMwh: 6))[0];
        var invoice = Assert.Single(Issue(Adjusting("A", 1, "2001-04-01"), Adjusting("A", 1, "2001-03-01"), charge));

        Assert.Equal(
            [
                (LineKind.Charge, Month("2001-05")),
                (LineKind.Adjustment, Month("2001-03")),
                (LineKind.Adjustment, Month("2001-04")),
            ],
            invoice.Lines.Select(line => (line.Kind, line.ForMonth))
        );
    }

    [Theory]
    [InlineData(MarketCharge.Energy, 401)]
    [InlineData(MarketCharge.Deviation, 407)]
    [InlineData(MarketCharge.AbovePrice, 481)]
    [InlineData(MarketCharge.AbovePriceAllocation, 487)]
    [InlineData(MarketCharge.Neutrality, 1010)]
    [InlineData(MarketCharge.AbovePriceDemand, null)]
    public void A_charge_has_the_ISO_s_type_number_where_one_is_known(MarketCharge charge, int? type) =>
        Assert.Equal(type, ChargeTerms.Of(charge).Type);

    [Fact]
    public void A_market_line_shows_its_total_and_any_correction()
    {
        var threeWays = new Trading("2001-05-01")
            .Dispatch("G1", mwh: 1, bid: 100)
            .Demand("X", mwh: 1)
            .Demand("Y", mwh: 2);
        DraftLine[] lines =
        [
            .. Lines(threeWays.SettleMonth()),
            .. Lines(Settled(shortMwh: 8), Billed(Settled(shortMwh: 6))),
        ];

        Approved.Match([
            .. lines.Select(each => each.Line),
            ChargeTerms.Of(MarketCharge.Refund).Formula,
            ChargeTerms.Of(MarketCharge.RefundReturn).Formula,
        ]);
    }

    /// <summary>
    /// At 40.00, A sells 10 MWh on 1 May and 5 on the 2nd. X is short by 1 on the 1st and the rest on the 2nd.
    /// </summary>
    private static MonthSettlement Settled(decimal shortMwh)
    {
        var first = new Trading("2001-05-01")
            .Dispatch("G1", mwh: 10, bid: 40)
            .Deviation("X", mwh: -1)
            .Demand("X", mwh: 1);
        var second = new Trading("2001-05-02").Dispatch("G1", mwh: 5, bid: 40).Deviation("X", mwh: 1 - shortMwh);
        return first.SettleMonth(later: second);
    }

    private static BilledMonth Billed(MonthSettlement month) => new("SET-1", month.Totals, month.Daily);

    private static List<DraftLine> Lines(MonthSettlement month, BilledMonth? before = null) =>
        [.. MarketBilling.Lines(month, "SET-2", before)];

    private static (string Sc, MarketCharge Charge, Money Amount) Charged(DraftLine draft) =>
        (draft.Sc, draft.Line.Charge!.Value, draft.Line.Amount);

    private static IEnumerable<(LocalDate Date, Money Amount)> DaysOf(DraftLine draft) =>
        draft.Days.Select(day => (day.Date, day.Amount!.Value));

    private static DraftLine Adjusting(string sc, decimal dollars, string date = "2001-09-01") =>
        MarketBilling.Line(new Adjustment("ADJ-1", Day(date), Book.Market, sc, Usd(dollars), "Agreed"));

    private static IReadOnlyList<Invoice> Issue(params DraftLine[] lines) =>
        MarketBilling.Issue(
            Month("2001-07"),
            InvoiceDate,
            lines,
            Weekdays,
            Holding(),
            invoicesIssued: 4,
            advicesIssued: 7
        );
}
