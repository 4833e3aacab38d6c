namespace CostRecovery.BackOffice.Shared.Approvals;

/// <summary>
/// The two-person rule: what one person proposes or prepares, only another may approve. Under controls the approver's
/// role is read from the books' own users, so the rule holds at every door.
/// </summary>
internal static class SecondPerson
{
    private const string ProposedAsFinance = "propose as Finance";

    public static bool IsAnother(string first, string second) =>
        !string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    public static ApprovalRule RuleFor(this BooksContext db, ProposedMend proposal) =>
        db.RuleFor(proposal.Number, proposal.ProposedBy, Roles.Finance);

    public static ApprovalRule RuleFor(this BooksContext db, PayeeAccount details) =>
        db.RuleFor(details.Number, details.ProposedBy, Roles.Finance);

    public static ApprovalRule RuleFor(PaymentRun run) =>
        new(run.Number, run.PreparedBy, Roles.Finance) { Made = "prepared" };

    /// <summary>A clerk also approves what Finance proposed, so that one Finance user is enough.</summary>
    public static ApprovalRule RuleFor(this BooksContext db, string number, string proposer, Roles approvers)
    {
        var isFromFinance = db.ProposedByFinance().Any(each => each.Subject == number);
        return new ApprovalRule(number, proposer, isFromFinance ? approvers | Roles.Clerk : approvers);
    }

    /// <summary>The audit log's lines that say so. Each has the proposal's number as its subject.</summary>
    public static IQueryable<LoggedAction> ProposedByFinance(this BooksContext db) =>
        db.Actions.Where(each => each.Action == ProposedAsFinance);

    /// <summary>The role counts as it is when proposing, so a later promotion lets no clerk approve.</summary>
    public static void NoteProposersRole(this Change change, string number)
    {
        if (change.Db.ControlsAreOn() && EnabledAuthor(change) is { Role: Roles.Finance })
        {
            change.Log(ProposedAsFinance, number);
        }
    }

    /// <summary>Refuses unless the change's author may approve. Without controls, any other name may.</summary>
    public static void RequireApprover(this Change change, ApprovalRule rule)
    {
        Refuse(rule.WhyNotAnother(change.Author));
        if (change.Db.ControlsAreOn())
        {
            Refuse(change.Db.WhyNotApproved(rule, AuthorOf(change), change.Now));
        }
    }

    /// <summary>Refuses unless the change's author may decline. Without controls, any name may.</summary>
    public static void RequireDecliner(this Change change, ApprovalRule rule)
    {
        if (change.Db.ControlsAreOn())
        {
            Refuse(rule.WhyNotDeclinedBy(AuthorOf(change)));
        }
    }

    /// <summary>For a step that is one role's alone. Without controls, any name may take it.</summary>
    public static void RequireRole(this Change change, Roles roles, string refusal)
    {
        if (change.Db.ControlsAreOn() && !AuthorOf(change).Is(roles))
        {
            throw new ForbiddenException(refusal);
        }
    }

    /// <summary>Null if the user may approve it now.</summary>
    public static string? WhyNotApproved(this BooksContext db, ApprovalRule rule, Actor user, Instant now) =>
        rule.WhyNotApprovedBy(user) ?? db.WhyHeldByReset(rule, user, now);

    /// <summary>The users who may approve it now, by name.</summary>
    public static List<UserAccount> ApproversOf(this BooksContext db, ApprovalRule rule, Instant now)
    {
        var staff = db.Users.Where(user => user.Role != Roles.Generator && !user.IsDisabled);
        return staff
            .OrderBy(user => user.NormalizedUserName)
            .ToList()
            .FindAll(user => db.WhyNotApproved(rule, Actor.Of(user), now) is null);
    }

    public static void Refuse(string? why)
    {
        if (why is not null)
        {
            throw new RefusedException(why);
        }
    }

    private static Actor AuthorOf(Change change) =>
        EnabledAuthor(change)
        ?? throw new RefusedException(
            $"Under controls only a user of these books decides, and there is no active user '{change.Author}'."
        );

    private static Actor? EnabledAuthor(Change change)
    {
        change.SealAccessOfAuthor();
        var normalized = change.Author.ToUpperInvariant();
        var user = change.Db.Users.SingleOrDefault(each => each.NormalizedUserName == normalized && !each.IsDisabled);
        return user is null ? null : Actor.Of(user);
    }
}
