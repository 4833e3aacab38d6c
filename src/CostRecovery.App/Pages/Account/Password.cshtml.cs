using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

/// <summary>Where a one-time link leads.</summary>
[AllowAnonymous]
internal sealed class PasswordPage(SignInManager<UserAccount> signInManager, UserService users, SignInRules rules)
    : AccountPage(signInManager, users)
{
    public UserAccount Account { get; private set; } = null!;

    public string? Provider => rules.Provider;

    public async Task<IActionResult> OnPostAsync()
    {
        var typed = new TypedValues(Texts);
        var password = typed.Get(UserFields.NewPassword);
        typed.ThrowIfWrong();

        var result = await UserManager.ResetPasswordAsync(Account, Request.Text("token")!, password);
        UserService.Require(result, UserFields.NewPassword.Name);
        Users.Log(Account.UserName!, "set password", "through a one-time link");
        return RedirectTo("/account/sign-in", $"Your password is set. Sign in as {Account.UserName}.");
    }

    internal override async Task LoadAsync() =>
        Account = await Users.HolderOfAsync(Request.Text("user"), Request.Text("token"));
}
