using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

[AllowAnonymous]
public sealed class SignInPage : AccountPage
{
    public async Task<IActionResult> OnPostAsync()
    {
        var typed = new TypedValues(Texts);
        var (name, password) = (typed.Get(UserFields.Name), typed.Get(UserFields.Password));
        typed.ThrowIfWrong();

        var user = await Identity.FindByNameAsync(name);
        if (user?.PasswordHash is null || user.IsDisabled || await Identity.IsLockedOutAsync(user))
        {
            // Takes as long as a real check, so that the time does not tell which names exist.
            Identity.PasswordHasher.HashPassword(new UserAccount(), password);
        }

        var result = user is null
            ? Microsoft.AspNetCore.Identity.SignInResult.Failed
            : await SignIns.PasswordSignInAsync(user, password, isPersistent: false, lockoutOnFailure: true);
        return result.RequiresTwoFactor
            ? ToCode()
            : Admit(
                user,
                result,
                "with a password",
                "The name or password is wrong, or the account is locked for a while after too many tries."
            );
    }

    public async Task<IActionResult> OnPostOutAsync()
    {
        await SignIns.SignOutAsync();
        return Done("/account/sign-in", "You are signed out.");
    }
}
