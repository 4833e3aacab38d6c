using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Inputs;

/// <summary>The form of any table, drawn from its declaration.</summary>
[Allow(Who.Writers)]
public sealed class EditPage : OfficePage
{
    public Table Table => Request.Table();

    public bool IsNew => Request.Text("mode") == "new";

    /// <summary>A report of the same name shows more than the rows do, such as the holidays in the settings.</summary>
    public string List => Report.All.Any(report => report.Name == Table.Name) ? $"/reports/{Table.Name}" : $"/tables/{Table.Name}";

    [DoneBy(Who.Writers)]
    public IActionResult OnPost()
    {
        var (id, outcome) = new FormDesk(Office).Enter(Table, Submission with { MustBeNew = IsNew });
        return Done(List, [$"{id} is stored.", .. outcome.Notes]);
    }

    protected override void Load()
    {
        if (!Actor.Is(Table.Writers) || Table.ClaimsOf is not null)
        {
            throw new ForbiddenException($"You cannot enter {Table.Name} here.");
        }

        var key = Table.Key.ToDictionary(column => column.Name, column => Request.Query[column.Name].ToString());
        var defaults = IsNew ? new Dictionary<string, string> { ["date"] = Office.Today.Iso() } : Table.Find(Office, Actor, key) ?? key;
        foreach (var (name, text) in defaults.Where(_ => HttpMethods.IsGet(Request.Method)))
        {
            Texts[name] = text;
        }
    }
}
