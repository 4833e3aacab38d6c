using System.Security.Claims;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using Claim = System.Security.Claims.Claim;

namespace CostRecovery.App.Accounts;

/// <summary>A route's parameter that gives the user who is signed in.</summary>
internal sealed record SignedIn(Actor Actor)
{
    public static ValueTask<SignedIn?> BindAsync(HttpContext http) =>
        ValueTask.FromResult(http.User.Actor() is { } actor ? new SignedIn(actor) : null);
}

/// <summary>
/// Puts a user's role, SC and owner into the principal. It runs for every request, so a change holds at once.
/// </summary>
internal sealed class UserClaimsFactory(
    UserManager<UserAccount> users,
    IOptions<IdentityOptions> options,
    SetupService setup
) : UserClaimsPrincipalFactory<UserAccount>(users, options)
{
    public const string Sc = "sc";
    public const string Owner = "owner";
    public const string PasswordOnly = "password_only";
    public const string SettingUp = "setting_up";

    protected override Task<ClaimsIdentity> GenerateClaimsAsync(UserAccount user)
    {
        var names = Options.ClaimsIdentity;
        var identity = new ClaimsIdentity(IdentityConstants.ApplicationScheme);
        void Add(string type, string? value)
        {
            if (value is not null)
            {
                identity.AddClaim(new Claim(type, value));
            }
        }

        Add(names.UserIdClaimType, user.Id);
        Add(names.UserNameClaimType, user.UserName);
        Add(names.SecurityStampClaimType, user.SecurityStamp);
        Add(names.RoleClaimType, user.Role.Code());
        Add(Sc, user.Sc);
        Add(Owner, user.Owner);
        if (user is { PasswordHash: not null, TwoFactorEnabled: false })
        {
            Add(PasswordOnly, "yes");
        }

        if (user.Role == Roles.Administrator && setup.IsUnderWay)
        {
            Add(SettingUp, "yes");
        }

        return Task.FromResult(identity);
    }
}

public static class PrincipalExtensions
{
    public static Actor? Actor(this ClaimsPrincipal user)
    {
        if (user.Identity is not { IsAuthenticated: true, Name: { } name })
        {
            return null;
        }

        if (Codes.Find<Roles>(user.FindFirstValue(ClaimTypes.Role) ?? "") is not { } role)
        {
            return null;
        }

        var sc = user.FindFirstValue(UserClaimsFactory.Sc);
        var owner = user.FindFirstValue(UserClaimsFactory.Owner);
        return new Actor(name, role, sc, owner) { IsSettingUp = user.HasClaim(UserClaimsFactory.SettingUp, "yes") };
    }
}
