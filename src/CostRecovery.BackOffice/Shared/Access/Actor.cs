namespace CostRecovery.BackOffice.Access;

/// <summary>The sets of roles that are named more than once.</summary>
public static class Who
{
    public const Roles Staff = Roles.Clerk | Roles.Finance | Roles.Administrator | Roles.Auditor;
    public const Roles AnyUser = Staff | Roles.Generator;

    /// <summary>A clerk also enters what a generator sends on paper.</summary>
    public const Roles Senders = Roles.Generator | Roles.Clerk;
    public const Roles Writers = Senders | Roles.Administrator;
    public const Roles Proposers = Roles.Clerk | Roles.Finance | Roles.Administrator;

    /// <summary>Those who turn controls on.</summary>
    public const Roles Switchers = Roles.Administrator | Roles.Finance;

    /// <summary>Finance verifies only under controls, and only what staff entered or priced.</summary>
    public const Roles Verifiers = Roles.Clerk | Roles.Finance;
    public const Roles Overseers = Roles.Administrator | Roles.Auditor;
}

/// <summary>
/// A signed-in user, and what that user may see.
/// Staff see every SC; a generator's user sees one, or one owner within it.
/// </summary>
public sealed record Actor(string Name, Roles Role, string? Sc = null, string? Owner = null)
{
    /// <summary>An administrator of books that are being set up, who may enter every table.</summary>
    public bool IsSettingUp { get; init; }

    public bool IsStaff => Is(Who.Staff);

    /// <summary>Invoices, advices and statements cover a whole SC, and so also an owner's rivals within it.</summary>
    public bool SeesWholeScs => IsStaff || (Sc is not null && Owner is null);

    /// <summary>Reads for the office itself, as the command line does, and so sees every SC.</summary>
    internal static Actor Unrestricted { get; } = new("", Roles.Auditor);

    public static Actor Of(UserAccount user) => new(user.UserName!, user.Role, user.Sc, user.Owner);

    public bool Is(Roles roles) => (Role & roles) != Roles.None;

    /// <param name="owner">Null for what belongs to the SC as a whole.</param>
    public bool MaySee(string sc, string? owner = null) => IsStaff || (Sc == sc && (Owner is null || Owner == owner));

    public Filter Narrow(Filter filter)
    {
        if (IsStaff)
        {
            return filter;
        }

        if (Sc is null)
        {
            throw new ForbiddenException("You act for no SC.");
        }

        return filter with
        {
            Sc = Sc,
            Owner = Owner ?? filter.Owner,
        };
    }
}
