using CostRecovery.App.Web;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Disputes;

[Allow(Who.Senders)]
internal sealed class NewPage(DisputeDesk disputes) : OfficePage
{
    public Matter Matter => Request.Value("matter", Values.Choice<Matter>) ?? default;

    public string Reference => Request.Text("id") ?? "";

    private Book Book => Request.Filter().Book ?? default;

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        var form = Submission with { Attachments = Uploads.In("files") };
        var number = disputes.Open(Matter, Book, Reference, form);
        return RedirectTo(Links.To(new DisputeTopic(number)), $"Dispute {number} is open.");
    }

    internal override void Load() => disputes.Check(Actor, Matter, Book, Reference);
}
