namespace CostRecovery.Core.Trusts;

/// <summary>
/// What people may do with an open claim (2.5.23.3.6.6, 2.5.23.3.7.6). Each gives the judgement to freeze.
/// </summary>
public static class ClaimDecisions
{
    private const string VerifiedForLess = "Verified for less";

    /// <summary>Whether one person's word, and no rule or amendment, has left it with less than it came to.</summary>
    public static bool WasCutByOnePerson(this Judgement claim) =>
        claim.Rejection is Rejection.ByClerk or Rejection.Withdrawn || claim.Reduction() is not null;

    /// <summary>The ISO may allow less than the rules give, never more.</summary>
    public static bool MayBeVerifiedFor(this Judgement claim, Money amount) =>
        amount >= Money.Zero && amount <= claim.Payable;

    public static Judgement VerifiedOn(this Judgement claim, LocalDate day) => claim with { Verified = day };

    public static Judgement VerifiedFor(this Judgement claim, LocalDate day, Money amount, string reason)
    {
        if (!claim.MayBeVerifiedFor(amount))
        {
            throw new ArgumentOutOfRangeException(nameof(amount));
        }

        var disallowed = claim.Payable - amount;
        var step = new Working(VerifiedForLess, reason, $"{claim.Payable} - {disallowed}", $"{amount}", Section(claim));
        return claim.Decided(day, amount, rejection: null, step);
    }

    /// <summary>The step by which a clerk allowed less than the rules gave, if one did.</summary>
    public static Working? Reduction(this Judgement claim) =>
        claim.Workings.Steps is [.., { Label: VerifiedForLess } step] ? step : null;

    /// <summary>Whether the step's formula is the reason that a clerk typed.</summary>
    public static bool GivesClerksReason(this Working step) =>
        step.Label == VerifiedForLess || step.Result == Rejection.ByClerk.Code();

    public static Judgement RejectedOn(this Judgement claim, LocalDate day, string reason)
    {
        var step = new Working("Rejected", reason, "", Rejection.ByClerk.Code(), Section(claim));
        return claim.Decided(day, Money.Zero, Rejection.ByClerk, step);
    }

    public static Judgement WithdrawnOn(this Judgement claim, LocalDate day)
    {
        const string Reason = "its sender took it back before it was verified";
        var step = new Working("Withdrawn", Reason, "", Rejection.Withdrawn.Code(), Section(claim));
        return claim.Decided(day, Money.Zero, Rejection.Withdrawn, step);
    }

    private static Judgement Decided(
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
