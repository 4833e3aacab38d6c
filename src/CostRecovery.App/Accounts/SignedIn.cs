using System.Security.Claims;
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

/// <summary>Puts a user's role, SC and owner into the principal. It runs for every request, so a change holds at once.</summary>
internal sealed class UserClaimsFactory(UserManager<UserAccount> users, IOptions<IdentityOptions> options)
    : UserClaimsPrincipalFactory<UserAccount>(users, options)
{
    public const string Sc = "sc";
    public const string Owner = "owner";
    public const string PasswordOnly = "password_only";

    protected override Task<ClaimsIdentity> GenerateClaimsAsync(UserAccount user)
    {
        var names = Options.ClaimsIdentity;
        (string Type, string? Value)[] claims =
        [
            (names.UserIdClaimType, user.Id),
            (names.UserNameClaimType, user.UserName),
            (names.SecurityStampClaimType, user.SecurityStamp),
            (names.RoleClaimType, user.Role.Code()),
            (Sc, user.Sc),
            (Owner, user.Owner),
            (PasswordOnly, user is { PasswordHash: not null, TwoFactorEnabled: false } ? "yes" : null),
        ];
        return Task.FromResult(
            new ClaimsIdentity(
                claims.Where(claim => claim.Value is not null).Select(claim => new Claim(claim.Type, claim.Value!)),
                IdentityConstants.ApplicationScheme
            )
        );
    }
}

public static class PrincipalExtensions
{
    public static Actor? Actor(this ClaimsPrincipal user) =>
        user.Identity is { IsAuthenticated: true, Name: { } name }
        && Codes.Find<Roles>(user.FindFirstValue(ClaimTypes.Role) ?? "") is { } role
            ? new Actor(
                name,
                role,
                user.FindFirstValue(UserClaimsFactory.Sc),
                user.FindFirstValue(UserClaimsFactory.Owner)
            )
            : null;
}
