namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>
/// Under controls an administrator, a clerk and a Finance user must be able to sign in, or a hold could not be
/// released and controls could not be turned off.
/// </summary>
internal static class RequiredStaff
{
    private static readonly Roles[] Needed = [Roles.Administrator, Roles.Clerk, Roles.Finance];

    /// <summary>Why controls cannot be turned on. Null if they can.</summary>
    public static string? WhoIsMissing(BooksContext db)
    {
        var missing = Needed.Where(role => !Enabled(db, role).Any()).Select(NameOf).ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        return "Controls need an administrator, a clerk and a Finance user who can sign in, "
            + $"and there is no {string.Join(" and no ", missing)}.";
    }

    /// <summary>A role whose users are all still to use their links counts as filled, and is warned of.</summary>
    public static IEnumerable<string> Warnings(BooksContext db)
    {
        foreach (var role in Needed)
        {
            var users = Enabled(db, role).OrderBy(user => user.NormalizedUserName).ToList();
            if (users.Count > 0 && users.TrueForAll(db.IsOnlyInvited))
            {
                var names = string.Join(", ", users.Select(user => user.UserName));
                yield return $"No {NameOf(role)} has set a password yet. The link of {names} is unused. "
                    + "If it has expired, an administrator resets that user for a new one.";
            }
        }
    }

    /// <summary>Null if controls would still have the staff that they need.</summary>
    /// <param name="changed">The user as it would be stored.</param>
    public static string? WhyNotKept(BooksContext db, UserAccount changed)
    {
        var losesRoles = Needed.Where(role => changed.IsDisabled || changed.Role != role);
        foreach (var role in losesRoles)
        {
            if (WhoCanSignIn(db, role) is [var only] && only.Id == changed.Id)
            {
                return $"{changed.UserName} is the last {NameOf(role)} who can sign in, and controls need one. "
                    + "Add another first.";
            }
        }

        return null;
    }

    /// <summary>One who signs in through a provider has no password.</summary>
    public static bool IsOnlyInvited(this BooksContext db, UserAccount user) =>
        user.PasswordHash is null
        && !db.Actions.Any(action => action.Author == user.UserName && action.Action == "sign in");

    /// <summary>One who is only invited may never arrive, and so counts only where nobody has.</summary>
    private static List<UserAccount> WhoCanSignIn(BooksContext db, Roles role)
    {
        var enabled = Enabled(db, role).ToList();
        var arrived = enabled.FindAll(user => !db.IsOnlyInvited(user));
        return arrived.Count > 0 ? arrived : enabled;
    }

    private static IQueryable<UserAccount> Enabled(BooksContext db, Roles role) =>
        db.Users.Where(user => user.Role == role && !user.IsDisabled);

    public static string NameOf(Roles role) => role == Roles.Finance ? "Finance user" : role.Code();
}
