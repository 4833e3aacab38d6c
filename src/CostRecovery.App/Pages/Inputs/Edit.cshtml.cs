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

    /// <summary>What cannot be changed afterwards is shown, with its warnings, before it is stored.</summary>
    public bool IsForGood => Table.IsFinal || !Actor.IsStaff;

    public ImportOutcome? Preview { get; private set; }

    public string Seen => Submission.Fingerprint(Table.Name);

    /// <summary>A report of the same name shows more than the rows do, such as the holidays in the settings.</summary>
    public string List =>
        Then is { } then ? then
        : Report.All.Any(report => report.Name == Table.Name) ? $"/reports/{Table.Name}"
        : $"/tables/{Table.Name}";

    [DoneBy(Who.Writers)]
    public IActionResult OnPost()
    {
        var isTrial = IsForGood && Request.Form["_seen"] != Seen;
        var (id, outcome) = new FormDesk(Office).Enter(Table, Submission with { MustBeNew = IsNew }, isTrial);
        Preview = isTrial && outcome.Files is [{ Added: > 0 }] ? outcome : null;

        // A list opens on its latest year, and must still show a row that is dated before that.
        var isEarlier =
            !isTrial
            && Then is null
            && Table.ListedBy == Filters.From
            && outcome.Files is [{ FirstRecord: IJournalled row }]
            && row.ToEntry().Date < Office.LatestYear;
        return Preview is null
            ? Done(
                isEarlier ? Links.Address(List, ("q", id)) : List,
                [$"{id} is stored.", .. IsForGood ? [] : outcome.Notes]
            )
            : Page();
    }

    protected override void Load()
    {
        if (!Actor.Is(Table.Writers) || !Table.HasForm)
        {
            throw new ForbiddenException($"You cannot enter {Table.Name} here.");
        }

        if (HttpMethods.IsGet(Request.Method))
        {
            var asked = Table
                .Columns.Where(column => Request.Query.ContainsKey(column.Name))
                .ToDictionary(column => column.Name, column => Request.Query[column.Name].ToString());
            Texts["date"] = Texts["filed"] = Office.WorkingDay.Iso();
            foreach (var (name, text) in (IsNew ? null : Table.Find(Office, Actor, asked)) ?? asked)
            {
                Texts[name] = text;
            }
        }
    }
}
