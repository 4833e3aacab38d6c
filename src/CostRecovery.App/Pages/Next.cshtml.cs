using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.App.Pages;

[Allow(Who.Staff)]
internal sealed class NextPage(Office office) : OfficePage
{
    public Book Book { get; private set; }

    /// <summary>Null for a trust that has not begun.</summary>
    public NextSteps? Steps { get; private set; }

    public static IReadOnlyList<Figure> FiguresOf(RateNotice notice) =>
        [
            new($"Rate for {notice.Month.InWords()}", $"${notice.Rate}", Note: "per MWh"),
            new("Base rate", $"${notice.BaseRate}", Note: "per MWh"),
            new("To be published", notice.Published.InWords()),
        ];

    public static IReadOnlyList<Figure> FiguresOf(NextInvoices billing)
    {
        var total = billing.Invoices.Sum(invoice => invoice.Total);
        var count = Sentence.Count(billing.Invoices.Count, "invoice");
        return
        [
            new($"Total for {billing.Month.InWords()}", total.Dollars(), Note: count),
            new("To be issued", billing.Date.InWords()),
        ];
    }

    public static IReadOnlyList<Figure> FiguresOf(PaymentRun run) =>
        [
            new("It would pay", run.Total.Dollars()),
            new("Claims owed", run.Owed.Dollars(), Note: Sentence.Count(run.Lines.Count, "claim")),
            new("Funds", run.Funds.Dollars()),
        ];

    public WorkingsLine LineOf(Invoice invoice)
    {
        var kinds = invoice.Lines.Select(line => line.Kind.Label().ToLowerInvariant()).Distinct();
        var workings = new Workings([.. invoice.Lines.SelectMany(line => line.Workings.Steps)]);
        var title = $"{Names.Sc(invoice.Sc)}: {string.Join(", ", kinds)}";
        return new WorkingsLine(title, workings, invoice.Total.Dollars());
    }

    internal override void LoadView()
    {
        Book = Request.Value("book", Values.TrustBook) ?? Book.Emissions;
        Steps = NextSteps.Of(office, Book);
    }
}
