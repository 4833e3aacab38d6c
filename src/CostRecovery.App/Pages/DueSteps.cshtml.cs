using CostRecovery.App.Pages.Home;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.Calendar;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages;

/// <summary>Shows what today's rates, invoices or payment runs come to, and does just that.</summary>
[Allow(Who.Staff)]
internal sealed class DueStepsPage(DueStepService steps) : OfficePage
{
    private StepKind kind;
    private DueSteps due = null!;

    public string Title =>
        kind switch
        {
            StepKind.RateNotice => "Publish the rates",
            StepKind.Billing => "Issue the invoices",
            _ => "Prepare the payment runs",
        };

    public string Lead =>
        IsClerk
            ? "Check the figures first. Nothing is stored until you confirm them."
            : "A clerk confirms these figures.";

    public IEnumerable<string> LeftOut => DueStepsView.LeftOut(due);

    /// <summary>Null while no such step can be done.</summary>
    public ConfirmationView? Confirmation { get; private set; }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var done = steps.Do(kind, Actor, Seen ?? "");
        return RedirectTo("/checklist", done.Steps.Select(DueStepsView.OutcomeOf));
    }

    internal override void Load() =>
        kind = Request.Value("step", Values.Choice<StepKind>) ?? throw new NotFoundException("Name a step.");

    internal override void LoadView()
    {
        due = steps.Preview(kind, Actor);
        if (due.Steps.Count > 0)
        {
            var confirmation = DueStepsView.ConfirmationOf(due);
            Confirmation = IsClerk ? confirmation : confirmation with { Button = null };
        }
    }
}
