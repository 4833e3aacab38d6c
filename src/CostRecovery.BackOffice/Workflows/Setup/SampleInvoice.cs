using CostRecovery.Documents;
using CostRecovery.Documents.Layout;

namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>
/// An invoice for made-up demand, worked out and drawn as a real one is, with the letterhead, the bank account and the
/// calendar in force. It only reads, so it stores nothing and uses no number.
/// </summary>
public sealed class SampleInvoice(Office office)
{
    private const string Mark = "SAMPLE";
    private const string Warning = "This is a sample with made-up figures. It is not an invoice: do not pay it.";

    private static readonly Rate SampleRate = new(5_000);
    private static readonly Quantity MwhADay = Quantity.Whole(20_000);
    private static readonly Coordinator Addressee = new(Mark, "Sample Scheduling Coordinator", "1 Sample Street", null);

    public byte[] Draw(Trust trust)
    {
        var document = office.Books.Read(db =>
            InvoiceDocument.Of(Calculate(db, trust), Addressee, db.LetterheadToDraw(office))
        );
        var marked = document with
        {
            Title = "Sample invoice",
            Footnote = Warning,
            Blocks = [new Heading(Warning), .. document.Blocks],
        };
        return PdfRenderer.Render(marked, office.Clock.GetCurrentInstant()).Pdf;
    }

    private Invoice Calculate(BooksContext db, Trust trust)
    {
        var calendar = office.CalendarIn(db);
        var month = office.Today.ToYearMonth();
        var date = calendar.InvoiceDate(month);
        var demand = month.ToDateInterval().Select(day => new Demand(Mark, day, null, DemandKind.Metered, MwhADay));
        var toCharge = new BillingMonth(month, SampleRate, [.. demand], new Dictionary<string, BilledSoFar>());
        var calculation = new InvoiceCalculation(trust, new Tariff([]), calendar);
        var invoices = calculation.Bill(toCharge, date, [], [], db.Position(trust.Book, date), invoicesIssued: 0);
        return invoices is [var invoice]
            ? invoice with
            {
                Number = Mark,
            }
            : throw new RefusedException($"The tariff levies no charge in {month.InWords()}, so there is no sample.");
    }
}
