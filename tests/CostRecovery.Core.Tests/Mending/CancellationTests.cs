namespace CostRecovery.Core.Tests;

public class CancellationTests
{
    private static Adjustment Adjustment => new("J", Day("2010-11-30"), Book.Startup, "A", Usd(50), "Meter");

    private static RefundOrder Order => new("F", Day("2062-01-02"), "U", Month("2001-07"), Usd(70), "Order 5");

    [Fact]
    public void An_adjustment_is_cancelled_without_a_posting()
    {
        const string How = "all of the adjustment of 2010-11-30 for A, which is never billed";
        var plan = Cancellations.Cancel(Adjustment, billedOn: null);

        Assert.Equal((Book.Startup, "J", Usd(50)), (plan.Book, plan.Subject, plan.Amount));
        Assert.Equal([new Working("Adjustment J cancelled", How, "", "50.00", "2.5.23.3.7.2")], plan.Steps);
        Assert.Equal([new MendLine(Mended.Adjustment, "J", "A")], plan.Lines);
    }

    [Fact]
    public void A_refund_order_is_cancelled_without_a_posting()
    {
        const string How = "all of the order of 2062-01-02 for U, which is never billed";
        var plan = Cancellations.Cancel(Order, billedOn: null);

        Assert.Equal((Book.Market, "F", Usd(70)), (plan.Book, plan.Subject, plan.Amount));
        Assert.Equal([new Working("Refund order F cancelled", How, "", "70.00", "2.5.23.3.5")], plan.Steps);
        Assert.Equal([new MendLine(Mended.RefundOrder, "F", "")], plan.Lines);
    }

    [Fact]
    public void A_billed_adjustment_cannot_be_cancelled() =>
        Assert.Equal(
            "Adjustment J is billed, on INV-1. Enter an adjustment of -50.00.",
            Refusal.Of(() => Cancellations.Cancel(Adjustment, "INV-1"))
        );

    [Fact]
    public void A_billed_refund_order_is_left_to_the_next_billing() =>
        Assert.Equal(
            "all of the order of 2062-01-02 for U, which the next billing takes back from INV-1 and the others",
            Assert.Single(Cancellations.Cancel(Order, "INV-1").Steps).Formula
        );
}
