using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

/// <summary>A page that works with ASP.NET Core Identity.</summary>
public abstract class AccountPage : OfficePage
{
    protected SignInManager<UserAccount> SignIns =>
        HttpContext.RequestServices.GetRequiredService<SignInManager<UserAccount>>();

    protected UserManager<UserAccount> Identity => SignIns.UserManager;

    private protected UserService Users => HttpContext.RequestServices.GetRequiredService<UserService>();

    protected IActionResult ToCode() => LocalRedirect(Links.Address("/account/code", ("then", Request.Text("then"))));

    /// <summary>Logs the attempt, unless the name is unknown: that may be a password typed in the wrong box.</summary>
    protected IActionResult Admit(
        UserAccount? user,
        Microsoft.AspNetCore.Identity.SignInResult result,
        string how,
        string refusal
    )
    {
        if (user is not null)
        {
            Users.Log(
                user.UserName!,
                result.Succeeded ? "sign in" : "failed sign-in",
                result.IsLockedOut ? $"{how}, locked" : how
            );
        }

        return result.Succeeded ? LocalRedirect(Then ?? "/") : throw new RefusedException(refusal);
    }
}
