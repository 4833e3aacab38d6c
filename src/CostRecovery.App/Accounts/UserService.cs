using CostRecovery.App.Jobs;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mailing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.App.Accounts;

/// <param name="Link">Null if it went by mail, and then nobody else sees it.</param>
internal sealed record Invitation(string Message, string? Link);

/// <summary>
/// Adds, changes and resets users. Nobody but its user ever knows a password: it is set through a one-time link.
/// </summary>
internal sealed class UserService(
    UserManager<UserAccount> users,
    Office office,
    ControlService controls,
    ApiTokens tokens,
    MailSender mailSender,
    PublicAddress address
)
{
    public bool HasUsers => users.Users.Any();

    public ReportTable List() =>
        GridView
            .Of(
                "users",
                users.Users.OrderBy(user => user.NormalizedUserName).AsEnumerable(),
                ("name", user => Cell.Of(user.UserName, new UserTopic(user.UserName!))),
                ("role", user => user.Role.Code()),
                ("sc", user => user.Sc),
                ("owner", user => user.Owner),
                ("email", user => user.Email),
                ("status", Status),
                ("authenticator", user => user.TwoFactorEnabled ? "yes" : "no")
            )
            .Table;

    public async Task<UserAccount> FindAsync(string name) =>
        await users.FindByNameAsync(name) ?? throw new NotFoundException($"There is no user '{name}'.");

    public async Task<UserAccount> AddAsync(
        IReadOnlyDictionary<string, string> texts,
        string author,
        string? password = null
    )
    {
        var typed = new TypedValues(texts);
        var user = new UserAccount { UserName = typed.Get(UserFields.Name) };
        UserFields.Fill(user, typed, office);
        try
        {
            var result = await (password is null ? users.CreateAsync(user) : users.CreateAsync(user, password));
            var isPasswordWrong = result.Errors.Any(error =>
                error.Code.StartsWith("Password", StringComparison.Ordinal)
            );
            Require(result, isPasswordWrong ? UserFields.Password.Name : UserFields.Name.Name);
        }
        catch (DbUpdateException)
            when (users.Users.AsNoTracking().Any(other => other.NormalizedUserName == user.NormalizedUserName))
        {
            throw TypedValues.Mistake(UserFields.Name.Name, "is already taken");
        }

        Log(author, "add user", Describe(user));
        return user;
    }

    public async Task ChangeAsync(UserAccount user, IReadOnlyDictionary<string, string> texts, string author)
    {
        var addressBefore = user.Email;
        UserFields.Fill(user, new TypedValues(texts), office);
        if (user.UserName == author && (user.IsDisabled || user.Role != Roles.Administrator))
        {
            throw new RefusedException(
                "You cannot take away your own access, or no administrator might be left. Another administrator can."
            );
        }

        controls.RequireStaffAfter(user);

        // A new stamp also ends a link that went to a mistyped address.
        var needsNewStamp = user.IsDisabled || user.Email != addressBefore;
        var result = await (needsNewStamp ? users.UpdateSecurityStampAsync(user) : users.UpdateAsync(user));
        Require(result, UserFields.Name.Name);
        if (user.IsDisabled)
        {
            tokens.RevokeAll(user.UserName!, author);
        }

        Log(author, "change user", Describe(user));
    }

    /// <summary>
    /// Ends every way in that the user had: password, authenticator, single sign-on, sessions, tokens and links.
    /// </summary>
    public async Task ResetAsync(UserAccount user, string author)
    {
        foreach (var login in await users.GetLoginsAsync(user))
        {
            await users.RemoveLoginAsync(user, login.LoginProvider, login.ProviderKey);
        }

        user.PasswordHash = null;
        user.TwoFactorEnabled = false;
        user.LockoutEnd = null;
        user.AccessFailedCount = 0;
        Require(await users.ResetAuthenticatorKeyAsync(user), UserFields.Name.Name);
        tokens.RevokeAll(user.UserName!, author);
        Log(author, "reset user", user.UserName!);
    }

    public async Task<Invitation> InviteAsync(UserAccount user)
    {
        var token = await users.GeneratePasswordResetTokenAsync(user);
        var link = address.Of(Links.Address("/account/password", ("user", user.UserName), ("token", token)));
        var terms = $"It works once, within {SignInSetup.LinkDays} days.";
        if (!mailSender.IsSetUp || user.Email is null)
        {
            return new Invitation($"Give {user.UserName} this link to set a password. {terms}", link);
        }

        var mail = new Mail(
            user.Email,
            $"Your account at {office.Letterhead.Name}",
            $"You sign in as {user.UserName}. Set your password through this link. {terms}"
        );
        var failure = await mailSender.TrySendAsync(mail, link, office.Clock.GetCurrentInstant());
        if (failure is not null)
        {
            return new Invitation(
                $"The mail did not go ({failure}), so give {user.UserName} this link yourself. {terms}",
                link
            );
        }

        return new Invitation($"A link to set a password was mailed to {user.Email}. {terms}", Link: null);
    }

    /// <summary>The user whom a one-time link is for, while it still works.</summary>
    public async Task<UserAccount> HolderOfAsync(string? name, string? token)
    {
        var user = await users.FindByNameAsync(name ?? "");
        if (user is null || user.IsDisabled || !await IsValidLinkAsync(user, token ?? ""))
        {
            throw new NotFoundException("This link has been used, or has expired. Ask an administrator for a new one.");
        }

        return user;
    }

    public void Log(string author, string action, string subject) =>
        office.Books.Write(author, change => change.Log(action, subject));

    public static void Require(IdentityResult result, string field)
    {
        if (!result.Succeeded)
        {
            var causes = string.Join(' ', result.Errors.Select(error => error.Description));
            throw TypedValues.Mistake(field, causes.TrimEnd('.'));
        }
    }

    private static string Describe(UserAccount user)
    {
        string?[] facts =
        [
            user.UserName,
            user.Role.Code(),
            user.Sc,
            user.Owner,
            user.Email,
            user.IsDisabled ? "not active" : null,
        ];
        return string.Join(", ", facts.OfType<string>());
    }

    private Task<bool> IsValidLinkAsync(UserAccount user, string token) =>
        users.VerifyUserTokenAsync(
            user,
            TokenOptions.DefaultProvider,
            UserManager<UserAccount>.ResetPasswordTokenPurpose,
            token
        );

    private Cell Status(UserAccount user)
    {
        if (user.IsDisabled)
        {
            return "disabled";
        }

        if (user.LockoutEnd > office.Clock.GetCurrentInstant().ToDateTimeOffset())
        {
            return "locked";
        }

        return controls.IsOnlyInvited(user) ? "invited" : "active";
    }
}
