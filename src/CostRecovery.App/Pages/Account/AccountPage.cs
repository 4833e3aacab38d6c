using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using SignInResult = Microsoft.AspNetCore.Identity.SignInResult;

namespace CostRecovery.App.Pages.Account;

/// <summary>A page that works with ASP.NET Core Identity.</summary>
internal abstract class AccountPage(SignInManager<UserAccount> signInManager, UserService users) : OfficePage
{
    public FieldView CodeField => Field(UserFields.Code) with { Autocomplete = "one-time-code" };

    public FieldView NewPasswordField => Field(UserFields.NewPassword) with { Autocomplete = "new-password" };

    protected SignInManager<UserAccount> SignInManager => signInManager;

    protected UserManager<UserAccount> UserManager => signInManager.UserManager;

    protected UserService Users => users;

    protected string TypedCode => new TypedValues(Texts).Get(UserFields.Code) ?? "";

    public FieldView PasswordField(string? label = null) =>
        Field(UserFields.Password, label) with
        {
            Autocomplete = "current-password",
        };

    protected IActionResult RedirectToCode() =>
        LocalRedirect(Links.Address("/account/code", ("then", Request.Text("then"))));

    /// <summary>Logs the attempt, unless the name is unknown: that may be a password typed in the wrong box.</summary>
    protected IActionResult FinishSignIn(UserAccount? user, SignInResult result, string how, string refusal)
    {
        if (user is not null)
        {
            var action = result.Succeeded ? "sign in" : "failed sign-in";
            users.Log(user.UserName!, action, result.IsLockedOut ? $"{how}, locked" : how);
        }

        if (!result.Succeeded)
        {
            throw new RefusedException(refusal);
        }

        return LocalRedirect(ReturnUrl ?? "/");
    }
}
