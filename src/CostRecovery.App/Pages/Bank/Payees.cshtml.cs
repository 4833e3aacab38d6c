using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mending;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
public sealed class PayeesPage : OfficePage
{
    private string Number => Request.Text("number") ?? "";

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost() =>
        Done(
            "/payees",
            $"{new Payees(Office).Propose(Actor.Name, Texts)} is proposed, and awaits approval by Finance."
        );

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostApprove() => Done("/payees", new Payees(Office).Decide(Number, Actor.Name, null));

    [DoneBy(Roles.Clerk | Roles.Finance)]
    public IActionResult OnPostDecline() =>
        Done(
            "/payees",
            new Payees(Office).Decide(Number, Actor.Name, new TypedValues(Texts).Only(MendTerms.WhyDeclined))
        );
}
