using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.ReferenceData;

namespace CostRecovery.App.Pages.Coordinators;

[Allow(Who.AnyUser)]
internal sealed class CoordinatorPage(PartyQueries parties) : OfficePage
{
    public Coordinator Sc { get; private set; } = null!;

    public GridView Units { get; private set; } = null!;

    internal override void LoadView()
    {
        Sc = parties.Sc(Actor, Request.ChosenId());
        Units = GridView.Of(
            "Units",
            parties.UnitsOf(Actor, Sc.Id),
            ("unit", unit => unit.Id),
            ("owner", unit => unit.Owner),
            ("zone", unit => unit.Zone)
        );
    }
}
