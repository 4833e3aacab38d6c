namespace CostRecovery.Core.Market;

/// <summary>What keeps an emergency, a heat rate or a refund out of the books.</summary>
public static class MarketValidation
{
    public static Fault? Check(Emergency emergency) =>
        emergency.End <= emergency.Start
            ? new(nameof(emergency.End), $"{emergency.End.Iso()} is not after the start, at {emergency.Start.Iso()}")
            : null;

    public static Fault? Check(RefundOrder order) =>
        order.Amount <= Money.Zero ? new(nameof(order.Amount), "must be above zero") : null;

    /// <summary>A filed curve has a limited number of points (2.5.23.3.3).</summary>
    public static Fault? CheckHeatRateCurve(string unit, int points) =>
        points > HeatRateCurve.MostPoints
            ? new(
                nameof(HeatRatePoint.Mw),
                $"{unit} would have {points} points, and a curve has at most {HeatRateCurve.MostPoints}. "
                    + "Give a new curve its own effective date"
            )
            : null;

    /// <summary>A resource's refunds for a month stay within what it was paid subject to refund (2.5.23.3.5).</summary>
    /// <param name="open">What is open to refund. Null until the month is billed.</param>
    public static Fault? CheckRefunds(string resource, YearMonth month, Money ordered, Money? open)
    {
        if (open is null)
        {
            return new(nameof(RefundOrder.Month), $"{month.Iso()} is not billed yet, so nothing is open to refund");
        }

        return ordered > open
            ? new(
                nameof(RefundOrder.Amount),
                $"would bring {resource}'s refunds for {month.Iso()} to {ordered}, but only {open} is open to refund"
            )
            : null;
    }
}
