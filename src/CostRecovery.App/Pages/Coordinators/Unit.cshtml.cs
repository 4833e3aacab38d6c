using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.ReferenceData;

namespace CostRecovery.App.Pages.Coordinators;

[Allow(Who.AnyUser)]
internal sealed class UnitPage(PartyQueries parties) : OfficePage
{
    public IReadOnlyList<Resource> Rows { get; private set; } = [];

    public Resource Unit => Rows[^1];

    public GridView History =>
        GridView.Of(
            "Details over time",
            Rows.Reverse(),
            ("effective", row => row.Effective),
            ("sc", row => row.Sc),
            ("owner", row => row.Owner),
            ("zone", row => row.Zone)
        );

    internal override void LoadView() => Rows = parties.Unit(Actor, Request.ChosenId());
}
