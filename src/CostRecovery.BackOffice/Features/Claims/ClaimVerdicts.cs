using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Claims;

/// <summary>A claim, and the payable amount that the clerk had on screen.</summary>
public sealed record SeenClaim(Book Book, string Id, Money Payable);

/// <summary>Verifying, rejecting and withdrawing. Each freezes the claim, so only the first has effect.</summary>
public sealed class ClaimVerdicts(Office office)
{
    public static Column<Money> Seen { get; } =
        Columns.Required(
            "payable",
            Values.Cost,
            "The payable amount that you checked. If the claim now comes to another, it is not verified"
        );

    public static Column<Money?> Allowed { get; } =
        Columns.Optional("amount", Values.Cost, "To allow less than is payable, the amount allowed");

    public static Column<string?> WhyLess { get; } =
        Columns.OptionalProse("why_less", "Needed with a lower amount. The SC sees it");

    public static Column<string> WhyRejected { get; } = Columns.Prose("reason", "The SC sees it");

    /// <summary>For a door that admits Finance, which decides claims only under controls.</summary>
    public void RequireDecider(Actor actor)
    {
        if (actor.Is(Roles.Finance) && !office.Books.Read(db => db.ControlsAreOn()))
        {
            throw new ForbiddenException("While controls are off, only a clerk decides claims.");
        }
    }

    /// <summary>Verifies claims of either trust by their ids, as they stand. Several count as bulk.</summary>
    public IReadOnlyList<Judgement> VerifyNamed(Actor actor, IReadOnlyList<string> ids, Book? book, bool isTrial) =>
        office.Books.Write(
            actor.Name,
            change =>
            {
                var seen = ids.Select(id => AsItStands(change.Db.FindClaim(id, book))).Distinct().ToList();
                List<ClaimAction> actions = seen is [var only] ? [new ClaimAction.Verify(only)] : InBulk(seen);
                return Decide(change, actor, actions, office.Today);
            },
            isTrial
        );

    /// <summary>Verifies each claim whose file proposes that, unless it is held or needs someone else.</summary>
    public IReadOnlyList<Judgement> VerifyProposed(Actor actor, Filter filter, bool isTrial) =>
        office.Books.Write(
            actor.Name,
            change => Decide(change, actor, InBulk(Proposed(change.Db, actor, filter)), office.Today),
            isTrial
        );

    /// <summary>Verifies all as they stand, or none. One that the rules reject is frozen as rejected.</summary>
    public IReadOnlyList<Judgement> Verify(Actor actor, IReadOnlyList<SeenClaim> claims) =>
        Decide(actor, InBulk(claims));

    public Judgement Verify(Book book, string id, Submission form)
    {
        var typed = new TypedValues(form.Texts);
        var seen = new SeenClaim(book, id, typed.Get(Seen));
        var allowed = typed.Get(Allowed);
        var reason = typed.Get(WhyLess);
        typed.ThrowIfWrong();

        if (allowed is { } amount && amount != seen.Payable)
        {
            return Decide(form.Sender, [new ClaimAction.VerifyForLess(seen, amount, reason)])[0];
        }

        if (reason is not null)
        {
            throw TypedValues.Mistake(Allowed.Name, "needs a lower amount, since a reason for one is given");
        }

        return Decide(form.Sender, [new ClaimAction.Verify(seen)])[0];
    }

    public IReadOnlyList<Judgement> Reject(IEnumerable<(Book Book, string Id)> claims, Submission form)
    {
        var reason = new TypedValues(form.Texts).Only(WhyRejected);
        return Decide(form.Sender, claims.Select(claim => new ClaimAction.Reject(claim.Book, claim.Id, reason)));
    }

    /// <summary>Rejects all, or none if one no longer comes to the amount that was shown.</summary>
    public IReadOnlyList<Judgement> RejectAsSeen(IReadOnlyList<SeenClaim> claims, Submission form)
    {
        var reason = new TypedValues(form.Texts).Only(WhyRejected);
        return Decide(form.Sender, claims.Select(seen => new ClaimAction.RejectAsSeen(seen, reason)));
    }

    /// <summary>Rejects a claim of either trust, on a day that the books then move to.</summary>
    public Judgement Reject(string id, Book? book, Submission form, LocalDate? today)
    {
        var reason = new TypedValues(form.Texts).Only(WhyRejected);
        return office.Books.Write(form.Sender.Name, change =>
        {
            var claim = change.Db.FindClaim(id, book);
            var day = change.PostingDay(office, claim.Book, today);
            return Decide(change, form.Sender, [new ClaimAction.Reject(claim.Book, id, reason)], day)[0];
        });
    }

    public Judgement Withdraw(Actor actor, Book book, string id) =>
        Decide(actor, [new ClaimAction.Withdraw(book, id)])[0];

    /// <summary>Adds evidence to a claim that is not decided.</summary>
    public void Attach(Actor actor, Book book, string id, IReadOnlyList<InputFile> files) =>
        office.Books.Write(actor.Name, change =>
        {
            if (change.Db.FindClaim(actor, book, id).IsFinal)
            {
                throw new ConflictException(
                    $"Claim {id} is decided, so its evidence is closed. A dispute can take further files."
                );
            }

            if (files.Count == 0)
            {
                throw TypedValues.Mistake("files", "has no file chosen");
            }

            change.Attach(book, id, files);
        });

    private static SeenClaim AsItStands(Judgement claim) => new(claim.Book, claim.Claim, claim.Payable);

    private static List<ClaimAction> InBulk(IEnumerable<SeenClaim> claims) =>
        [.. claims.Select(seen => new ClaimAction.VerifyInBulk(seen))];

    private IEnumerable<SeenClaim> Proposed(BooksContext db, Actor actor, Filter filter)
    {
        var deciders = new ClaimDeciders(db);
        var open = db.JudgeOpen().FindAll(claim => filter.Books.Contains(claim.Book) && claim.HeldFor is null);
        var exceptions = db.ExceptionsOf(office, open);
        return open.Where(claim => deciders.Authors.ProposedDate(claim) <= office.Today)
            .Where(claim => deciders.RightsOf(actor, claim).MayVerify)
            .Where(claim => !exceptions[(claim.Book, claim.Claim)].Any(each => each.IsHeld))
            .Select(AsItStands);
    }

    private List<Judgement> Decide(Actor actor, IEnumerable<ClaimAction> decisions) =>
        office.Books.Write(actor.Name, change => Decide(change, actor, decisions, office.Today));

    private List<Judgement> Decide(Change change, Actor actor, IEnumerable<ClaimAction> decisions, LocalDate today)
    {
        var db = change.Db;
        var open = db.JudgeOpen()
            .Where(claim => actor.MaySee(claim.Payee, claim.Owner))
            .ToDictionary(claim => (claim.Book, claim.Claim));

        var exceptions = db.ExceptionsOf(office, open.Values);
        var deciders = new ClaimDeciders(db);
        var results = new List<Judgement>();
        var newlyDecided = new List<Judgement>();
        foreach (var decision in decisions.DistinctBy(each => (each.Book, each.Id)))
        {
            var claim = open.GetValueOrDefault((decision.Book, decision.Id))
                ?? db.FindClaim(actor, decision.Book, decision.Id);
            if (claim.IsFinal)
            {
                RefuseOtherDecision(claim, decision);
                results.Add(claim);
                continue;
            }

            deciders.Require(change, decision, claim);
            RefuseHeld(decision, exceptions[(claim.Book, claim.Claim)]);
            var decided = decision.Apply(claim, today);
            newlyDecided.Add(decided);
            results.Add(decided);
        }

        change.Freeze(newlyDecided);
        var verified = newlyDecided.Where(claim => claim.Rejection is null);
        change.RecordExceptions(verified.SelectMany(claim => exceptions[(claim.Book, claim.Claim)]));
        RefuseEarlyDuplicates(db, newlyDecided);

        // A held duplicate may have waited for one of these.
        change.FreezeVerified(office);
        return results;
    }

    private static void RefuseHeld(ClaimAction decision, IEnumerable<ExceptionStanding> exceptions)
    {
        var held = exceptions.Where(each => each.IsHeld && decision.IsHeldBy(each.Item)).ToList();
        if (held.Count == 0)
        {
            return;
        }

        var why = string.Join(' ', held.Select(each => $"{each.Item.Detail} {each.Remedy}"));
        throw new ConflictException(
            $"Claim {decision.Id} is held, so nothing was verified. {why} "
                + "If it is right, one person can release it on the exceptions page, and another approves."
        );
    }

    private static void RefuseOtherDecision(Judgement decided, ClaimAction decision)
    {
        if (!decision.IsRepeatOf(decided))
        {
            throw new ConflictException(
                $"Claim {decided.Claim} was already {decided.Outcome} on {decided.Verified?.Iso()}, and that stands. "
                    + "Only a correcting entry can amend it."
            );
        }
    }

    /// <summary>The earlier claim could still be withdrawn, and its duplicate must then stand.</summary>
    private static void RefuseEarlyDuplicates(BooksContext db, List<Judgement> decided)
    {
        foreach (var duplicate in decided.Where(claim => claim.Rejection == Rejection.Duplicate))
        {
            if (!db.Accepted(duplicate.Book).ContainsKey(duplicate.DuplicateKey))
            {
                throw new ConflictException(
                    $"Claim {duplicate.Claim} is a duplicate only while {duplicate.Why}. Decide that claim first."
                );
            }
        }
    }
}
