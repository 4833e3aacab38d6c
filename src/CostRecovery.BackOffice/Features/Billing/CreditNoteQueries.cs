namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>Finds credit notes, and what they are worked out from.</summary>
internal static class CreditNoteQueries
{
    public static CreditNote FindCreditNote(this BooksContext db, Book book, string number) =>
        db.Mends(book).CreditNotes.Single(note => note.Number == number);

    public static List<CreditNote> CreditNotesOn(this BooksContext db, Invoice invoice) =>
        [.. db.Mends(invoice.Book).CreditNotes.Where(note => note.Invoice == invoice.Number)];

    /// <summary>The lines, other than charges, of the invoices that its SC has had since in the same book.</summary>
    public static List<InvoiceLine> CorrectionsSince(this BooksContext db, Invoice invoice)
    {
        var lines =
            from line in db.InvoiceLines
            join other in db.Invoices on line.Invoice equals other.Number
            where other.Book == invoice.Book && other.Sc == invoice.Sc && line.Kind != LineKind.Charge
            where other.Date >= invoice.Date && other.Number != invoice.Number
            select line;
        return [.. lines];
    }
}
