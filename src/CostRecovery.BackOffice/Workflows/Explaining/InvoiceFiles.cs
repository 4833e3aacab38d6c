using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Billing;

/// <summary>An invoice's details.</summary>
/// <param name="Runs">On a market advice, what each payment run set off and paid, and why.</param>
/// <param name="Corrected">The settlements behind its corrections, each with the run before it.</param>
public sealed record InvoiceFile(
    Invoice Invoice,
    Coordinator Sc,
    Money Open,
    IReadOnlyList<Dispute> Disputes,
    IReadOnlyList<(string Title, Workings Workings)> Runs,
    IReadOnlyList<Settlement> Corrected
)
{
    /// <summary>Only one is open at a time.</summary>
    public Dispute? OpenDispute { get; init; }

    public IReadOnlyList<CreditNote> CreditNotes { get; init; } = [];

    /// <summary>Null if nothing was ever written off on it.</summary>
    public WrittenOffInvoice? WrittenOff { get; init; }

    /// <summary>What undid its write-offs, and what its own corrections undid of others.</summary>
    public IReadOnlyList<WriteOffRecovery> Recoveries { get; init; } = [];

    /// <summary>Null for what was not issued here.</summary>
    public DocumentName? Document => Invoice.StandsFor is null ? DocumentName.Of(Invoice) : null;
}

/// <summary>Invoices and receipts, as far as their reader may see them.</summary>
public sealed class InvoiceFiles(Office office)
{
    public InvoiceFile Open(Actor actor, string number) =>
        office.Books.Read(db => DetailsOf(db, db.FindInvoice(actor, number)));

    public IReadOnlyList<OpenInvoice> List(Actor actor, Filter filter) =>
        office.Books.Read(db => db.OpenInvoices(filter.ForWholeScs(db, actor)).ToList());

    public IReadOnlyList<Receipt> Receipts(Actor actor, Filter filter) =>
        office.Books.Read(db => db.ReceiptsOf(filter.ForWholeScs(db, actor)).ToList());

    public Receipt Receipt(Actor actor, string id)
    {
        var receipt = office.Books.Read(db => db.Receipts.SingleOrDefault(each => each.Id == id));
        if (receipt is null || !actor.MaySee(receipt.Sc))
        {
            throw new NotFoundException($"There is no receipt '{id}'.");
        }

        return receipt;
    }

    private static InvoiceFile DetailsOf(BooksContext db, Invoice invoice)
    {
        var corrections = invoice.Lines.Where(line => line.Kind == LineKind.Correction);
        var settlements = corrections.Select(line => line.Basis).OfType<string>().Distinct();
        return new InvoiceFile(
            invoice,
            Sc: db.Coordinators.Single(sc => sc.Id == invoice.Sc),
            Open: db.OpenOn(invoice).Open,
            Disputes: [.. db.DisputesOver(Matter.Invoice, invoice.Book, invoice.Number)],
            Runs: PaymentHistory.Of(db, invoice),
            Corrected: [.. settlements.Select(db.FindRun)]
        )
        {
            OpenDispute = db.StillOpen(db.DisputesOver(Matter.Invoice, invoice.Book, invoice.Number)).FirstOrDefault(),
            CreditNotes = db.CreditNotesOn(invoice),
            WrittenOff = db.WriteOffs(invoice.Book).Find(invoice.Number),
            Recoveries = db.RecoveriesAbout(invoice),
        };
    }
}
