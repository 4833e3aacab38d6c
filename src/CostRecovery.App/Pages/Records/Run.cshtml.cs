using CostRecovery.App.Web;
using CostRecovery.BackOffice.Payments;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Records;

[Allow(Who.Staff)]
public sealed class RunPage : OfficePage
{
    public RunFile RunFile => field ??= new PaymentRuns(Office).Open(Number);

    private string Number => Request.Text("number") ?? "";

    [DoneBy(Roles.Finance)]
    public IActionResult OnPost()
    {
        var (run, decision, _) = new PaymentRuns(Office).Approve(Number, Actor.Name);
        return Done(
            Links.To(new RunTopic(run.Number)),
            $"{run.Number} is approved by {decision.Author}: {run.Total.Dollars()} paid on {decision.Date.InWords()}."
        );
    }
}
