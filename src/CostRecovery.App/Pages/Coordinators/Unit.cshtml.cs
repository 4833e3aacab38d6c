using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;

namespace CostRecovery.App.Pages.Coordinators;

/// <summary>A unit: who schedules and owns it, and its latest claims.</summary>
[Allow(Who.AnyUser)]
internal sealed class UnitPage(Office office, PartyQueries parties, CoordinatorQueries coordinators) : OfficePage
{
    public IReadOnlyList<Resource> Rows { get; private set; } = [];

    /// <summary>The row in force, or the first if none is yet.</summary>
    public Resource Unit { get; private set; } = null!;

    public LatestRecords Claims { get; private set; } = null!;

    public string? EditUrl => Links.To(RowOf(Unit), Actor);

    public IEnumerable<(string Name, string Value)> Facts =>
        [
            ("Owner", Unit.Owner),
            ("Zone", Unit.Zone),
            ("Kind", Unit.Kind.Label()),
            ("Fuel", Unit.Fuel.Label()),
            ("Operating range", $"{Unit.Pmin} to {Unit.Pmax} MW"),
            ("Must offer", Unit.MustOffer ? "Yes" : "No"),
        ];

    public GridView History =>
        GridView.Of(
            "Changes",
            Rows.Reverse(),
            ("from", row => row.Effective is null ? "The beginning" : (Cell)row.Effective),
            ("sc", row => row.Sc),
            ("owner", row => row.Owner),
            ("zone", row => row.Zone),
            ("most_mw", row => row.Pmax)
        );

    internal override void LoadView()
    {
        Rows = parties.Unit(Actor, Request.ChosenId());
        Unit = new Units(Rows).On(Rows[0].Id, office.Today) ?? Rows[0];

        var all = new Link(Links.Address("/reports/claims", ("q", Unit.Id)), "All claims");
        var claims = LatestRecords.Claims(coordinators.ClaimsOfUnit(Actor, Unit.Id));
        Claims = new LatestRecords(claims with { Table = claims.Table.Without("unit") }, all);
    }

    private static RowTopic RowOf(Resource unit) =>
        new(
            "resources",
            new Dictionary<string, string> { ["id"] = unit.Id, ["effective"] = unit.Effective?.Iso() ?? "" }
        );
}
