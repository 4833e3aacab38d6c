namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>What a member of staff may do with an open claim.</summary>
/// <param name="Note">Who had a hand in it, where that bears on who verifies it.</param>
public sealed record ClaimRights(bool MayVerify, bool MayReject, string? Note)
{
    /// <summary>The reader had a hand in it.</summary>
    public bool IsOwn { get; init; }

    public static ClaimRights None { get; } = new(MayVerify: false, MayReject: false, Note: null);
}

/// <summary>
/// Who decides a claim. A clerk does. Under controls, one that staff entered or priced is verified by another clerk or
/// by Finance. Any clerk may still reject it, since that pays nothing and an amendment undoes it.
/// </summary>
internal sealed class ClaimDeciders(BooksContext db)
{
    private readonly bool controlsAreOn = db.ControlsAreOn();
    private readonly bool isLive = db.IsLive();

    public ClaimAuthors Authors { get; } = new(db);

    public ClaimRights RightsOf(Actor reader, Judgement open)
    {
        var rules = controlsAreOn || isLive ? Authors.RulesFor(open) : [];
        var own = rules.Find(rule => rule.WhyNotAnother(reader.Name) is not null);
        if (!controlsAreOn)
        {
            var isClerk = reader.Is(Roles.Clerk);
            var warning = own is null ? null : $"You {own.Made} it. Under controls, someone else would verify it.";
            return new ClaimRights(MayVerify: isClerk, MayReject: isClerk, warning) { IsOwn = own is not null };
        }

        var mayDecide = reader.Is(DecidersOf(rules));
        return new ClaimRights(MayVerify: mayDecide && own is null, MayReject: mayDecide, NoteOn(open, rules))
        {
            IsOwn = own is not null,
        };
    }

    /// <summary>Refuses unless the change's author may take this decision.</summary>
    public void Require(Change change, ClaimAction action, Judgement open)
    {
        if (!controlsAreOn || action is ClaimAction.Withdraw)
        {
            return;
        }

        var rules = Authors.RulesFor(open);
        var deciders = rules.Count == 0 ? "a clerk" : "a clerk or a Finance user";
        change.RequireRole(DecidersOf(rules), $"Only {deciders} can decide claim {open.Claim}.");
        if (action is not ClaimAction.Reject)
        {
            rules.ForEach(change.RequireApprover);
        }
    }

    /// <summary>Finance approves the run, and so stays out of a claim that a clerk is free to verify.</summary>
    private static Roles DecidersOf(List<ApprovalRule> rules) => rules.Count == 0 ? Roles.Clerk : Who.Verifiers;

    private string? NoteOn(Judgement open, List<ApprovalRule> rules)
    {
        if (rules.Count == 0)
        {
            return null;
        }

        var hands = Sentence.List(rules.ConvertAll(rule => $"{rule.Made} by {rule.Author}"));
        var proposal = Authors.ProposedDate(open) is { } day
            ? $" Its file proposes it as verified on {day.Iso()}."
            : "";
        return $"It was {hands}, so another clerk or Finance verifies it.{proposal}";
    }
}
