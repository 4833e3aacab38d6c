using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.AnyUser)]
internal sealed class ComparePage(Office office, Differences differences) : OfficePage
{
    private static readonly Column<string> Before = Columns.Required("before", Values.Id, help: "");
    private static readonly Column<string> After = Columns.Required("after", Values.Id, help: "");

    private IReadOnlyList<(string Value, string Text)> settlements = [];

    public FieldView BeforeField => Field(Before) with { Options = settlements };

    public FieldView AfterField => Field(After) with { Options = settlements };

    /// <summary>Null until two settlements are chosen.</summary>
    public ListView? List { get; private set; }

    public void OnGet()
    {
        FillFromQuery(Before.Name, After.Name, "sc");
        if (Request.Text(Before.Name) is { } before && Request.Text(After.Name) is { } after)
        {
            var table = differences.Compare(Actor, before, after, Request.Text("sc"));
            List = ListOf("Differences", table) with { DownloadPath = "/market/compare/download" };
        }
    }

    internal override void LoadView()
    {
        var rows = Report.Named("settlements").Run(office, new Filter()).Rows;
        settlements = [.. rows.Select(row => (row[0].Plain, $"{row[0].Plain} · {Times.InWords(row[1].Plain)}"))];
    }
}
