using CostRecovery.BackOffice.Features.Claims;

namespace CostRecovery.BackOffice.Claims;

/// <summary>A claim, and the payable amount that the clerk had on screen.</summary>
public sealed record SeenClaim(Book Book, string Id, Money Payable);

/// <summary>Verifying, rejecting and withdrawing. Each freezes the claim, so of two at once only the first has effect.</summary>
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

    /// <summary>Verifies all as they stand, or none. One that the rules reject is frozen as rejected.</summary>
    public IReadOnlyList<Judgement> Verify(Actor actor, IReadOnlyList<SeenClaim> claims) =>
        Decide(
            actor,
            claims.Select(seen => new Verdict(
                seen.Book,
                seen.Id,
                (claim, day) => Checked(claim, seen.Payable).VerifiedOn(day),
                final => final.Payable == seen.Payable && IsByRule(final)
            ))
        );

    public Judgement Verify(Book book, string id, Submission form)
    {
        var typed = new TypedValues(form.Texts);
        var (seen, allowed, reason) = (typed.Get(Seen), typed.Get(Allowed), typed.Get(WhyLess));
        typed.ThrowIfWrong();
        if (allowed is not { } amount || amount == seen)
        {
            return reason is null
                ? Verify(form.Sender, [new SeenClaim(book, id, seen)])[0]
                : throw TypedValues.Mistake(Allowed.Name, "needs a lower amount, since a reason for one is given");
        }

        Judgement ForLess(Judgement claim, LocalDate day) =>
            !Checked(claim, seen).MayBeVerifiedFor(amount)
                ? throw TypedValues.Mistake(
                    Allowed.Name,
                    $"{amount} is above the {claim.Payable} payable: a claim is never verified for more"
                )
                : claim.VerifiedFor(
                    day,
                    amount,
                    reason ?? throw TypedValues.Mistake(WhyLess.Name, "is blank, and a lower amount needs a reason")
                );

        return Decide(
            form.Sender,
            [new Verdict(book, id, ForLess, final => final.Payable == amount && final.Rejection is null)]
        )[0];
    }

    public IReadOnlyList<Judgement> Reject(IEnumerable<(Book Book, string Id)> claims, Submission form)
    {
        var reason = new TypedValues(form.Texts).Only(WhyRejected);
        return Decide(
            form.Sender,
            claims.Select(each => new Verdict(
                each.Book,
                each.Id,
                (claim, day) => claim.RejectedOn(day, reason),
                final => final.Rejection == Rejection.ByClerk
            ))
        );
    }

    public Judgement Withdraw(Actor actor, Book book, string id)
    {
        static Judgement Withdrawn(Judgement claim, LocalDate day) =>
            claim.Verified is null
                ? claim.WithdrawnOn(day)
                : throw new ConflictException($"Claim {claim.Claim} is verified already, so it cannot be withdrawn.");

        return Decide(actor, [new Verdict(book, id, Withdrawn, final => final.Rejection == Rejection.Withdrawn)])[0];
    }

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

            change.Attach(book, id, files.Count > 0 ? files : throw TypedValues.Mistake("files", "has no file chosen"));
        });

    private static bool IsByRule(Judgement claim) => claim.Rejection is not (Rejection.ByClerk or Rejection.Withdrawn);

    private static Judgement Checked(Judgement claim, Money seen) =>
        claim.HeldFor is { } missing
            ? throw new ConflictException($"Claim {claim.Claim} cannot be verified yet: it waits for {missing}.")
        : claim.Payable != seen
            ? throw new ConflictException(
                $"Claim {claim.Claim} now comes to {claim.Payable}, not the {seen} that you saw, because an input changed. Check it again."
            )
        : claim;

    private List<Judgement> Decide(Actor actor, IEnumerable<Verdict> verdicts) =>
        office.Books.Write(actor.Name, change =>
        {
            var (db, today) = (change.Db, office.Today);
            var open = Trust
                .Both.SelectMany(trust => db.JudgeOpen(trust.Book))
                .ToDictionary(claim => (claim.Book, claim.Claim));
            var (results, fresh) = (new List<Judgement>(), new List<Judgement>());
            foreach (var verdict in verdicts.DistinctBy(verdict => (verdict.Book, verdict.Id)))
            {
                var claim =
                    open.GetValueOrDefault((verdict.Book, verdict.Id)) is { } unjudged
                    && actor.MaySee(unjudged.Payee, unjudged.Owner)
                        ? unjudged
                        : db.FindClaim(actor, verdict.Book, verdict.Id);
                if (claim.IsFinal)
                {
                    results.Add(
                        verdict.IsSameAs(claim)
                            ? claim
                            : throw new ConflictException(
                                $"Claim {claim.Claim} was already {claim.Outcome} on {claim.Verified?.Iso()}, and that stands."
                            )
                    );
                    continue;
                }

                fresh.Add(
                    claim.Submitted <= today
                        ? verdict.Apply(claim, today)
                        : throw new ConflictException(
                            $"Claim {claim.Claim} is dated {claim.Submitted.Iso()}, which is still to come."
                        )
                );
                results.Add(fresh[^1]);
            }

            change.Freeze(fresh, isByHand: true);

            // The earlier claim could still be withdrawn, and this one must then stand.
            if (
                fresh.Find(claim =>
                    claim.Rejection == Rejection.Duplicate && !db.Accepted(claim.Book).ContainsKey(claim.DuplicateKey)
                ) is
                { } early
            )
            {
                throw new ConflictException(
                    $"Claim {early.Claim} is a duplicate only while {early.Why}. Decide that claim first."
                );
            }

            // A held twin may have waited for one of these.
            change.FreezeVerified();
            return results;
        });

    /// <param name="IsSameAs">Whether a decision made already is this one, so that repeating it is no error.</param>
    private sealed record Verdict(
        Book Book,
        string Id,
        Func<Judgement, LocalDate, Judgement> Apply,
        Func<Judgement, bool> IsSameAs
    );
}
