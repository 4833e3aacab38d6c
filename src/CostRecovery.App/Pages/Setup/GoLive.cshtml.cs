using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

[Allow(Roles.Administrator)]
internal sealed class GoLivePage(SetupService setup, Settings settings, Office office, CalendarWork calendar)
    : StepPage(setup, settings)
{
    public override SetupStep Step => SetupStep.GoLive;

    public ConfirmationView Confirmation { get; private set; } = null!;

    public string SigningFolder { get; } = office.Books.Keys.Folder;

    public string KeyFile { get; } = office.KeyFile;

    private string Button => Progress.IsLive ? "Turn controls on" : "Go live with controls on";

    [DoneBy(Roles.Administrator)]
    public IActionResult OnPost()
    {
        Setup.GoLive(Actor, Settings.Controlled());
        return RedirectTo(Terms.Address, "The office is live. Controls are on.");
    }

    internal override void LoadView()
    {
        base.LoadView();
        if (Progress.IsFinished)
        {
            return;
        }

        var preview = Setup.PreviewGoingLive();
        Confirmation = new ConfirmationView(Terms.Address, Progress.Obstacles.Count == 0 ? Button : null)
        {
            Effects = [.. EffectsOfGoingLive(preview), .. Progress.AreControlsOn ? [] : ControlState.Effects],
            Tables = [BalancesOf(preview)],
            Warnings = calendar.WarningsOfGoingLive(),
        };
    }

    private IEnumerable<string> EffectsOfGoingLive(GoLivePreview preview)
    {
        if (Progress.IsLive)
        {
            yield break;
        }

        yield return "The loading of history ends for good, with the balances below. "
            + "From then on a clerk enters the forecast, demand and money, and you do not.";
        var due = preview.DueSteps.Count == 0 ? "None is due yet." : $"Due already: {Describe(preview.DueSteps)}.";
        yield return $"Rates, invoices and payment runs follow the payments calendar. {due}";
    }

    private static string Describe(IEnumerable<OpenStep> steps)
    {
        var kinds = steps.CountBy(step => step.Kind).OrderBy(kind => kind.Key);
        return string.Join(", ", kinds.Select(kind => Sentence.Count(kind.Value, kind.Key.Label().ToLowerInvariant())));
    }

    private static GridView BalancesOf(GoLivePreview preview) =>
        GridView.Of(
            "The balances today",
            preview.Balances,
            ("for", each => Sentence.Capitalize(each.Book.Noun())),
            ("cash", each => each.Position.Cash),
            ("owed_to_it", each => each.Position.Receivable),
            ("owed_by_it", each => each.Position.Payable)
        );
}
