using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mending;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Mends;

[Allow(Who.Staff)]
public sealed class ShowPage : OfficePage
{
    public string Number => Request.Text("number") ?? "";

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostApprove() => Decided(new MendDesk(Office).Approve(Number, Actor.Name));

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPostDecline() =>
        Decided(new MendDesk(Office).Decline(Number, Actor.Name, new TypedValues(Texts).Only(MendTerms.WhyDeclined)));

    private IActionResult Decided(string outcome) => Done(Links.To(new MendTopic(Number)), outcome);
}
