namespace CostRecovery.Core.Tests;

public class ClaimValidationTests
{
    private static readonly LocalDate Today = Day("2001-08-20");

    /// <summary>11:00 Pacific time on 10 July.</summary>
    private static readonly Instant Synchronized = Instant.FromUtc(2001, 7, 10, 18, 0);

    private static readonly EmissionsClaim Emissions = new(
        "E-1",
        "U1",
        Month("2001-07"),
        Submitted: Day("2001-08-10"),
        Verified: null,
        DistrictCost: Usd(1000),
        CapitalCost: Usd(0),
        RmrCost: Usd(0),
        DispatchedMwh: Many(50),
        TotalMwh: Many(100),
        Evidence: "AQ-1"
    );

    private static readonly StartupClaim Start = new(
        "S-1",
        "U1",
        Submitted: Day("2001-08-10"),
        Verified: null,
        InstructionAt: null,
        FirstFireAt: Synchronized - Duration.FromHours(2),
        LastSynchronizedAt: null,
        Synchronized,
        FuelMmbtu: Many(500),
        GasPrice: null,
        RmrCost: Usd(0)
    );

    [Fact]
    public void A_claim_is_verified_no_earlier_than_it_is_submitted()
    {
        Assert.Empty(FromStaff(Emissions with { Verified = Day("2001-08-10") }));
        Assert.Equal(
            [new Fault("Verified", "2001-08-09 is before the claim was submitted, on 2001-08-10")],
            FromStaff(Emissions with { Verified = Day("2001-08-09") })
        );
    }

    [Fact]
    public void Only_history_may_be_verified_after_today()
    {
        var tomorrow = Emissions with { Verified = Day("2001-08-21") };

        Assert.Empty(FromStaff(Emissions with { Verified = Today }));
        Assert.Empty(ClaimValidation.CheckFromStaff(tomorrow, today: null));
        Assert.Equal(
            [new Fault("Verified", "2001-08-21 is still to come, and a verification cannot be undone")],
            FromStaff(tomorrow)
        );
    }

    [Fact]
    public void A_generator_does_not_verify_its_own_claim()
    {
        Assert.Empty(FromGenerator(Emissions));
        Assert.Equal(
            [new Fault("Verified", "is filled in by ISO staff only: leave it blank")],
            FromGenerator(Emissions with { Verified = Day("2001-08-09") })
        );
    }

    [Fact]
    public void A_generator_claims_a_cost_only_after_it_arises()
    {
        const string Cause = "is still to come, or not over: a cost is claimed after it arises";

        Assert.Empty(FromGenerator(Emissions with { Submitted = Day("2001-07-31") }));
        Assert.Empty(FromGenerator(Start with { Submitted = Day("2001-07-10") }));
        Assert.Empty(FromStaff(Emissions with { Submitted = Day("2001-07-30") }));
        Assert.Equal([new Fault("Month", Cause)], FromGenerator(Emissions with { Submitted = Day("2001-07-30") }));
        Assert.Equal([new Fault("SynchronizedAt", Cause)], FromGenerator(Start with { Submitted = Day("2001-07-09") }));
    }

    [Theory]
    [InlineData(".")]
    [InlineData("..")]
    [InlineData("a%2fb")]
    public void A_generator_chooses_an_id_that_can_stand_in_an_address(string id)
    {
        Assert.Empty(FromStaff(Emissions with { Id = id }));
        Assert.Equal(
            [new Fault("Id", "cannot stand in an address: choose another")],
            FromGenerator(Emissions with { Id = id })
        );
    }

    [Fact]
    public void The_dispatched_energy_is_at_most_the_total()
    {
        var above = Emissions with { DispatchedMwh = Many(100.001m) };
        Fault[] expected = [new("DispatchedMwh", "100.001 is above total_mwh, 100")];

        Assert.Empty(FromStaff(Emissions with { DispatchedMwh = Many(100) }));
        Assert.Equal(expected, FromStaff(above));
        Assert.Equal(expected, FromGenerator(above));
    }

    [Fact]
    public void The_exclusions_are_at_most_the_cost()
    {
        const string Cause = "brings the exclusions to 1,000.01, which is above district_cost, 1,000.00";

        Assert.Empty(FromStaff(Emissions with { CapitalCost = Usd(600), RmrCost = Usd(400) }));
        Assert.Equal(
            [new Fault("CapitalCost", Cause)],
            FromStaff(Emissions with { CapitalCost = Usd(600), RmrCost = Usd(400.01m) })
        );
        Assert.Equal([new Fault("RmrCost", Cause)], FromStaff(Emissions with { RmrCost = Usd(1000.01m) }));
    }

    [Fact]
    public void One_start_burns_less_than_ten_million_mmbtu()
    {
        Assert.Empty(FromStaff(Start with { FuelMmbtu = Many(9_999_999.999999m) }));
        Assert.Equal(
            [new Fault("FuelMmbtu", "10,000,000 is too large for one start: it must be below 10,000,000")],
            FromStaff(Start with { FuelMmbtu = Many(10_000_000) })
        );
    }

    [Fact]
    public void A_unit_synchronizes_after_first_fire_and_after_its_last_synchronization()
    {
        const string At = "2001-07-10T11:00-07:00";
        var justBefore = Synchronized - Duration.FromSeconds(1);

        Assert.Empty(FromStaff(Start with { FirstFireAt = justBefore, LastSynchronizedAt = justBefore }));
        Assert.Equal(
            [
                new Fault("SynchronizedAt", $"{At} is not after first fire, at {At}"),
                new Fault("SynchronizedAt", $"{At} is not after the last synchronization, at {At}"),
            ],
            FromStaff(Start with { FirstFireAt = Synchronized, LastSynchronizedAt = Synchronized })
        );
    }

    [Fact]
    public void A_new_claim_needs_a_running_trust_and_an_id_of_its_own()
    {
        HashSet<string> openingClaims = ["E-1"];

        Assert.Null(ClaimValidation.CheckNew(Emissions with { Id = "E-2" }, isWoundUp: false, openingClaims));
        Assert.Equal(
            new Fault("Id", "is taken by a claim from before the cutover"),
            ClaimValidation.CheckNew(Emissions, isWoundUp: false, openingClaims)
        );
        Assert.Equal(
            new Fault("Id", "the emissions trust is wound up, and takes no more claims"),
            ClaimValidation.CheckNew(Emissions, isWoundUp: true, openingClaims)
        );
    }

    [Fact]
    public void A_submission_before_the_cost_is_warned_of()
    {
        Assert.Null(ClaimValidation.WarnOfEarlySubmission(Emissions with { Submitted = Day("2001-07-01") }));
        Assert.Equal(
            new Fault("Submitted", "2001-06-30 is before the cost arose, and sets the claim's place in the queue"),
            ClaimValidation.WarnOfEarlySubmission(Emissions with { Submitted = Day("2001-06-30") })
        );
    }

    [Fact]
    public void A_date_in_the_future_is_warned_of()
    {
        var tomorrow = Day("2001-08-21");

        Assert.Null(ClaimValidation.WarnOfFutureDate(Emissions with { Submitted = Today, Verified = Today }, Today));
        Assert.Equal(
            new Fault("Submitted", "2001-08-21 is in the future"),
            ClaimValidation.WarnOfFutureDate(Emissions with { Submitted = tomorrow }, Today)
        );
        Assert.Equal(
            new Fault("Verified", "2001-08-21 is in the future, and nothing is paid on it until then"),
            ClaimValidation.WarnOfFutureDate(Emissions with { Verified = tomorrow }, Today)
        );
    }

    [Fact]
    public void A_verification_that_differs_from_the_decision_is_warned_of()
    {
        var claim = Emissions with { Verified = Today };
        var stands = new Fault("Verified", "claim E-1 was decided on 2001-08-20, and that decision stands");

        Assert.Null(ClaimValidation.WarnOfEarlierDecision(claim, Today, rejection: null));
        Assert.Null(ClaimValidation.WarnOfEarlierDecision(claim, Today, Rejection.Duplicate));
        Assert.Equal(stands, ClaimValidation.WarnOfEarlierDecision(claim, Today, Rejection.ByClerk));
        Assert.Equal(stands, ClaimValidation.WarnOfEarlierDecision(claim, Today, Rejection.Withdrawn));
        Assert.Equal(
            stands,
            ClaimValidation.WarnOfEarlierDecision(claim with { Verified = Day("2001-08-19") }, Today, rejection: null)
        );
    }

    [Fact]
    public void A_later_row_may_only_fill_in_a_blank_verification()
    {
        var verified = Emissions with { Verified = Today };

        Assert.Equal(verified, ClaimValidation.Merge(stored: Emissions, later: verified));
        Assert.Equal(verified, ClaimValidation.Merge(stored: verified, later: Emissions));
        Assert.Null(ClaimValidation.Merge(verified, verified with { Verified = Day("2001-08-19") }));
        Assert.Null(ClaimValidation.Merge(Emissions, verified with { DistrictCost = Usd(999) }));
    }

    private static IEnumerable<Fault> FromStaff(Claim claim) => ClaimValidation.CheckFromStaff(claim, Today);

    private static IEnumerable<Fault> FromGenerator(Claim claim) => ClaimValidation.CheckFromGenerator(claim, Today);
}
