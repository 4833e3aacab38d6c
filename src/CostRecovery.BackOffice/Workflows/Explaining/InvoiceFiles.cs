using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Billing;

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
    /// <summary>Null for what was not issued here.</summary>
    public DocumentName? Document => Invoice.StandsFor is null ? DocumentName.Of(Invoice) : null;
}

/// <summary>Invoices and receipts, as far as their reader may see them.</summary>
public sealed class InvoiceFiles(Office office)
{
    public InvoiceFile Open(Actor actor, string number) =>
        office.Books.Read(db =>
        {
            var invoice = db.FindInvoice(actor, number);
            return new InvoiceFile(
                invoice,
                db.Coordinators.Single(sc => sc.Id == invoice.Sc),
                db.OpenOn(invoice).Open,
                [
                    .. db
                        .Disputes.Where(dispute =>
                            dispute.Matter == Matter.Invoice && dispute.Reference == invoice.Number
                        )
                        .OrderBy(dispute => dispute.Number),
                ],
                PaymentHistory.RunsOf(db, invoice),
                [
                    .. invoice
                        .Lines.Where(line => line is { Kind: LineKind.Correction, Basis: not null })
                        .Select(line => line.Basis!)
                        .Distinct()
                        .Select(db.FindRun),
                ]
            );
        });

    public IReadOnlyList<OpenInvoice> List(Actor actor, Filter filter) =>
        office.Books.Read(db => db.OpenInvoices(filter.ForWholeScs(db, actor)).ToList());

    public IReadOnlyList<Receipt> Receipts(Actor actor, Filter filter) =>
        office.Books.Read(db => db.ReceiptsOf(filter.ForWholeScs(db, actor)).ToList());

    public Receipt Receipt(Actor actor, string id) =>
        office.Books.Read(db =>
            db.Receipts.SingleOrDefault(receipt => receipt.Id == id) is { } found && actor.MaySee(found.Sc)
                ? found
                : throw new NotFoundException($"There is no receipt '{id}'.")
        );
}
