namespace CostRecovery.Core.Mending;

/// <summary>
/// Takes back an adjustment or a refund order (2.5.23.3.6.5, 2.5.23.3.7.5, 2.5.23.3.5). Only an invoice takes either to
/// an account, so nothing is posted, and its date does not matter.
/// </summary>
public static class Cancellations
{
    /// <param name="billedOn">The invoice that bears it, if one does.</param>
    public static MendPlan Cancel(Adjustment adjustment, string? billedOn)
    {
        if (billedOn is not null)
        {
            throw new RefusedException(
                $"Adjustment {adjustment.Id} is billed, on {billedOn}. Enter an adjustment of {-adjustment.Amount}."
            );
        }

        var description = $"Adjustment {adjustment.Id} cancelled";
        var how = $"all of the adjustment of {adjustment.Date.Iso()} for {adjustment.Sc}, which is never billed";
        var section = BookTerms.Of(adjustment.Book).AccountSection;
        var step = new Working(description, how, "", $"{adjustment.Amount}", section);
        var line = new MendLine(Mended.Adjustment, adjustment.Id, adjustment.Sc);
        return new MendPlan(adjustment.Book, adjustment.Id, adjustment.Amount, description, [step], [line]);
    }

    /// <param name="billedOn">An invoice or advice that bears it, if one does.</param>
    public static MendPlan Cancel(RefundOrder order, string? billedOn)
    {
        var fate = billedOn is null ? "is never billed" : $"the next billing takes back from {billedOn} and the others";
        var description = $"Refund order {order.Id} cancelled";
        var how = $"all of the order of {order.Date.Iso()} for {order.Resource}, which {fate}";
        var step = new Working(description, how, "", $"{order.Amount}", ChargeTerms.Of(MarketCharge.Refund).Section);
        var line = new MendLine(Mended.RefundOrder, order.Id, Sc: "");
        return new MendPlan(Book.Market, order.Id, order.Amount, description, [step], [line]);
    }
}
