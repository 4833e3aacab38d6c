namespace CostRecovery.Core.Trusts;

/// <summary>What people may do with an open claim (2.5.23.3.6.6, 2.5.23.3.7.6). Each gives the judgement to freeze.</summary>
public static class ClaimDecisions
{
    /// <summary>The ISO may allow less than the rules give, never more.</summary>
    public static bool MayBeVerifiedFor(this Judgement claim, Money amount) =>
        amount >= Money.Zero && amount <= claim.Payable;

    public static Judgement VerifiedOn(this Judgement claim, LocalDate day) => claim with { Verified = day };

    public static Judgement VerifiedFor(this Judgement claim, LocalDate day, Money amount, string reason) =>
        claim.MayBeVerifiedFor(amount)
            ? claim.Ended(
                day,
                amount,
                null,
                new(
                    "Verified for less",
                    reason,
                    $"{claim.Payable} - {claim.Payable - amount}",
                    $"{amount}",
                    Section(claim)
                )
            )
            : throw new ArgumentOutOfRangeException(nameof(amount));

    public static Judgement RejectedOn(this Judgement claim, LocalDate day, string reason) =>
        claim.Ended(
            day,
            Money.Zero,
            Rejection.ByClerk,
            new("Rejected", reason, "", Rejection.ByClerk.Code(), Section(claim))
        );

    public static Judgement WithdrawnOn(this Judgement claim, LocalDate day) =>
        claim.Ended(
            day,
            Money.Zero,
            Rejection.Withdrawn,
            new(
                "Withdrawn",
                "its sender took it back before it was verified",
                "",
                Rejection.Withdrawn.Code(),
                Section(claim)
            )
        );

    private static Judgement Ended(
        this Judgement claim,
        LocalDate day,
        Money payable,
        Rejection? rejection,
        Working step
    ) =>
        claim with
        {
            Verified = day,
            Payable = payable,
            Rejection = rejection,
            HeldFor = null,
            Workings = new Workings([.. claim.Workings.Steps, step]),
        };

    private static string Section(Judgement claim) => Trust.Of(claim.Book).Sections.Submission;
}
