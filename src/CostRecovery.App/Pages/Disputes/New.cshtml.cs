using CostRecovery.App.Web;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Disputes;

[Allow(Who.Senders)]
public sealed class NewPage : OfficePage
{
    public Matter Matter => Request.Value("matter", Values.Choice<Matter>) ?? default;

    public string Reference => Request.Text("id") ?? "";

    private Book Book => Request.Filter().Book ?? default;

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        var number = new DisputeDesk(Office).Open(
            Matter,
            Book,
            Reference,
            Submission with
            {
                Attachments = Uploads.In("files"),
            }
        );
        return Done(Links.To(new DisputeTopic(number)), $"Dispute {number} is open.");
    }

    protected override void Load() => new DisputeDesk(Office).Check(Actor, Matter, Book, Reference);
}
