using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.AnyUser)]
public sealed class ReportPage : OfficePage
{
    // People look for the latest first, except where the order is the point: a queue, or a running balance.
    private static readonly Dictionary<string, string> NewestFirst = new()
    {
        ["rates"] = "month",
        ["charges"] = "invoice_date",
        ["invoices"] = "invoice_date",
        ["receipts"] = "date",
        ["claims"] = "submitted",
        ["payments"] = "date",
        ["payment-runs"] = "date",
        ["agenda"] = "date",
        ["disputes"] = "dispute",
        ["imports"] = "import",
        ["actions"] = "number",
        ["mail"] = "queued",
        ["settlements"] = "settlement",
        ["justifications-due"] = "date",
        ["market-payments"] = "date",
        ["bank-entries"] = "date",
        ["bank-statements"] = "last",
        ["reconciliations"] = "month",
    };

    public Report Report => Report.Named(Request.Text("name") ?? "");

    /// <summary>Empty if a filter is refused, so that the filters are still there to mend.</summary>
    public Listing Listing
    {
        get => field ??= new(new ReportTable(Report.Name, Report.Columns, []), Request.ListQuery());
        private set;
    }

    public LocalDate? Opening { get; private set; }

    public void OnGet()
    {
        Opening = Request.Opening(Office, Report.Filters);
        Listing = new(
            Report.Run(Office, Actor, Request.Filter(Opening)),
            Request.ListQuery(NewestFirst.TryGetValue(Report.Name, out var column) ? $"-{column}" : null)
        );
    }
}
