using CostRecovery.BackOffice.Claims;

namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>What a person asks to be done with a claim.</summary>
internal abstract record ClaimAction(Book Book, string Id)
{
    /// <summary>Gives the judgement to freeze, or refuses.</summary>
    public abstract Judgement Apply(Judgement open, LocalDate day);

    /// <summary>Whether a decision made already is this one, so that repeating it is no error.</summary>
    public abstract bool IsRepeatOf(Judgement decided);

    /// <summary>Whether an exception that is not released stands in its way.</summary>
    public virtual bool IsHeldBy(ExceptionItem item) => false;

    private static void RequireVerifiable(Judgement claim, SeenClaim seen, LocalDate day)
    {
        if (claim.Submitted > day)
        {
            throw new ConflictException(
                $"Claim {claim.Claim} is dated {claim.Submitted.Iso()}, which is still to come. "
                    + "If that is wrong, reject it and enter it again."
            );
        }

        if (claim.HeldFor is { } missing)
        {
            throw new ConflictException($"Claim {claim.Claim} cannot be verified yet: it waits for {missing}.");
        }

        RequireAsSeen(claim, seen);
    }

    private static void RequireAsSeen(Judgement claim, SeenClaim seen)
    {
        if (claim.Payable != seen.Payable)
        {
            throw new ConflictException(
                $"Claim {claim.Claim} now comes to {claim.Payable}, not the {seen.Payable} that you saw, "
                    + "because an input changed. Check it again."
            );
        }
    }

    /// <summary>Of one claim among many, which the clerk has not had open.</summary>
    public sealed record VerifyInBulk(SeenClaim Seen) : Verify(Seen)
    {
        public override bool IsHeldBy(ExceptionItem item) => true;
    }

    public record Verify(SeenClaim Seen) : ClaimAction(Seen.Book, Seen.Id)
    {
        public override bool IsHeldBy(ExceptionItem item) => Holds.HoldsSingleVerification(item);

        public override Judgement Apply(Judgement open, LocalDate day)
        {
            RequireVerifiable(open, Seen, day);
            return open.VerifiedOn(day);
        }

        public override bool IsRepeatOf(Judgement decided) =>
            decided.Payable == Seen.Payable && decided.Rejection is not (Rejection.ByClerk or Rejection.Withdrawn);
    }

    public sealed record VerifyForLess(SeenClaim Seen, Money Amount, string? Reason) : ClaimAction(Seen.Book, Seen.Id)
    {
        public override bool IsHeldBy(ExceptionItem item) => Holds.HoldsSingleVerification(item);

        public override Judgement Apply(Judgement open, LocalDate day)
        {
            RequireVerifiable(open, Seen, day);
            if (!open.MayBeVerifiedFor(Amount))
            {
                var cause = $"{Amount} is above the {open.Payable} payable: a claim is never verified for more";
                throw TypedValues.Mistake(ClaimVerdicts.Allowed.Name, cause);
            }

            if (Reason is null)
            {
                throw TypedValues.Mistake(ClaimVerdicts.WhyLess.Name, "is blank, and a lower amount needs a reason");
            }

            return open.VerifiedFor(day, Amount, Reason);
        }

        public override bool IsRepeatOf(Judgement decided) => decided.Payable == Amount && decided.Rejection is null;
    }

    public sealed record RejectAsSeen(SeenClaim Seen, string Reason) : Reject(Seen.Book, Seen.Id, Reason)
    {
        public override Judgement Apply(Judgement open, LocalDate day)
        {
            RequireAsSeen(open, Seen);
            return base.Apply(open, day);
        }
    }

    public record Reject(Book Book, string Id, string Reason) : ClaimAction(Book, Id)
    {
        public override Judgement Apply(Judgement open, LocalDate day) => open.RejectedOn(day, Reason);

        public override bool IsRepeatOf(Judgement decided) => decided.Rejection == Rejection.ByClerk;
    }

    public sealed record Withdraw(Book Book, string Id) : ClaimAction(Book, Id)
    {
        public override Judgement Apply(Judgement open, LocalDate day)
        {
            if (open.Verified is not null)
            {
                throw new ConflictException($"Claim {open.Claim} is verified already, so it cannot be withdrawn.");
            }

            return open.WithdrawnOn(day);
        }

        public override bool IsRepeatOf(Judgement decided) => decided.Rejection == Rejection.Withdrawn;
    }
}
