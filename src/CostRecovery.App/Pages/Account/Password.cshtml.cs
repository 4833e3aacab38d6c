using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

/// <summary>Where a one-time link leads.</summary>
[AllowAnonymous]
public sealed class PasswordPage : AccountPage
{
    public UserAccount Holder { get; private set; } = null!;

    public async Task<IActionResult> OnPostAsync()
    {
        var typed = new TypedValues(Texts);
        var password = typed.Get(UserFields.NewPassword);
        typed.ThrowIfWrong();
        UserService.Require(
            await Identity.ResetPasswordAsync(Holder, Request.Text("token")!, password),
            UserFields.NewPassword.Name
        );
        Users.Log(Holder.UserName!, "set password", "through a one-time link");
        return Done("/account/sign-in", $"Your password is set. Sign in as {Holder.UserName}.");
    }

    protected override async Task LoadAsync() =>
        Holder = await Users.HolderOfAsync(Request.Text("user"), Request.Text("token"));
}
