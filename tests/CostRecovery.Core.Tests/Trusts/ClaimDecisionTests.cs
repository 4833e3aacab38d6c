using static CostRecovery.Core.Tests.ClaimRecords;

namespace CostRecovery.Core.Tests;

public class ClaimDecisionTests
{
    private static LocalDate Today => Day("2001-09-01");

    // The rules give it 233.33.
    private static Judgement Open => Judge(Fees with { Verified = null });

    private static Judgement Held => Judge(Fees with { Unit = "NONE" });

    [Fact]
    public void People_may_allow_less_reject_or_withdraw()
    {
        Judgement[] decided =
        [
            Open.VerifiedOn(Today),
            Open.VerifiedFor(Today, Usd(200), "one fee is a fine"),
            Held.RejectedOn(Today, "no such unit"),
            Open.WithdrawnOn(Today),
        ];

        Assert.All(decided, claim => Assert.True(claim.IsFinal));
        Assert.Equal(
            [ClaimStatus.Verified, ClaimStatus.Verified, ClaimStatus.Rejected, ClaimStatus.Withdrawn],
            decided.Select(claim => claim.Status(paid: Money.Zero))
        );

        var wording = decided.SelectMany(claim => new object?[] { claim.Outcome, claim.Why, claim, claim.Workings });
        Approved.Match([.. wording, Held.Why]);
    }

    [Theory]
    [InlineData(-0.01, false)]
    [InlineData(0, true)]
    [InlineData(233.33, true)]
    [InlineData(233.34, false)]
    public void A_clerk_may_allow_from_nothing_to_what_the_rules_give(decimal amount, bool isAllowed) =>
        Assert.Equal(isAllowed, Open.MayBeVerifiedFor(Usd(amount)));

    [Fact]
    public void A_claim_is_never_verified_for_more() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Open.VerifiedFor(Today, Usd(234), reason: ""));

    [Fact]
    public void An_open_claim_is_not_final_and_has_no_entry()
    {
        Assert.False(Open.IsFinal);
        Assert.Equal(ClaimStatus.Submitted, Open.Status(paid: Money.Zero));
        Assert.Equal("Claim E is not verified.", Assert.Throws<InvalidOperationException>(Open.ToEntry).Message);
    }

    [Fact]
    public void A_held_claim_is_not_final()
    {
        Assert.False(Held.IsFinal);
        Assert.Equal(ClaimStatus.Held, Held.Status(paid: Money.Zero));
    }

    [Theory]
    [InlineData(199.99, ClaimStatus.PartPaid)]
    [InlineData(200, ClaimStatus.Paid)]
    public void A_claim_is_paid_once_nothing_is_outstanding(decimal paid, ClaimStatus status) =>
        Assert.Equal(status, Open.VerifiedFor(Today, Usd(200), "one fee is a fine").Status(Usd(paid)));
}
