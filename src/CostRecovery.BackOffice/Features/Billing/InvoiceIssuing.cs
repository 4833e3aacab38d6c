using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Features.Billing;

internal static class InvoiceIssuing
{
    /// <summary>Stores one billing's invoices with what their corrections recover, and queues them for mail.</summary>
    public static void Issue(this Change change, Book book, IReadOnlyList<Invoice> invoices)
    {
        var db = change.Db;
        var writeOffs = db.WriteOffs(book);
        var writtenOff = db.IssuedWithLines([.. writeOffs.Standing.Select(each => each.Invoice)]);
        var calculation = new RecoveryCalculation(book, writeOffs);
        foreach (var invoice in invoices)
        {
            change.Add(invoice);
            calculation.ApplyCorrections(invoice, writtenOff);
        }

        change.Store(calculation);
        MailQueue.Queue(change, invoices);
    }
}
