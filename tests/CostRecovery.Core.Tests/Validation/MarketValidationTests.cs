namespace CostRecovery.Core.Tests;

public class MarketValidationTests
{
    private static readonly YearMonth July = Month("2001-07");

    [Fact]
    public void An_emergency_ends_after_it_starts()
    {
        var start = Instant.FromUtc(2001, 7, 10, 18, 0);
        var emergency = new Emergency(Stage: 1, start, End: start, Cancelled: false);

        Assert.Null(MarketValidation.Check(emergency with { End = start + Duration.FromSeconds(1) }));
        Assert.Equal(
            new Fault("End", "2001-07-10T11:00-07:00 is not after the start, at 2001-07-10T11:00-07:00"),
            MarketValidation.Check(emergency)
        );
    }

    [Fact]
    public void A_heat_rate_curve_has_at_most_eleven_points()
    {
        Assert.Null(MarketValidation.CheckHeatRateCurve("U1", points: 11));
        Assert.Equal(
            new Fault(
                "Mw",
                "U1 would have 12 points, and a curve has at most 11. Give a new curve its own effective date"
            ),
            MarketValidation.CheckHeatRateCurve("U1", points: 12)
        );
    }

    [Fact]
    public void A_refund_is_above_zero()
    {
        var order = new RefundOrder("R-1", Day("2001-12-19"), "U1", July, Usd(0.01m), Reason: "Order 1");

        Assert.Null(MarketValidation.Check(order));
        Assert.Equal(
            new Fault("Amount", "must be above zero"),
            MarketValidation.Check(order with { Amount = Money.Zero })
        );
    }

    [Fact]
    public void Refunds_stay_within_what_is_open_in_a_billed_month()
    {
        Assert.Null(MarketValidation.CheckRefunds("U1", July, ordered: Usd(500), open: Usd(500)));
        Assert.Equal(
            new Fault("Amount", "would bring U1's refunds for 2001-07 to 500.01, but only 500.00 is open to refund"),
            MarketValidation.CheckRefunds("U1", July, ordered: Usd(500.01m), open: Usd(500))
        );
        Assert.Equal(
            new Fault("Month", "2001-07 is not billed yet, so nothing is open to refund"),
            MarketValidation.CheckRefunds("U1", July, ordered: Usd(1), open: null)
        );
    }
}
