using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Features.Users;

/// <summary>Who asks for a change to which user.</summary>
public sealed record UserRequest(string Name, string Author)
{
    /// <summary>For the approver, if there is to be one.</summary>
    public string? Reason { get; init; }

    /// <summary>The link is to come in two halves even if it could be mailed.</summary>
    public bool InHalves { get; init; }
}

public abstract record UserOutcome
{
    /// <param name="Link">The whole link that sets the password, if one is needed.</param>
    /// <param name="Warning">Says that it would have taken two people under controls.</param>
    public sealed record Done(PasswordLinkTopic? Link, string? Warning) : UserOutcome;

    /// <param name="Half">The proposer's half of the link, if it comes in halves.</param>
    public sealed record Proposed(Proposal Proposal, string? Half) : UserOutcome;
}

/// <summary>
/// Adds, changes and resets users. Under controls it only proposes what would let someone act as a staff user, so that
/// no one person can become two.
/// </summary>
public sealed class UserAdministration(Office office)
{
    private const string OnePersonDidIt =
        "Warning: controls are off, so one person has decided who acts as staff. Under controls a second approves.";

    /// <param name="passwordHash">Null if the user is to set a password through a link.</param>
    public UserOutcome Add(UserRequest request, UserDetails details, string? passwordHash = null) =>
        office.Books.Write<UserOutcome>(request.Author, change =>
        {
            RequireFreeName(change.Db, request.Name);
            if (details.IsStaff && change.Db.ControlsAreOn())
            {
                RefusePassword(passwordHash);
                var proposed = new StaffChange(Before: null, details, RouteOf(change.Db, request, details));
                return Propose(change, ProposalKind.AddStaffUser, request, proposed);
            }

            change.AddUser(request.Name, details, passwordHash);
            return Done(change, details.IsStaff, passwordHash is null ? change.IssueLink(request.Name) : null);
        });

    public UserOutcome Change(UserRequest request, UserDetails after) =>
        office.Books.Write<UserOutcome>(request.Author, change =>
        {
            var user = change.Db.GetUser(request.Name);
            var before = UserDetails.Of(user);
            RequireOwnAccessKept(change, user, after);
            if (NeedsTwo(before, after) && change.Db.ControlsAreOn())
            {
                SecondPerson.Refuse(change.Db.WhyStaffWouldLack(user, after));
                var route = StaffChange.JoinsStaff(before, after) ? RouteOf(change.Db, request, after) : LinkRoute.None;
                var proposed = new StaffChange(before, after, route);
                return Propose(change, ProposalKind.ChangeStaffUser, request with { Name = user.UserName! }, proposed);
            }

            RefuseOustingByResetAdministrator(change, before, after);
            change.ChangeUser(user, after);
            return Done(change, NeedsTwo(before, after), link: null);
        });

    public UserOutcome Reset(UserRequest request) => office.Books.Write<UserOutcome>(request.Author, change =>
        {
            var user = change.Db.GetUser(request.Name);
            var details = UserDetails.Of(user);
            if (details.IsStaff && change.Db.ControlsAreOn())
            {
                var proposed = new StaffChange(details, details, RouteOf(change.Db, request, details));
                return Propose(change, ProposalKind.ResetStaffUser, request with { Name = user.UserName! }, proposed);
            }

            change.ResetUser(user);
            return Done(change, details.IsStaff, change.IssueLink(request.Name));
        });

    /// <summary>The one way in that needs nobody's approval, and so is told to all the staff.</summary>
    public PasswordLinkTopic ResetAdministrator(string name, string reason, string author) =>
        office.Books.Write(author, change =>
        {
            var user = change.Db.GetUser(name);
            if (user.Role != Roles.Administrator || user.IsDisabled)
            {
                throw new RefusedException(
                    $"{user.UserName} is not an active administrator. An administrator resets other users."
                );
            }

            change.ResetUser(user);
            change.Add(new AdministratorReset(user.UserName!, reason, change.Author, change.Now));
            change.Log("reset administrator", $"{user.UserName}: {reason}");
            UserMail.QueueAdministratorReset(change);
            return change.IssueLink(name);
        });

    /// <summary>What staff are told of the administrators whom one person has reset lately.</summary>
    public IReadOnlyList<string> ResetNotices() =>
        office
            .Books.Read(db => db.RecentAdministratorResets(office.Clock.GetCurrentInstant()))
            .ConvertAll(AdministratorResets.Describe);

    /// <summary>Disabling lets nobody in and must not wait, so one person does it.</summary>
    private static bool NeedsTwo(UserDetails before, UserDetails after) =>
        (before.IsStaff || after.IsStaff) && after != before && after != before with { IsActive = false };

    private static LinkRoute RouteOf(BooksContext db, UserRequest request, UserDetails details)
    {
        var canBeMailed = details.Email is not null && db.StoredSettings()?.Mail() is not null;
        return canBeMailed && !request.InHalves ? LinkRoute.Mail : LinkRoute.Halves;
    }

    private static UserOutcome.Proposed Propose(
        Change change,
        ProposalKind kind,
        UserRequest request,
        StaffChange proposed
    )
    {
        var reason = request.Reason ?? "None was given.";
        var proposal = change.Propose(StaffProposals.Request(kind, request.Name, proposed, reason));

        // Another who asks for the same gets no half, and could otherwise approve it and have both.
        var getsHalf = proposed.Link == LinkRoute.Halves && !SecondPerson.IsAnother(proposal.ProposedBy, change.Author);
        return new UserOutcome.Proposed(proposal, getsHalf ? change.IssueFirstHalf(proposal) : null);
    }

    private static UserOutcome.Done Done(Change change, bool wouldNeedTwo, PasswordLinkTopic? link) =>
        new(link, wouldNeedTwo && change.Db.IsLive() ? OnePersonDidIt : null);

    private static void RequireFreeName(BooksContext db, string name)
    {
        if (db.FindUser(name) is not null)
        {
            throw TypedValues.Mistake("name", "is already taken");
        }
    }

    private static void RefusePassword(string? passwordHash)
    {
        if (passwordHash is not null)
        {
            throw new RefusedException(
                "Controls are on, so only its user may know a staff password. Give none (--password-stdin)."
            );
        }
    }

    private static void RequireOwnAccessKept(Change change, UserAccount user, UserDetails after)
    {
        var losesAccess = user.Role == Roles.Administrator && (!after.IsActive || after.Role != user.Role);
        if (losesAccess && !SecondPerson.IsAnother(user.UserName!, change.Author))
        {
            throw new RefusedException(
                "You cannot take away your own access, or no administrator might be left. Another administrator can."
            );
        }
    }

    /// <summary>Whoever has taken an administrator's account must not shut out those who could take it back.</summary>
    private static void RefuseOustingByResetAdministrator(Change change, UserDetails before, UserDetails after)
    {
        var disablesStaff = before is { IsStaff: true, IsActive: true } && !after.IsActive;
        if (disablesStaff && change.Db.ControlsAreOn() && change.Db.HeldUntil(change.Author, change.Now) is { } until)
        {
            throw new RefusedException($"One person reset your account, so you disable no staff until {until.Iso()}.");
        }
    }
}
