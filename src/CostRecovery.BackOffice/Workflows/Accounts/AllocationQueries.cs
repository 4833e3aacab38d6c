using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.Accounts;

/// <summary>How an invoice stands: its status, what has paid it, and how it compares with the one before.</summary>
/// <param name="Workings">Null for an advice, which no money of the SC's pays.</param>
/// <param name="Comparison">Null for an SC's first invoice, and for what was not issued here.</param>
/// <param name="PayTo">Null until the operator has set the account's bank details.</param>
public sealed record InvoiceAccount(
    InvoiceStanding Standing,
    IReadOnlyList<AppliedMoney> Applied,
    Workings? Workings,
    InvoiceComparison? Comparison,
    Remittance? PayTo
)
{
    /// <summary>A receipt that paid it to the cent, but went to older invoices since it names none.</summary>
    public ExactPayment? ToAssign { get; init; }
}

/// <summary>Which money paid which invoice, seen from either side.</summary>
public sealed class AllocationQueries(Office office)
{
    public InvoiceAccount OfInvoice(Actor actor, string number) =>
        office.Books.Read(db =>
        {
            var invoice = db.FindInvoice(actor, number);
            var standing = new ReportScope(db, office, new Filter()).WithStatus([db.OpenOn(invoice)]).Single();
            var allocation = invoice.IsOwedBySc ? db.AllocationOf(invoice.Book, invoice.Sc) : null;
            return new InvoiceAccount(
                standing,
                [.. allocation?.AppliedTo(invoice) ?? []],
                allocation?.Explain(invoice),
                Compare(db, invoice),
                office.LetterheadIn(db).Remittances.GetValueOrDefault(invoice.Book)
            )
            {
                ToAssign = allocation?.ToAssign().FirstOrDefault(payment => payment.Invoice == invoice.Number),
            };
        });

    /// <summary>For staff. Nothing, for a receipt that was reversed or is all held as credit.</summary>
    public IReadOnlyList<AppliedMoney> OfReceipt(string id) =>
        office.Books.Read(db =>
        {
            var receipt = db.FindReceipt(id);
            return db.AllocationOf(receipt.Book, receipt.Sc).AppliedFrom(receipt).ToList();
        });

    private static InvoiceComparison? Compare(BooksContext db, Invoice invoice)
    {
        var before = db.InvoicesOf(new Filter { Book = invoice.Book, Sc = invoice.Sc })
            .Where(each => each.Month < invoice.Month)
            .OrderByDescending(each => each.Month)
            .Select(each => each.Number)
            .FirstOrDefault();
        if (before is null || invoice.StandsFor is not null)
        {
            return null;
        }

        return new InvoiceComparison(db.WithLines(db.Invoices.Where(each => each.Number == before))[0], invoice);
    }
}
