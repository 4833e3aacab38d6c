using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.Senders)]
public sealed class NewPage : OfficePage
{
    public Table Table => BackOffice.Importing.Tables.OfClaims(Request.Trust());

    public Judgement? Preview { get; private set; }

    public List<string> Notes { get; } = [];

    /// <summary>What the sender was shown. If the form is edited after that, it is shown again rather than sent.</summary>
    public string Seen => $"{Preview?.Payable} {Preview?.Rejection} {Preview?.HeldFor}";

    private Submission Claim =>
        Submission with
        {
            Attachments = Uploads.In("files"),
            Portfolio = Uploads.In("portfolio"),
        };

    [DoneBy(Who.Senders)]
    public void OnPost()
    {
        if (!TryOut())
        {
            throw TypedValues.Mistake("id", "belongs to a claim with these figures that is decided already");
        }
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostSend()
    {
        if (TryOut() && Request.Form["_seen"] != Seen)
        {
            Notes.Add(
                "The outcome has changed since it was worked out, so it was not sent. Check it, and send it again."
            );
            return Page();
        }

        var id = new FormDesk(Office).Enter(Table, Claim).Id;
        return Done(Links.To(new ClaimTopic(Request.Trust(), id)), $"Claim {id} is sent.");
    }

    protected override void Load() => Texts["submitted"] = Office.WorkingDay.Iso();

    /// <summary>False if there is no open claim to show, as when the form was sent a moment ago.</summary>
    private bool TryOut()
    {
        var outcome = new FormDesk(Office).Enter(Table, Claim, isTrial: true).Outcome;
        Preview = outcome.Claims is [var claim] ? claim : null;
        Notes.AddRange(outcome.Notes);
        if (Preview?.Rejection is not null)
        {
            Notes.Insert(0, $"It would be rejected: {Preview.Why}.");
        }
        else if (Preview?.Book == Book.Emissions && Claim.Attachments.Count == 0)
        {
            Notes.Add("No statement is attached. The ISO needs to see it before it verifies the claim.");
        }

        return Preview is not null;
    }
}
