using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

[Allow(Who.AnyUser)]
public sealed class IndexPage : AccountPage
{
    public UserAccount Me { get; private set; } = null!;

    [DoneBy(Who.AnyUser)]
    public async Task<IActionResult> OnPostPasswordAsync()
    {
        var typed = new TypedValues(Texts);
        var (present, next) = (typed.Get(UserFields.Password), typed.Get(UserFields.NewPassword));
        typed.Require(
            present is null || await Identity.CheckPasswordAsync(Me, present),
            UserFields.Password,
            "is wrong"
        );
        typed.ThrowIfWrong();
        UserService.Require(await Identity.ChangePasswordAsync(Me, present!, next), UserFields.NewPassword.Name);
        await SignIns.RefreshSignInAsync(Me);
        Users.Log(Actor.Name, "set password", "with the one before");
        return Done("/account", "Your password is changed, and your other sessions have ended.");
    }

    [DoneBy(Who.AnyUser)]
    public IActionResult OnPostToken()
    {
        TempData["secret"] = new ApiTokens(Office).Create(Submission);
        return Done("/account", "Copy the token now. It is not shown again.");
    }

    [DoneBy(Who.AnyUser)]
    public IActionResult OnPostRevoke()
    {
        new ApiTokens(Office).Revoke(Actor.Name, Request.Form["_purpose"].ToString(), Actor.Name);
        return Done("/account", "The token is revoked.");
    }

    protected override async Task LoadAsync() => Me = await Users.FindAsync(Actor.Name);
}
