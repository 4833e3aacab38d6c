namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>Finds credit notes, and what they are worked out from.</summary>
internal static class CreditNoteQueries
{
    public static CreditNote FindCreditNote(this BooksContext db, Book book, string number) =>
        db.Mends(book).CreditNotes.Single(note => note.Number == number);

    public static List<CreditNote> CreditNotesOn(this BooksContext db, Invoice invoice) =>
        [.. db.Mends(invoice.Book).CreditNotes.Where(note => note.Invoice == invoice.Number)];

    /// <summary>Those that corrections have not wholly met, oldest first.</summary>
    public static List<UnusedCreditNote> UnusedCreditNotes(this BooksContext db, Book book)
    {
        var notes = db.Mends(book).CreditNotes.ToList();
        if (notes.Count == 0)
        {
            return [];
        }

        var used = db
            .InvoiceLines.Where(line => line.Kind == LineKind.Adjustment && line.Basis != null)
            .SumBy(line => line.Basis!, line => line.Amount);
        Money Unused(CreditNote note) => note.Amount - used.GetValueOrDefault(note.Number);

        var unused = notes.FindAll(note => Unused(note) > Money.Zero);
        var invoices = db.IssuedWithLines(unused.ConvertAll(note => note.Invoice)).ToDictionary(each => each.Number);
        return unused.ConvertAll(note => new UnusedCreditNote(note.Number, invoices[note.Invoice], Unused(note)));
    }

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
