using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Workflows.Approving;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Controls;

[Allow(Who.Staff)]
internal sealed class ProposalPage(ProposalService proposals, ApprovalService approvals) : OfficePage
{
    public ProposalDetails Details { get; private set; } = null!;

    /// <summary>Null once it is decided.</summary>
    public ApprovalReview? Review { get; private set; }

    public string Lead
    {
        get
        {
            var proposal = Details.Proposal;
            var proposed = Display.Decision("Proposed", proposal.Recorded.PacificDate(), proposal.ProposedBy, "");
            if (Details.Decision is not { } decision)
            {
                return proposed;
            }

            var outcome = Display.Label(Details.Status);
            return $"{proposed} {Display.Decision(outcome, decision.Date, decision.Author, decision.Reason)}";
        }
    }

    private string Number => Request.Text("number") ?? "";

    private string Address => ReturnUrl ?? Links.To(new ProposalTopic(Number));

    [DoneBy(Who.Proposers)]
    public IActionResult OnPostApprove() =>
        RedirectTo(Address, proposals.Approve(Number, Actor).Split('\n').Select(Prose.Of));

    [DoneBy(Who.Proposers)]
    public IActionResult OnPostDecline()
    {
        var reason = new TypedValues(Texts).Only(MendTerms.WhyDeclined);
        return RedirectTo(Address, proposals.Decline(Number, Actor, reason));
    }

    internal override void LoadView()
    {
        Details = proposals.Open(Number);
        Review = approvals.Review(Number, Actor);
    }
}
