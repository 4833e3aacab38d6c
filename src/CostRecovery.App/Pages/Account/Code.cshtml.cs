using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

[AllowAnonymous]
public sealed class CodePage : AccountPage
{
    public async Task<IActionResult> OnPostAsync()
    {
        if (await SignIns.GetTwoFactorAuthenticationUserAsync() is not { } user)
        {
            return Done("/account/sign-in", "That took too long. Give your password again.");
        }

        var result = await SignIns.TwoFactorAuthenticatorSignInAsync(
            new TypedValues(Texts).Get(UserFields.Code) ?? "",
            isPersistent: false,
            rememberClient: false
        );
        return Admit(
            user,
            result,
            "with an authenticator code",
            "The code is wrong, or the account is locked for a while after too many tries."
        );
    }
}
