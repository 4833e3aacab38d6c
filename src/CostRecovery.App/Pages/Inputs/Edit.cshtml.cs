using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Inputs;

/// <summary>The form of any table, drawn from its declaration.</summary>
[Allow(Who.Writers)]
internal sealed class EditPage(Office office, FormDesk forms) : OfficePage
{
    public Table Table => Request.Table();

    public bool IsNew => Request.Text("mode") == "new";

    /// <summary>What cannot be changed afterwards is shown, with its warnings, before it is stored.</summary>
    public bool IsFinal => Table.IsFinal || !Actor.IsStaff;

    public bool CanWithdraw => Table.CanWithdraw && Actor.IsStaff && !IsNew;

    public ImportOutcome? Preview { get; private set; }

    /// <summary>What was previewed. If the form is edited after that, it is previewed again and not stored.</summary>
    public string Fingerprint => Submission.Fingerprint(Table.Name);

    public string Title => $"{(IsNew ? "Add" : "Change")} {Display.RowNoun(Table)}";

    public string Lead
    {
        get
        {
            if (IsFinal)
            {
                return $"{Table.Summary}. Once stored, it cannot be changed.";
            }

            return IsNew ? $"{Table.Summary}." : $"{Table.Summary}. The row that it replaces is kept.";
        }
    }

    /// <summary>An id that may be left blank comes last.</summary>
    public IEnumerable<FieldView> Fields =>
        Table.ColumnsFor(Actor).Where(IsAskedFor).OrderBy(IsNumberedId).Select(FieldOf);

    public string ListUrl
    {
        get
        {
            // A report of the same name shows more than the rows do, such as the holidays in the settings.
            var hasReport = Report.All.Any(report => report.Name == Table.Name);
            return ReturnUrl ?? (hasReport ? $"/reports/{Table.Name}" : $"/tables/{Table.Name}");
        }
    }

    [DoneBy(Who.Writers)]
    public IActionResult OnPost()
    {
        var needsPreview = IsFinal && Request.Form["_seen"] != Fingerprint;
        var entered = forms.Enter(Table, Submission with { MustBeNew = IsNew }, isTrial: needsPreview);
        var (id, outcome) = entered;
        if (needsPreview && outcome.Files is [{ Added: > 0 } or { Waiting: > 0 }])
        {
            Preview = outcome;
            return Page();
        }

        if (entered.Proposal is { } proposal)
        {
            return RedirectTo(
                Links.To(new ProposalTopic(proposal)),
                $"{id} is not stored until {proposal} is approved."
            );
        }

        if (outcome.HasWaiting)
        {
            return RedirectTo(Links.Approvals, outcome.Notes);
        }

        // A list opens on its latest year, and must still show a row that is dated before that.
        var needsSearch = !needsPreview && ReturnUrl is null && IsBeforeLatestYear(outcome);
        var list = needsSearch ? Links.Address(ListUrl, ("q", id)) : ListUrl;
        var notesNotPreviewed = IsFinal ? [] : outcome.Notes.Concat(ExceptionsView.Messages(outcome.Exceptions));
        return RedirectTo(list, [$"{id} is stored.", .. notesNotPreviewed]);
    }

    [DoneBy(Roles.Clerk | Roles.Administrator)]
    public IActionResult OnPostWithdraw()
    {
        var outcome = forms.Withdraw(Table, Submission);
        return outcome.HasWaiting
            ? RedirectTo(Links.Approvals, outcome.Notes)
            : RedirectTo(ListUrl, ["The row is withdrawn.", .. outcome.Notes]);
    }

    internal override void Load()
    {
        if (!Table.IsEnteredBy(Actor) || !Table.HasForm)
        {
            throw new ForbiddenException($"You cannot enter {Table.Name} here.");
        }

        if (HttpMethods.IsGet(Request.Method))
        {
            FillForm();
        }
    }

    private void FillForm()
    {
        var fromQuery = Table
            .Columns.Where(column => Request.Query.ContainsKey(column.Name))
            .ToDictionary(column => column.Name, column => Request.Query[column.Name].ToString());
        Texts["date"] = Texts["filed"] = office.WorkingDay.Iso();
        var stored = IsNew ? null : Table.Find(office, Actor, fromQuery);
        foreach (var (name, text) in stored ?? fromQuery)
        {
            Texts[name] = text;
        }
    }

    private bool IsBeforeLatestYear(ImportOutcome outcome) =>
        Table.ListedBy == Filters.From
        && outcome.Files is [{ FirstRecord: IJournalled row }]
        && row.ToEntry().Date < office.LatestYear;

    /// <summary>A receipt's invoice is picked on a page of its own, and is never typed.</summary>
    private bool IsAskedFor(Column column) =>
        Table == Tables.Receipts && column.Name == "invoice" ? IsFilled(column.Name) : Table.IsAskedFor(column, Texts);

    private bool IsNumberedId(Column column) => Table.Series is not null && column == Table.Key[0];

    private FieldView FieldOf(Column column)
    {
        if (IsNew && IsNumberedId(column))
        {
            return Field(column, help: $"{column.Help}. Blank: it gets the next number") with { IsOptional = true };
        }

        // A later date on a dated row makes a new row from that day on, so it stays open to change.
        var identifiesRow = Table.Key.Contains(column) && column.Name != "effective";
        return Field(column) with { IsReadOnly = !IsNew && identifiesRow };
    }
}
