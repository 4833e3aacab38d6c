using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.AnyUser)]
internal sealed class ReportsPage : OfficePage
{
    public IEnumerable<IGrouping<string, Tile>> Tiles =>
        TileGroups.Of(Report.All.Where(report => report.IsFor(Actor)).Select(report => (report.Name, TileOf(report))));

    private static Tile TileOf(Report report) => Tile.Of(report, $"/reports/{report.Name}");
}
