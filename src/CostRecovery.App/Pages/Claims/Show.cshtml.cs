using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.AnyUser)]
public sealed class ShowPage : OfficePage
{
    /// <summary>Read when it is shown, so that after a refusal it holds what the other clerk did.</summary>
    public ClaimFile ClaimFile => field ??= new ClaimFiles(Office).Open(Actor, Book, Id);

    private Book Book => Request.Trust();

    private string Id => Request.Text("id") ?? "";

    private string Here => Links.To(new ClaimTopic(Book, Id));

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostVerify() =>
        Decided(new ClaimVerdicts(Office).Verify(Book, Id, Submission), "/claims/verify");

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostReject() =>
        Decided(new ClaimVerdicts(Office).Reject([(Book, Id)], Submission)[0], "/claims/verify");

    [DoneBy(Roles.Generator)]
    public IActionResult OnPostWithdraw() => Decided(new ClaimVerdicts(Office).Withdraw(Actor, Book, Id), Here);

    [DoneBy(Who.Senders)]
    public IActionResult OnPostAttach()
    {
        new ClaimVerdicts(Office).Attach(Actor, Book, Id, Uploads.In("files"));
        return Done(Here, "It is attached.");
    }

    private IActionResult Decided(Judgement claim, string next) =>
        Done(next, $"Claim {claim.Claim} is {claim.Outcome}.");
}
