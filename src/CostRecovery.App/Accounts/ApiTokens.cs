using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data.Model;
using Microsoft.EntityFrameworkCore;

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
            var isTaken = Valid(change.Db).Any(token => token.User == change.Author && token.Name == name);
            typed.Require(!isTaken, Purpose, "already has a token. Revoke that one first");
            typed.ThrowIfWrong();

            var secret = "cr_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
            change.Add(new ApiToken(Hash(secret), change.Author, name, change.Now, Revoked: null));
            change.Log("make token", name);
            return secret;
        });

    public void Revoke(string user, string name, string author) => office.Books.Write(author, change =>
        {
            var tokens = Valid(change.Db).Where(token => token.User == user && token.Name == name);
            Revoke(change, tokens, $"{name} of {user}");
        });

    public void RevokeAll(string user, string author) => office.Books.Write(author, change =>
        {
            var tokens = Valid(change.Db).Where(token => token.User == user);
            Revoke(change, tokens, $"every token of {user}");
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

    private static void Revoke(Change change, IQueryable<ApiToken> tokens, string subject)
    {
        var revoked = tokens.ExecuteUpdate(set => set.SetProperty(token => token.Revoked, change.Now));
        if (revoked > 0)
        {
            change.Log("revoke token", subject);
        }
    }

    private static IQueryable<ApiToken> Valid(BooksContext db) =>
        db.Table<ApiToken>().Where(token => token.Revoked == null);

    private static string Hash(string secret) => Files.HashOf(Encoding.UTF8.GetBytes(secret));
}
