using CostRecovery.App.Pages.Home;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Workflows.Home;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages;

/// <summary>The staff's home page.</summary>
[Allow(Who.Staff)]
internal sealed class ChecklistPage(Office office, HomeService home, CalendarWork calendar) : OfficePage
{
    public HomeDetails Details { get; private set; } = null!;

    public IReadOnlyList<StepView> Steps { get; private set; } = [];

    public string Lead =>
        Details.IsLive
            ? $"Today is {Details.Day.DayOfWeek}, {Details.Day.InWords()}."
            : $"The books are not live yet. They stand on {Details.Day.InWords()}.";

    public WorkView ViewOf(WorkItem item) => new(item, Actor, Details.Day);

    /// <summary>Does every due step unseen, for scripts. The page leads to a confirmation instead.</summary>
    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var outcome = calendar.Run(office.Today, Actor.Name);
        var done = outcome.Done.Select(Describe).DefaultIfEmpty("No step was due.");
        return RedirectTo("/checklist", done.Concat(outcome.Notes.Except(Checklist.Of(office).Notes)));
    }

    internal override void LoadView()
    {
        Details = home.Open(Actor);
        var steps = Details.Checklist?.Steps ?? [];
        Steps = [.. steps.Select((step, index) => new StepView(index + 1, step, [.. step.Items.Select(ViewOf)]))];
    }

    private static string Describe(DoneStep step)
    {
        var kind = step.Kind.Label().ToLowerInvariant();
        return $"{step.Book.Label()} {kind} for {step.Month.InWords()}: {step.Outcome}.";
    }
}
