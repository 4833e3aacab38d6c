using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Plans a credit note.</summary>
internal sealed class CreditNoteCorrections(BooksContext db, Office office)
{
    public DatedPlan Issue(MendRequest request)
    {
        var invoice = db.FindInvoice(Actor.Unrestricted, request.Subject);
        var billedSince = db.CorrectionsSince(invoice);
        var calculation = new CreditNoteCalculation(invoice, db.Mends(invoice.Book), billedSince, StillToBill(invoice));
        return new(calculation.Plan(request.Amount), invoice.Date);
    }

    private List<InvoiceLine> StillToBill(Invoice invoice)
    {
        var book = invoice.Book;
        var corrections = book == Book.Market ? [] : BillingStep.CorrectionsToBill(db, book, office.CalendarIn(db));
        return [.. corrections.Where(draft => draft.Sc == invoice.Sc).Select(draft => draft.Line)];
    }
}
