using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data.Model;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace CostRecovery.App.Accounts;

/// <summary>A token can do what its user can, until it is revoked.</summary>
public sealed class ApiTokens(Office office)
{
    public static Column<string> Purpose { get; } =
        Columns.Required("purpose", Values.Id, "The program that will use it");

    public IReadOnlyList<ApiToken> Of(string user) =>
        office.Books.Read(db => Valid(db).Where(token => token.User == user).OrderBy(token => token.Name).ToList());

    /// <summary>Gives the secret, which cannot be read again.</summary>
    public string Create(Submission form) => office.Books.Write(form.Sender.Name, change =>
        {
            var typed = new TypedValues(form.Texts);
            var name = typed.Get(Purpose);
            typed.Require(
                !Valid(change.Db).Any(token => token.User == change.Author && token.Name == name),
                Purpose,
                "already has a token. Revoke that one first"
            );
            typed.ThrowIfWrong();

            var secret = "cr_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
            change.Add(new ApiToken(Hash(secret), change.Author, name, change.Now, null));
            change.Log("make token", name);
            return secret;
        });

    /// <param name="name">Null for all of the user's.</param>
    public void Revoke(string user, string? name, string author) => office.Books.Write(author, change =>
        {
            if (
                Valid(change.Db)
                    .Where(token => token.User == user && (name == null || token.Name == name))
                    .ExecuteUpdate(set => set.SetProperty(token => token.Revoked, change.Now)) > 0
            )
            {
                change.Log("revoke token", $"{name ?? "every token"} of {user}");
            }
        });

    internal UserAccount? UserOf(string secret)
    {
        var hash = Hash(secret);
        return office.Books.ReadOnce(db =>
            db.Users.SingleOrDefault(user =>
                !user.IsDisabled && Valid(db).Any(token => token.Sha256 == hash && token.User == user.UserName)
            )
        );
    }

    private static IQueryable<ApiToken> Valid(BooksContext db) =>
        db.Table<ApiToken>().Where(token => token.Revoked == null);

    private static string Hash(string secret) => Files.HashOf(Encoding.UTF8.GetBytes(secret));
}

internal sealed class TokenHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    Office office,
    IUserClaimsPrincipalFactory<UserAccount> principals
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "Bearer";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync() =>
        Request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var secret]
        && scheme.Equals(Name, StringComparison.OrdinalIgnoreCase)
        && new ApiTokens(office).UserOf(secret.Trim()) is { } user
            ? AuthenticateResult.Success(new AuthenticationTicket(await principals.CreateAsync(user), Name))
            : AuthenticateResult.NoResult();

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return base.HandleChallengeAsync(properties);
    }
}
