using static CostRecovery.Core.Tests.WriteOffRecords;

namespace CostRecovery.Core.Tests;

public class InvoiceComparisonTests
{
    [Fact]
    public void Rate_volume_corrections_and_adjustments_add_up_to_the_difference()
    {
        var before = September(Charge(0.10m, 1000), Line(LineKind.Adjustment, "2001-08", 15));
        var now = September(
            Charge(0.12m, 900),
            Line(LineKind.Correction, "2001-07", -3),
            Line(LineKind.RateDifference, "2001-08", 1)
        );

        // 0.02 x 900 = 18.00, and -100 x 0.10 = -10.00. The totals are 115.00 and 106.00.
        Assert.Equal(
            [
                "Rate, $/MWh: 18.00",
                "Volume, MWh: -10.00",
                "Corrections of earlier months: -2.00",
                "Adjustments: -15.00",
            ],
            Effects(before, now)
        );
    }

    [Fact]
    public void The_odd_cent_never_goes_to_what_did_not_change()
    {
        // 1.004 rounds to 1.00 and 1.006 to 1.01, though the 0.002 between them rounds to nothing.
        var before = September(Charge(1.004m, 1));

        Assert.Equal(["Rate, $/MWh: 0.01", "Volume, MWh: 0.00"], Effects(before, September(Charge(1.006m, 1))));
        Assert.Equal(["Rate, $/MWh: 0.00", "Volume, MWh: 0.01"], Effects(before, September(Charge(1.004m, 1.002m))));
    }

    [Fact]
    public void A_month_without_demand_has_no_rate_to_compare()
    {
        var before = September(Line(LineKind.Adjustment, "2001-08", 15));

        Assert.Equal(
            ["Charge on demand: 100.00", "Adjustments: -15.00"],
            Effects(before, September(Charge(0.10m, 1000)))
        );
    }

    [Fact]
    public void The_market_is_compared_by_charge()
    {
        var before = InMarket(Of(MarketCharge.Energy, -500), Of(MarketCharge.Neutrality, 4));
        var now = InMarket(
            Of(MarketCharge.Energy, -200),
            Of(MarketCharge.Deviation, 700),
            Line(LineKind.Refund, "2001-07", -9)
        );

        var effects = new InvoiceComparison(before, now).Changes.Select(change => change.Effect);

        Assert.Equal([Usd(300), Usd(700), Usd(-4), Usd(-9)], effects);
        Assert.Equal(Usd(491 + 496), new InvoiceComparison(before, now).Difference);
    }

    private static InvoiceLine Charge(decimal rate, decimal mwh) =>
        Line(LineKind.Charge, "2001-09", Math.Round(rate * mwh, 2)) with
        {
            Rate = PerMwh(rate),
            Mwh = Many(mwh),
        };

    private static InvoiceLine Of(MarketCharge charge, decimal amount) =>
        Line(LineKind.Charge, "2001-09", amount) with
        {
            Charge = charge,
        };

    private static Invoice InMarket(params InvoiceLine[] lines) => September(lines) with { Book = Book.Market };

    private static IEnumerable<string> Effects(Invoice before, Invoice now)
    {
        var comparison = new InvoiceComparison(before, now);
        Assert.Equal(comparison.Difference, comparison.Changes.Sum(change => change.Effect));
        return comparison.Changes.Select(change => $"{change.Cause}: {change.Effect}");
    }
}
