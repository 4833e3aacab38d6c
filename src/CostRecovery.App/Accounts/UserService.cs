using System.Diagnostics;
using CostRecovery.App.Jobs;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mailing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Identity;

namespace CostRecovery.App.Accounts;

/// <summary>What an administrator is told after asking for a change to a user.</summary>
/// <param name="Secret">A link, or half of one, to pass on. It is shown once.</param>
internal sealed record UserReply(IReadOnlyList<string> Messages, string? Secret = null)
{
    /// <summary>The number of the proposal, if the change waits for a second person.</summary>
    public string? Proposal { get; init; }
}

internal sealed record UserStanding(UserAccount User, string Status);

/// <summary>
/// Reads what an administrator types about a user, and passes on the link that sets a password.
/// <see cref="UserAdministration"/> decides and stores.
/// </summary>
internal sealed class UserService(
    UserManager<UserAccount> users,
    Office office,
    UserAdministration administration,
    AccountLetters letters,
    MailSender mailSender,
    PublicAddress address
)
{
    public bool HasUsers => users.Users.Any();

    private Instant Now => office.Clock.GetCurrentInstant();

    public ReportTable List() =>
        office.Books.Read(db =>
            GridView
                .Of(
                    "users",
                    db.Users.OrderBy(user => user.NormalizedUserName).ToList(),
                    ("name", user => Cell.Of(user.UserName, new UserTopic(user.UserName!))),
                    ("role", user => user.Role.Code()),
                    ("sc", user => user.Sc),
                    ("owner", user => user.Owner),
                    ("email", user => user.Email),
                    ("status", user => UserReports.StatusOf(db, user, Now)),
                    ("authenticator", user => user.TwoFactorEnabled ? "yes" : "no")
                )
                .Table
        );

    public IReadOnlyList<UserStanding> Staff() =>
        office.Books.Read(db =>
        {
            var staff = db.Users.Where(user => user.Role != Roles.Generator).OrderBy(user => user.NormalizedUserName);
            return staff.ToList().ConvertAll(user => new UserStanding(user, UserReports.StatusOf(db, user, Now)));
        });

    public async Task<UserAccount> FindAsync(string name) =>
        await users.FindByNameAsync(name) ?? throw new NotFoundException($"There is no user '{name}'.");

    public async Task<UserReply> AddAsync(
        IReadOnlyDictionary<string, string> texts,
        string author,
        string? password = null
    )
    {
        var typed = new TypedValues(texts);
        var request = UserFields.ReadRequest(typed, typed.Get(UserFields.Name), author);
        var details = UserFields.ReadDetails(typed, office);
        var outcome = administration.Add(
            request,
            details,
            password is null ? null : await HashAsync(password, UserFields.Password)
        );
        return await ReplyAsync(outcome, $"{request.Name} is added, as {details.Role.Code()}.", details.Email);
    }

    public Task<UserReply> ChangeAsync(UserAccount user, IReadOnlyDictionary<string, string> texts, string author)
    {
        var typed = new TypedValues(texts);
        var request = UserFields.ReadRequest(typed, user.UserName!, author);
        var details = UserFields.ReadDetails(typed, office);
        return ReplyAsync(administration.Change(request, details), $"{user.UserName} is saved.", details.Email);
    }

    public Task<UserReply> ResetAsync(UserAccount user, IReadOnlyDictionary<string, string> texts, string author)
    {
        var typed = new TypedValues(texts);
        var request = UserFields.ReadRequest(typed, user.UserName!, author);
        typed.ThrowIfWrong();
        return ReplyAsync(administration.Reset(request), $"{user.UserName} is reset.", user.Email);
    }

    public async Task<UserReply> ResetAdministratorAsync(UserAccount user, string reason, string author)
    {
        var link = administration.ResetAdministrator(user.UserName!, reason, author);
        var reply = await PassOnAsync(link, user.Email);
        var done =
            $"{user.UserName} is reset. Every staff user is told, and under controls {user.UserName} "
            + "approves nothing for three days.";
        return reply with { Messages = [done, .. reply.Messages] };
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

    public void Log(string author, string action, string subject) => office.Books.Write(author, change =>
        {
            change.SealAccessOfAuthor();
            change.Log(action, subject);
        });

    public static void Require(IdentityResult result, string field)
    {
        if (!result.Succeeded)
        {
            var causes = string.Join(' ', result.Errors.Select(error => error.Description));
            throw TypedValues.Mistake(field, causes.TrimEnd('.'));
        }
    }

    /// <param name="field">Is named if the password is too weak.</param>
    public async Task<string> HashAsync(string password, Column field)
    {
        var user = new UserAccount();
        foreach (var validator in users.PasswordValidators)
        {
            Require(await validator.ValidateAsync(users, user, password), field.Name);
        }

        return users.PasswordHasher.HashPassword(user, password);
    }

    private async Task<UserReply> ReplyAsync(UserOutcome outcome, string whatIsDone, string? email) =>
        outcome switch
        {
            UserOutcome.Proposed proposed => ReplyTo(proposed),
            UserOutcome.Done done => await ReplyToAsync(done, whatIsDone, email),
            _ => throw new UnreachableException(),
        };

    private async Task<UserReply> ReplyToAsync(UserOutcome.Done done, string whatIsDone, string? email)
    {
        var reply = done.Link is { } link ? await PassOnAsync(link, email) : new UserReply([]);
        string?[] messages = [whatIsDone, done.Warning, .. reply.Messages];
        return reply with { Messages = [.. messages.OfType<string>()] };
    }

    private UserReply ReplyTo(UserOutcome.Proposed proposed)
    {
        var proposal = proposed.Proposal;
        List<string> messages =
        [
            $"{proposal.Number} is proposed. Nothing changes until another administrator, a clerk or a Finance user "
                + $"approves it, who is not {proposal.Subject}.",
        ];
        if (proposed.Half is not null)
        {
            messages.Add(
                $"Give {proposal.Subject} this half of the link that sets the password. The approver gives the other, "
                    + $"and {address.Of("/account/halves")} takes both. Yours is not shown again."
            );
        }

        return new UserReply(messages, proposed.Half) { Proposal = proposal.Number };
    }

    /// <summary>A link that goes by mail is shown to nobody else.</summary>
    private async Task<UserReply> PassOnAsync(PasswordLinkTopic link, string? email)
    {
        var url = address.Of(Links.To(link));
        if (!mailSender.IsSetUp || email is null)
        {
            return new UserReply([$"Give {link.User} this link to set a password. {PasswordLinks.Terms}"], url);
        }

        if (await mailSender.TrySendAsync(letters.Invitation(email, link), url, Now) is { } failure)
        {
            var remedy = $"So give {link.User} this link yourself. {PasswordLinks.Terms}";
            return new UserReply([$"The mail did not go. {failure}", remedy], url);
        }

        return new UserReply([$"A link to set a password was mailed to {email}. {PasswordLinks.Terms}"]);
    }

    private Task<bool> IsValidLinkAsync(UserAccount user, string token) =>
        users.VerifyUserTokenAsync(
            user,
            TokenOptions.DefaultProvider,
            UserManager<UserAccount>.ResetPasswordTokenPurpose,
            token
        );
}
