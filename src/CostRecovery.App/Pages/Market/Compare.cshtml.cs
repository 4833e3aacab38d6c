using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.AnyUser)]
public sealed class ComparePage : OfficePage
{
    public static Column<string> First { get; } = Columns.Required("before", Values.Id, "");

    public static Column<string> Second { get; } = Columns.Required("after", Values.Id, "");

    public ReportTable? Table { get; private set; }

    public void OnGet()
    {
        TakeQuery(First.Name, Second.Name, "sc");
        if (Request.Text(First.Name) is { } first && Request.Text(Second.Name) is { } second)
        {
            Table = new Differences(Office).Compare(Actor, first, second, Request.Text("sc"));
        }
    }
}
