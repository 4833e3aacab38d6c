using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.AnyUser)]
internal sealed class ReportPage(Office office) : OfficePage
{
    // People look for the latest first, except in a queue. Sorting keeps each day's rows in their order, turned
    // round, so that a ledger's running balance reads upward.
    private static readonly Dictionary<string, string> NewestFirst = new()
    {
        ["rates"] = "month",
        ["charges"] = "invoice_date",
        ["invoices"] = "invoice_date",
        ["receipts"] = "date",
        ["account-ledger"] = "date",
        ["sc-ledger"] = "date",
        ["claims"] = "submitted",
        ["payments"] = "date",
        ["payment-runs"] = "date",
        ["agenda"] = "date",
        ["disputes"] = "dispute",
        ["imports"] = "import",
        ["actions"] = "number",
        ["approvals"] = "proposed",
        ["mail"] = "queued",
        ["settlements"] = "settlement",
        ["justifications-due"] = "date",
        ["market-payments"] = "date",
        ["bank-entries"] = "date",
        ["bank-statements"] = "last",
        ["reconciliations"] = "month",
    };

    private LocalDate? shownFrom;
    private ReportTable? rows;

    public Report Report => Report.Named(Request.Text("name") ?? "");

    public ListView List { get; private set; } = null!;

    /// <summary>The forms that add to this report, where the reader may use them.</summary>
    public IEnumerable<Link> AddLinks =>
        Tables.All.Where(table => Actor.Is(table.Writers) && IsSource(table)).Select(AddLinkOf);

    public void OnGet()
    {
        shownFrom = LatestYearView.FirstDay(Request, Report.Filters, office);
        rows = Report.Run(office, Actor, Request.Filter(shownFrom));
    }

    internal override void LoadView()
    {
        var caption = Display.Label(Report.Name);
        var defaultSort = NewestFirst.TryGetValue(Report.Name, out var column) ? $"-{column}" : null;

        // If a filter was refused, the list is empty, and the filters are still there to fix.
        var table = rows ?? new ReportTable(Report.Name, Report.Columns, []);
        List = ListOf(caption, table, defaultSort) with
        {
            Filters = Report.Filters,
            DownloadPath = $"/reports/{Report.Name}/download",
            ShownFrom = shownFrom,
        };
    }

    private static Link AddLinkOf(Table table)
    {
        var text = table switch
        {
            { ClaimsOf: { } trust } => $"New {trust.ClaimName}",
            { Name: "receipts" } => "Enter a receipt",
            _ => $"Add {Display.RowNoun(table)}",
        };
        return new Link(Links.ToNewRow(table), text);
    }

    private bool IsSource(Table table) =>
        Report.Name switch
        {
            var name when name == table.Name => true,
            "justifications-due" => table.Name is "justifications" or "refunds",
            "invoices" => table == Tables.Receipts,
            "claims" => table.ClaimsOf is not null,
            _ => false,
        };
}
