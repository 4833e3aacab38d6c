using static CostRecovery.Core.Tests.ClaimRecords;

namespace CostRecovery.Core.Tests;

public class ClaimTests
{
    private static ClaimOutcome Held => new(IsHeld: true);

    [Fact]
    public void Emissions_costs_are_paid_for_the_dispatched_share()
    {
        // In the order in which they are judged. They are handed in with the first one last.
        (EmissionsClaim Claim, ClaimOutcome Outcome)[] cases =
        [
            (Fees with { Id = "Z", Evidence = "x", Submitted = Sent.PlusDays(-1) }, new(Payable: 233.33m)),
            (Fees, new(Payable: 233.33m)),
            (Fees with { Id = "E2", Evidence = "AQ-1" }, new(Rejected: Rejection.Duplicate)),
            (Fees with { Id = "E3", Month = Month("2001-06") }, new(Payable: 233.33m)),
            (Fees with { Id = "E4", Month = Month("2001-05") }, new(Rejected: Rejection.BeforeStart)),
            (Fees with { Id = "E5", DispatchedMwh = Quantity.Zero }, new(Rejected: Rejection.NoDispatch)),
            (Fees with { Id = "E6", Evidence = null }, new(Rejected: Rejection.NoEvidence)),
            (Fees with { Id = "E7", Unit = "FREE" }, new(Rejected: Rejection.NotMustOffer)),
            (Fees with { Id = "E8", Unit = "NONE" }, Held),
            (Fees with { Id = "E9", Unit = "NONE" }, Held),
            (Fees with { Id = "F", Evidence = "old" }, new(Rejected: Rejection.Duplicate)),
        ];

        var judged = JudgeAll([.. cases[1..].Select(each => each.Claim), cases[0].Claim]);

        Assert.Equal(
            cases.Select(each => (each.Claim.Id, each.Outcome)),
            judged.Select(claim => (claim.Claim, ClaimOutcome.Of(claim)))
        );
        Approved.Match(judged.SelectMany(claim => new object[] { claim, claim.Workings }));
    }

    // 700 × 2 / 3 = 466.666.
    [Fact]
    public void The_dispatched_share_is_rounded_to_the_nearest_cent() =>
        Assert.Equal(Usd(466.67m), Judge(Fees with { DispatchedMwh = Many(2) }).Payable);

    [Fact]
    public void Start_up_fuel_is_paid_for_its_eligible_minutes_at_the_allowed_price()
    {
        // One MMBtu burns a minute, so the cost is eligible minutes × price. The proxy is 4.
        (StartupClaim Claim, ClaimOutcome Outcome)[] cases =
        [
            (Start, new(Payable: 90 * 4)),
            (Start with { GasPrice = Many(3) }, new(Payable: 90 * 3)),
            (Start with { GasPrice = Many(4), Unit = "BARE" }, new(Payable: 90 * 4)),
            (Start with { GasPrice = Many(6) }, new(Payable: 90 * 6)),
            (Start with { GasPrice = Many(9) }, new(Payable: 90 * 7)),
            (Start with { GasPrice = Many(9), Unit = "LOW" }, new(Payable: 60 * 4)),
            (Start with { GasPrice = Many(5), Unit = "BARE" }, new(Rejected: Rejection.NoPortfolio)),
            (Start with { LastSynchronizedAt = Minute(100) }, new(Payable: 20 * 4)),
            (Start with { InstructionAt = Minute(-5) }, new(Payable: 120 * 4)),
            (Start with { RmrCost = Usd(60) }, new(Payable: 360 - 60)),
            (Start with { RmrCost = Usd(999) }, new(Payable: 0)),
            (Start with { InstructionAt = null }, new(Rejected: Rejection.NoDispatch)),
            (Start with { InstructionAt = Minute(120) }, new(Rejected: Rejection.NoDispatch)),
            (StartOn("2001-07-01"), Held),
            (StartOn("2001-06-21"), Held),
            (StartOn("2001-06-20"), new(Rejected: Rejection.BeforeStart)),
        ];

        var judged = cases.Select(each => Judge(each.Claim)).ToList();

        Assert.Equal(cases.Select(each => each.Outcome), judged.Select(ClaimOutcome.Of));
        Approved.Match([.. judged.Select(claim => claim.Workings), judged[0]]);
    }

    [Fact]
    public void One_start_is_paid_once()
    {
        var judged = JudgeAll(Start, Start with { Id = "T" });

        Assert.Equal(["S", "T"], judged.Select(claim => claim.Claim));
        Assert.Equal(
            [new(Payable: 360.00m), new ClaimOutcome(Rejected: Rejection.Duplicate)],
            judged.Select(ClaimOutcome.Of)
        );
    }

    [Fact]
    public void No_claim_is_paid_where_the_trusts_never_begin()
    {
        var tariff = new Tariff([new(Day("2000-01-01"), "trust_charges", Quantity.Zero)]);
        var facts = new ClaimFacts(tariff, [UnitRecords.GasUnit("U")], gasPrices: [], portfolios: []);

        var judged = ClaimRules.Judge([Fees], accepted: new Dictionary<string, string>(), facts);

        Assert.Equal(Rejection.BeforeStart, judged[0].Rejection);
    }

    [Fact]
    public void A_claim_from_before_a_cutover_keeps_its_cost_from_being_claimed_again()
    {
        static string KeyOf(OpeningClaim claim) => claim.Judgement().DuplicateKey;
        var old = new OpeningClaim(
            "OLD",
            Book.Emissions,
            Unit: "U",
            Fees.Month,
            Sent,
            Payable: Usd(90),
            Paid: Usd(30),
            Evidence: "AQ-1",
            Start.SynchronizedAt,
            Sc: "A",
            Owner: "Own",
            Cutover: Day("2001-09-25")
        );

        Assert.Equal(Judge(Fees).DuplicateKey, KeyOf(old));
        Assert.Equal(Judge(Start).DuplicateKey, KeyOf(old with { Book = Book.Startup }));
        Assert.Equal("\nOLD", KeyOf(old with { Evidence = null }));
        Assert.Equal("\nOLD", KeyOf(old with { Book = Book.Startup, SynchronizedAt = null }));
        Approved.Match([old, old.Judgement(), old.Judgement().Workings]);
    }

    [Fact]
    public void A_claim_is_early_before_its_month_begins_or_before_the_day_of_its_start()
    {
        static bool IsEarly(Claim claim, string day) => (claim with { Submitted = Day(day) }).IsSubmittedBeforeItsCost;

        Assert.True(IsEarly(Fees, "2001-06-30"));
        Assert.False(IsEarly(Fees, "2001-07-01"));
        Assert.True(IsEarly(Start, "2001-08-01"));
        Assert.False(IsEarly(Start, "2001-08-02"));
    }

    [Fact]
    public void Signs_of_a_cost_claimed_twice_are_warned_of()
    {
        var ofJune = Fees with { Month = Month("2001-06") };
        var overlapping = Start with { Id = "OVER" };
        var justBefore = Start with { Id = "BEFORE", FirstFireAt = Minute(-9), SynchronizedAt = Minute(0) };
        var justAfter = Start with { Id = "AFTER", FirstFireAt = Minute(120), SynchronizedAt = Minute(130) };

        Assert.Empty(Warnings.OfClaim(Fees, citingTheSame: [], hasFile: true));
        Assert.Empty(Warnings.OfClaim(Fees with { Evidence = null }, citingTheSame: [], hasFile: false));
        Approved.Match([
            .. Warnings.OfClaim(ofJune, citingTheSame: ["E-2", "E-1"], hasFile: false),
            .. Warnings.OfClaim(Start, [Start, overlapping, justBefore, justAfter]),
        ]);
    }

    private static StartupClaim StartOn(string day)
    {
        var back = Duration.FromDays(Period.DaysBetween(Day(day), Start.CostDate));
        return Start with
        {
            InstructionAt = Start.InstructionAt - back,
            FirstFireAt = Start.FirstFireAt - back,
            SynchronizedAt = Start.SynchronizedAt - back,
        };
    }
}
