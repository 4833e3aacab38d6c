using System.Buffers.Text;
using System.Text;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Features.Users;

/// <summary>
/// The link by which the first administrator claims books that have no user. Its token is the time at which it lapses,
/// sealed under the key file. So nothing is stored, and the books stay empty enough to restore a backup into; every
/// node that has the key file honours it; and the first user ends every such link.
/// </summary>
public sealed class FirstAdministrator(Office office)
{
    private const string Binding = "the first administrator's link";

    public bool IsWanted => !office.Books.ReadOnce(db => db.Users.Any());

    public static ConflictException AlreadyMade() =>
        new("This link works only once, and the office has its first user. Sign in instead.");

    /// <summary>Null if the books' key file is missing. Only a writing transaction may make that file.</summary>
    public string? NewToken() => office.Books.Write("server", NewToken, isTrial: true);

    public bool IsOpenedBy(string token) => office.Books.Read(db => !db.Users.Any() && IsSound(db, token));

    /// <summary>Of two who race, on any nodes, the second finds the first's user under the write lock.</summary>
    public void Add(string token, string name, string? email, string passwordHash) => office.Books.Write(name, change =>
        {
            if (change.Db.Users.Any())
            {
                throw AlreadyMade();
            }

            if (!IsSound(change.Db, token))
            {
                throw new ForbiddenException("This link is not one that the server printed, or it has expired.");
            }

            var details = new UserDetails(Roles.Administrator, email, Sc: null, Owner: null, IsActive: true);
            change.AddUser(name, details, passwordHash);
        });

    private string? NewToken(Change change)
    {
        var vault = new Vault(office, change.Db);
        var lapses = InstantPattern.General.Format(change.Now + Duration.FromDays(PasswordLinks.Days));
        return vault.TryUnlock()
            ? Base64Url.EncodeToString(vault.Seal(Encoding.ASCII.GetBytes(lapses), Binding))
            : null;
    }

    private bool IsSound(BooksContext db, string token)
    {
        var vault = new Vault(office, db);
        if (!Base64Url.IsValid(token) || !vault.HasKey())
        {
            return false;
        }

        return vault.TryOpen(Base64Url.DecodeFromChars(token), Binding) is { } lapses
            && office.Clock.GetCurrentInstant() < InstantPattern.General.Parse(Encoding.ASCII.GetString(lapses)).Value;
    }
}
