using static CostRecovery.Core.Tests.UnitRecords;

namespace CostRecovery.Core.Tests;

internal static class ClaimRecords
{
    public static LocalDate Sent => Day("2001-08-20");

    /// <summary>It comes to (1,000 - 100 - 200) × 1 / 3 = 233.33.</summary>
    public static EmissionsClaim Fees =>
        new(
            "E",
            Unit: "U",
            Month("2001-07"),
            Submitted: Sent,
            Verified: Sent,
            DistrictCost: Usd(1000),
            CapitalCost: Usd(100),
            RmrCost: Usd(200),
            DispatchedMwh: Many(1),
            TotalMwh: Many(3),
            Evidence: "aq-1"
        );

    /// <summary>It burns 120 MMBtu over two hours, and the instruction comes after the first half hour.</summary>
    public static StartupClaim Start =>
        new(
            "S",
            Unit: "U",
            Submitted: Sent,
            Verified: Sent,
            InstructionAt: Minute(30),
            FirstFireAt: Minute(0),
            LastSynchronizedAt: null,
            SynchronizedAt: Minute(120),
            FuelMmbtu: Many(120),
            GasPrice: null,
            RmrCost: Money.Zero
        );

    /// <summary>Counted from first fire, on 2 August.</summary>
    public static Instant Minute(int minutes) => Instant.FromUtc(2001, 8, 2, 17, 0) + Duration.FromMinutes(minutes);

    public static Judgement Judge(Claim claim) => Assert.Single(JudgeAll(claim));

    /// <summary>The claim OLD, which cites the statement "old" for U's July, was verified before.</summary>
    public static IReadOnlyList<Judgement> JudgeAll(params Claim[] claims)
    {
        Resource[] units =
        [
            GasUnit("U", owner: "Own"),
            GasUnit("BARE", owner: "Bare"),
            GasUnit("LOW", owner: "Low") with
            {
                StartupMinutes = Many(60),
            },
            GasUnit("FREE", owner: "Own") with
            {
                MustOffer = false,
            },
        ];
        GasPrice[] proxies =
        [
            new(Day("2001-08-03"), Price: Many(99), NoxPrice: null),
            new(Day("2001-08-02"), Price: Many(4), NoxPrice: null),
            new(Day("2001-07-30"), Price: Many(98), NoxPrice: null),
            new(Day("2001-07-01"), Price: null, NoxPrice: Many(1)),
        ];

        // Own's portfolio averages (10 × 4 + 30 × 8) / 40 = 7, and Low's 3. Bare's has no volume.
        GasTransaction[] portfolios =
        [
            new("1", "Own", Day("2001-08-01"), Mmbtu: Many(10), Price: Many(4)),
            new("2", "Own", Day("2001-08-31"), Mmbtu: Many(30), Price: Many(8)),
            new("3", "Low", Day("2001-08-01"), Mmbtu: Many(1), Price: Many(3)),
            new("4", "Bare", Day("2001-08-01"), Mmbtu: Many(0), Price: Many(9)),
        ];
        var accepted = new Dictionary<string, string> { ["U\n2001-07\nOLD"] = "OLD" };
        return ClaimRules.Judge(claims, accepted, new ClaimFacts(new Tariff([]), units, proxies, portfolios));
    }
}

/// <summary>The figures of a judgement.</summary>
internal sealed record ClaimOutcome(decimal Payable = 0, Rejection? Rejected = null, bool IsHeld = false)
{
    public static ClaimOutcome Of(Judgement claim) =>
        new(claim.Payable.ToDecimal(), claim.Rejection, IsHeld: claim.HeldFor is not null);
}
