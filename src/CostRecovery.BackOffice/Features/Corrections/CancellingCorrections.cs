using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Plans the cancelling of what waits for an invoice.</summary>
internal sealed class CancellingCorrections(BooksContext db)
{
    public DatedPlan Adjustment(MendRequest request)
    {
        var adjustment = db.Adjustments.SingleOrDefault(each => each.Id == request.Subject)
            ?? throw new NotFoundException($"There is no adjustment '{request.Subject}'.");
        var lines = db.InvoiceLines.Where(line => line.AdjustmentId == adjustment.Id);
        return new(Cancellations.Cancel(adjustment, FirstInvoice(lines)));
    }

    public DatedPlan RefundOrder(MendRequest request)
    {
        var order = db.RefundOrders.SingleOrDefault(each => each.Id == request.Subject)
            ?? throw new NotFoundException($"There is no refund order '{request.Subject}'.");
        var lines = db.InvoiceLines.Where(line => line.Kind == LineKind.Refund && line.Basis == order.Id);
        return new(Cancellations.Cancel(order, FirstInvoice(lines)));
    }

    private static string? FirstInvoice(IQueryable<InvoiceLine> lines) =>
        lines.OrderBy(line => line.Invoice).Select(line => line.Invoice).FirstOrDefault();
}
