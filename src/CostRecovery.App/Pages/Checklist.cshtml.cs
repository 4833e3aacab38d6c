using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages;

[Allow(Who.Staff)]
public sealed class ChecklistPage : OfficePage
{
    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var outcome = new CalendarWork(Office).Run(Office.Today, Actor.Name);
        return Done(
            "/checklist",
            outcome
                .Done.Select(step =>
                    $"{step.Book.Label()} {step.Kind.Label().ToLowerInvariant()} for {step.Month.InWords()}: {step.Outcome}."
                )
                .DefaultIfEmpty("No step was due.")
                .Concat(outcome.Notes.Except(Checklist.Of(Office).Notes))
        );
    }
}
