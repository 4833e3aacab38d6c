using CostRecovery.App.Web;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Corrections;

[Allow(Who.Staff)]
internal sealed class IndexPage(Office office) : OfficePage
{
    public static IEnumerable<Tile> Kinds =>
        MendTerms.All.Select(terms => new Tile(Links.ToNewCorrection(terms.Kind), terms.Title, terms.Summary));

    public GridView Pending { get; private set; } = null!;

    internal override void LoadView()
    {
        var all = Report.Named("mends").Run(office, Actor, new Filter());
        var pending = new Listing(all, new ListQuery(Only: "pending")).Matches;
        Pending = new GridView("Awaiting approval", pending.Without("status", "decided", "decided_by"));
    }
}
