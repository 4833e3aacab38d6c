using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Account;

/// <summary>OpenID Connect. An outside identity is tied to a user only through a one-time link, never by its mail address, which a provider may not have checked.</summary>
[AllowAnonymous]
public sealed class ProviderPage(SignInRules rules) : AccountPage
{
    private const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    public IActionResult OnGet()
    {
        var properties = SignIns.ConfigureExternalAuthenticationProperties(
            Scheme,
            Links.Address("/account/provider", ("handler", "Back"), ("then", Request.Text("then")))
        );
        (properties.Items["user"], properties.Items["token"]) = (Request.Text("user"), Request.Text("token"));
        return Challenge(properties, Scheme);
    }

    public async Task<IActionResult> OnGetBackAsync()
    {
        var outside = await SignIns.GetExternalLoginInfoAsync()
            ?? throw new RefusedException("Single sign-on did not finish. Try again.");
        if (outside.AuthenticationProperties is { } asked && asked.GetString("token") is { Length: > 0 } token)
        {
            await TieAsync(await Users.HolderOfAsync(asked.GetString("user"), token), outside);
        }

        var user = await Identity.FindByLoginAsync(outside.LoginProvider, outside.ProviderKey);
        var result = await SignIns.ExternalLoginSignInAsync(
            outside.LoginProvider,
            outside.ProviderKey,
            isPersistent: false
        );
        return result.RequiresTwoFactor
            ? ToCode()
            : Admit(
                user,
                result,
                $"with {rules.Provider}",
                "That identity belongs to no active user here. Ask an administrator for a one-time link, and open it first."
            );
    }

    protected override void Load() =>
        _ = rules.Provider ?? throw new NotFoundException("Single sign-on is not set up.");

    private async Task TieAsync(UserAccount user, Microsoft.AspNetCore.Identity.ExternalLoginInfo outside)
    {
        if (!(await Identity.AddLoginAsync(user, outside)).Succeeded)
        {
            await HttpContext.SignOutAsync(Microsoft.AspNetCore.Identity.IdentityConstants.ExternalScheme);
            throw new RefusedException("That identity already belongs to another user.");
        }

        // A new stamp uses the link up.
        await Identity.UpdateSecurityStampAsync(user);
        Users.Log(user.UserName!, "tie identity", $"{outside.ProviderKey} at {rules.Provider}");
    }
}
