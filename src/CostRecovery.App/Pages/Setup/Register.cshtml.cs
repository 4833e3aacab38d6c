using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App.Pages.Setup;

/// <summary>The SCs, or the units. Their own forms and the upload page store them, and come back here.</summary>
[Allow(Roles.Administrator)]
internal sealed class RegisterPage(SetupService setup, Settings settings, Office office) : StepPage(setup, settings)
{
    private const int MostShown = 12;

    private static readonly string[] ColumnsShown = ["id", "name", "email", "sc", "owner", "zone"];

    public override SetupStep Step => Values.Choice<SetupStep>(Request.Text("step")!);

    public Table Table => Tables.Parse(IsOfUnits ? "resources" : "coordinators");

    public string Noun => IsOfUnits ? "a unit" : "an SC";

    public string WhatToBring =>
        IsOfUnits
            ? "There are none yet. Each needs its SC, owner, zone, fuel, and least and most output."
            : "There are none yet. Each needs a short id and a name. Its address goes on its invoices, "
                + "which are mailed to its email address.";

    public GridView Rows { get; private set; } = null!;

    public bool IsEmpty => Rows.Table.Rows.Count == 0;

    private bool IsOfUnits => Step == SetupStep.Units;

    internal override void LoadView()
    {
        base.LoadView();
        var all = Table.List(office, Actor);
        var shown = all.Columns.Index().Where(each => ColumnsShown.Contains(each.Item.Name)).ToList();
        var rows = all.Rows.Take(MostShown).Select(row => shown.ConvertAll(each => row[each.Index]));
        Rows = new GridView(Terms.Title, new ReportTable(all.Name, [.. shown.Select(each => each.Item)], [.. rows]));
    }
}
