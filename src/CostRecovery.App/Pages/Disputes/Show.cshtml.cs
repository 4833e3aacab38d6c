using CostRecovery.App.Web;
using CostRecovery.BackOffice.Disputes;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Disputes;

[Allow(Who.AnyUser)]
public sealed class ShowPage : OfficePage
{
    public DisputeHistory History => field ??= new DisputeDesk(Office).Read(Actor, Number);

    private string Number => Request.Text("number") ?? "";

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        new DisputeDesk(Office).AddNote(Number, Submission with { Attachments = Uploads.In("files") });
        return Done(Links.To(new DisputeTopic(Number)), "Your note is added.");
    }
}
