using CostRecovery.BackOffice.Features.Billing;

namespace CostRecovery.BackOffice.Workflows.Accounts;

/// <summary>An invoice that a receipt would pay, with what that would leave open on it.</summary>
public sealed record PaidInvoice(string Number, Money Paid, Money StillOpen);

/// <summary>What a receipt would do. It was tried in a transaction that was rolled back.</summary>
/// <param name="Credit">The part of it that no invoice needs.</param>
public sealed record ReceiptPreview(
    Receipt Receipt,
    IReadOnlyList<PaidInvoice> Invoices,
    Money Credit,
    ImportOutcome Outcome
);

/// <summary>
/// Enters a receipt against an invoice, which supplies its SC and book. It is a row of the receipts table like any
/// other, and meets the same checks.
/// </summary>
public sealed class ReceiptService(Office office, FormDesk forms)
{
    /// <summary>Every invoice on which something is open.</summary>
    public IReadOnlyList<InvoiceStanding> OpenInvoices(Filter filter) =>
        office.Books.Read(db =>
        {
            filter.Check(db);
            var scope = new ReportScope(db, office, filter);
            var accounts = scope.Books.SelectMany(book => db.Unpaid(book, filter.Sc, LocalDate.MaxIsoValue));
            return scope.WithStatus(accounts.SelectMany(account => account.Invoices)).ToList();
        });

    public OpenInvoice Find(string invoice) => office.Books.Read(db => Find(db, invoice));

    /// <summary>Null if the books have this very receipt already.</summary>
    public ReceiptPreview? Preview(string invoice, Submission form) =>
        office.Books.Write(
            form.Sender.Name,
            change =>
            {
                var picked = Find(change.Db, invoice).Invoice;
                var before = change.Db.AllocationOf(picked.Book, picked.Sc).Account;
                var entered = Enter(change, picked, form, isTrial: true);
                return entered.Outcome.Files is [{ Added: > 0 }] ? EffectOf(change.Db, entered, before) : null;
            },
            isTrial: true
        );

    /// <summary>Gives the receipt's id. Of two clerks who have the same payment, only one enters it.</summary>
    /// <param name="unpaidWhenShown">What the preview took to be open or written off on the invoice.</param>
    public string Record(string invoice, Submission form, Money unpaidWhenShown) =>
        office.Books.Write(form.Sender.Name, change =>
        {
            var before = Find(change.Db, invoice);
            var entered = Enter(change, before.Invoice, form, isTrial: false);
            if (entered.Outcome.Files is [{ Added: > 0 }] && before.Unpaid != unpaidWhenShown)
            {
                throw new ConflictException(
                    $"{before.Unpaid} is now unpaid on {before.Invoice.Number}, and no longer {unpaidWhenShown}. "
                        + "Nothing was stored. Check that nobody else has entered this money."
                );
            }

            return entered.Id;
        });

    /// <summary>Assigns the SC's receipts that paid an invoice to the cent, and gives how many there were.</summary>
    public int AssignExact(string sc, string user) =>
        office.Books.Write(user, change => change.Assign(ExactPaymentsOf(change.Db, sc)).Count);

    internal static List<ExactPayment> ExactPaymentsOf(BooksContext db, string sc) =>
        [.. db.BooksInUse().SelectMany(book => ExactAssignments.Find(db, book, [sc]))];

    private static OpenInvoice Find(BooksContext db, string number)
    {
        var invoice = db.FindInvoice(Actor.Unrestricted, number);
        return invoice.IsOwedBySc
            ? db.OpenOn(invoice)
            : throw new RefusedException($"{invoice.Number} is a payment advice: the SC is paid it, and pays nothing.");
    }

    /// <summary>Compares the account, since money for an invoice can free other money that lay on it.</summary>
    private static ReceiptPreview EffectOf(BooksContext db, Entered entered, ScAccount before)
    {
        var receipt = db.FindReceipt(entered.Id);
        var after = db.AllocationOf(receipt.Book, receipt.Sc).Account;
        var now = after.Invoices.ToDictionary(each => each.Invoice.Number);
        var paid =
            from earlier in before.Invoices
            let number = earlier.Invoice.Number
            let later = now.GetValueOrDefault(number) ?? new OpenInvoice(earlier.Invoice, Money.Zero)
            where later.Unpaid < earlier.Unpaid
            orderby number != receipt.Invoice
            select new PaidInvoice(number, earlier.Unpaid - later.Unpaid, later.Open);
        return new ReceiptPreview(receipt, [.. paid], after.Credit - before.Credit, entered.Outcome);
    }

    private Entered Enter(Change change, Invoice invoice, Submission form, bool isTrial)
    {
        var texts = new Dictionary<string, string>(form.Texts)
        {
            ["book"] = invoice.Book.Code(),
            ["sc"] = invoice.Sc,
            ["invoice"] = invoice.Number,
        };
        return forms.Enter(change, Tables.Receipts, form with { Texts = texts, MustBeNew = true }, isTrial);
    }
}
