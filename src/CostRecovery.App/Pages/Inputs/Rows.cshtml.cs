using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Inputs;

[Allow(Who.AnyUser)]
internal sealed class RowsPage(Office office) : OfficePage
{
    public Table Table => Request.Table();

    public ListView List { get; private set; } = null!;

    public string Lead =>
        Table.ListedBy switch
        {
            Filters.None or Filters.From => $"{Table.Summary}.",
            Filters.Month => $"{Table.Summary}. One month is shown, by default the latest.",
            _ => $"{Table.Summary}. One day is shown, by default the latest.",
        };

    internal override void LoadView()
    {
        var shownFrom = LatestYearView.FirstDay(Request, Table.ListedBy, office);
        var rows = Table.List(office, Actor, Request.Filter(shownFrom));
        var list = ListOf(Display.Label(Table.Name), rows, NewestFirst());
        List = list with
        {
            Filters = Table.ListedBy,
            DownloadPath = $"/tables/{Table.Name}/download",
            ShownFrom = shownFrom,
        };
    }

    /// <summary>Null for a table that has no dates, or shows one day at a time.</summary>
    private string? NewestFirst()
    {
        var dated = Table.Columns.FirstOrDefault(column => column.Name is "date" or "submitted" or "month");
        return dated is null || Table.ListedBy == Filters.Date ? null : $"-{dated.Name}";
    }
}
