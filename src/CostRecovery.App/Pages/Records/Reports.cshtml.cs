using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.AnyUser)]
internal sealed class ReportsPage : OfficePage
{
    public IEnumerable<Tile> Tiles =>
        Report.All.Where(report => report.IsFor(Actor)).Select(report => Tile.Of(report, $"/reports/{report.Name}"));
}
