namespace CostRecovery.Core.Tests;

public class ClaimTests
{
    private static readonly LocalDate Sent = Day("2001-08-20");
    private static readonly Instant Fire = Instant.FromUtc(2001, 8, 2, 17, 0);
    private static readonly EmissionsClaim Fees = new(
        "E",
        "U",
        Month("2001-07"),
        Sent,
        Sent,
        Usd(1000),
        Usd(100),
        Usd(200),
        Many(1),
        Many(3),
        "aq-1"
    );

    // It burns 120 MMBtu over two hours, and the instruction comes after the first half hour.
    private static readonly StartupClaim Start = new(
        "S",
        "U",
        Sent,
        Sent,
        After(30),
        Fire,
        null,
        After(120),
        Many(120),
        null,
        Money.Zero
    );

    [Fact]
    public void Emissions_costs_are_paid_for_the_dispatched_share()
    {
        var judged = Judge(
            Fees,
            Fees with
            {
                Id = "E2",
                Evidence = "AQ-1",
            },
            Fees with
            {
                Id = "E3",
                Evidence = "aq-1",
                Month = Month("2001-06"),
            },
            Fees with
            {
                Id = "E4",
                Month = Month("2001-05"),
            },
            Fees with
            {
                Id = "E5",
                DispatchedMwh = default,
            },
            Fees with
            {
                Id = "E6",
                Evidence = null,
            },
            Fees with
            {
                Id = "E7",
                Unit = "FREE",
            },
            Fees with
            {
                Id = "E8",
                Unit = "NONE",
            },
            Fees with
            {
                Id = "E9",
                Unit = "NONE",
            },
            Fees with
            {
                Id = "F",
                Evidence = "old",
            },
            Fees with
            {
                Id = "Z",
                Evidence = "x",
                Submitted = Sent.PlusDays(-1),
            }
        );

        Assert.Equal(
            [
                "Z 233.33",
                "E 233.33",
                "E2 duplicate",
                "E3 233.33",
                "E4 before-start",
                "E5 no-dispatch",
                "E6 no-evidence",
                "E7 not-must-offer",
                "E8 held",
                "E9 held",
                "F duplicate",
            ],
            judged.Select(Short)
        );
        Assert.Equal(Usd(466.67m), Judge(Fees with { DispatchedMwh = Many(2) })[0].Payable);
        Approved.Match(judged.SelectMany(claim => new object[] { claim, claim.Workings }));
    }

    [Fact]
    public void Start_up_fuel_is_paid_for_its_eligible_minutes_at_the_allowed_price()
    {
        // The proxy is 4. The portfolio of the owner Own averages (10 × 4 + 30 × 8) / 40 = 7, and that of Low averages 3.
        StartupClaim[] claims =
        [
            Start,
            Start with
            {
                GasPrice = Many(3),
            },
            Start with
            {
                GasPrice = Many(4),
                Unit = "BARE",
            },
            Start with
            {
                GasPrice = Many(6),
            },
            Start with
            {
                GasPrice = Many(9),
            },
            Start with
            {
                GasPrice = Many(9),
                Unit = "LOW",
            },
            Start with
            {
                GasPrice = Many(5),
                Unit = "BARE",
            },
            Start with
            {
                LastSynchronizedAt = After(100),
            },
            Start with
            {
                InstructionAt = After(-5),
            },
            Start with
            {
                RmrCost = Usd(60),
            },
            Start with
            {
                RmrCost = Usd(999),
            },
            Start with
            {
                InstructionAt = null,
            },
            Start with
            {
                InstructionAt = After(120),
            },
            On("2001-07-01"),
            On("2001-06-21"),
            On("2001-06-20"),
        ];
        var judged = claims.Select(claim => Judge(claim)[0]).ToList();

        Assert.Equal(
            [
                "360.00",
                "270.00",
                "360.00",
                "540.00",
                "630.00",
                "240.00",
                "no-portfolio",
                "80.00",
                "480.00",
                "300.00",
                "0.00",
                "no-dispatch",
                "no-dispatch",
                "held",
                "held",
                "before-start",
            ],
            judged.Select(claim => Short(claim)[2..])
        );
        Assert.Equal(["S 360.00", "T duplicate"], Judge(Start, Start with { Id = "T" }).Select(Short));
        Approved.Match(judged.Select(claim => claim.Workings).Append<object>(judged[0]));
    }

    [Fact]
    public void No_claim_is_paid_where_the_trusts_never_begin() =>
        Assert.Equal(
            Rejection.BeforeStart,
            ClaimRules
                .Judge(
                    [Fees],
                    new Dictionary<string, string>(),
                    new ClaimFacts(
                        new Tariff([new(Day("2000-01-01"), "trust_charges", default)]),
                        [Unit("U", "Own")],
                        [],
                        []
                    )
                )[0]
                .Rejection
        );

    [Fact]
    public void People_may_allow_less_reject_or_withdraw()
    {
        var (open, day) = (Judge(Fees with { Verified = null })[0], Day("2001-09-01"));
        var held = Judge(Fees with { Unit = "NONE" })[0];
        Judgement[] decided =
        [
            open.VerifiedOn(day),
            open.VerifiedFor(day, Usd(200), "one fee is a fine"),
            held.RejectedOn(day, "no such unit"),
            open.WithdrawnOn(day),
        ];

        Assert.Equal(
            [false, true, true, false],
            new[] { -0.01m, 0, 233.33m, 233.34m }.Select(amount => open.MayBeVerifiedFor(Usd(amount)))
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => open.VerifiedFor(day, Usd(234), ""));
        Assert.Equal("Claim E is not verified.", Assert.Throws<InvalidOperationException>(open.ToEntry).Message);
        Assert.Equal(
            [false, false, true, true, true, true],
            decided.Prepend(held).Prepend(open).Select(claim => claim.IsFinal)
        );
        Assert.Equal(
            ["submitted", "held", "verified", "verified", "rejected", "withdrawn"],
            decided.Prepend(held).Prepend(open).Select(claim => claim.Status(Money.Zero).Code())
        );
        Assert.Equal(
            (ClaimStatus.PartPaid, ClaimStatus.Paid),
            (decided[1].Status(Usd(199.99m)), decided[1].Status(Usd(200)))
        );
        Approved.Match(
            decided
                .SelectMany(claim => new object?[] { claim.Outcome, claim.Why, claim, claim.Workings })
                .Append(held.Why)
        );
    }

    [Fact]
    public void A_claim_from_before_a_cutover_keeps_its_cost_from_being_claimed_again()
    {
        var old = new OpeningClaim(
            "OLD",
            Book.Emissions,
            "U",
            Fees.Month,
            Sent,
            Usd(90),
            Usd(30),
            "AQ-1",
            Start.SynchronizedAt,
            "A",
            "Own",
            Day("2001-09-25")
        );
        OpeningClaim[] olds =
        [
            old,
            old with
            {
                Book = Book.Startup,
            },
            old with
            {
                Evidence = null,
            },
            old with
            {
                Book = Book.Startup,
                SynchronizedAt = null,
            },
        ];

        Assert.Equal(
            [Judge(Fees)[0].DuplicateKey, Judge(Start)[0].DuplicateKey, "\nOLD", "\nOLD"],
            olds.Select(claim => claim.Judgement().DuplicateKey)
        );
        Approved.Match([old, old.Judgement(), old.Judgement().Workings]);
    }

    [Fact]
    public void Signs_of_a_cost_claimed_twice_are_warned_of()
    {
        Assert.Equal(
            [false, true, false, true],
            new Claim[]
            {
                Fees with
                {
                    Submitted = Day("2001-07-01"),
                },
                Fees with
                {
                    Submitted = Day("2001-06-30"),
                },
                Start with
                {
                    Submitted = Day("2001-08-02"),
                },
                Start with
                {
                    Submitted = Day("2001-08-01"),
                },
            }.Select(claim => claim.IsSubmittedBeforeItsCost)
        );
        Assert.Empty(
            Warnings
                .OfClaim(Fees, [], hasFile: true)
                .Concat(Warnings.OfClaim(Fees with { Evidence = null }, [], hasFile: false))
        );
        Approved.Match([
            .. Warnings.OfClaim(Fees with { Month = Month("2001-06") }, ["E-2", "E-1"], hasFile: false),
            .. Warnings.OfClaim(
                Start,
                [
                    Start,
                    Start with
                    {
                        Id = "OVER",
                    },
                    Start with
                    {
                        Id = "BEFORE",
                        FirstFireAt = After(-9),
                        SynchronizedAt = Fire,
                    },
                    Start with
                    {
                        Id = "AFTER",
                        FirstFireAt = After(120),
                        SynchronizedAt = After(130),
                    },
                ]
            ),
        ]);
    }

    private static Instant After(int minutes) => Fire + Duration.FromMinutes(minutes);

    private static StartupClaim On(string day)
    {
        var back = Duration.FromDays(Period.DaysBetween(Day(day), Day("2001-08-02")));
        return Start with
        {
            InstructionAt = Start.InstructionAt - back,
            FirstFireAt = Fire - back,
            SynchronizedAt = Start.SynchronizedAt - back,
        };
    }

    private static string Short(Judgement claim) =>
        $"{claim.Claim} {claim.Rejection?.Code() ?? (claim.HeldFor is null ? $"{claim.Payable}" : "held")}";

    private static Resource Unit(string id, string owner) =>
        new(
            id,
            null,
            id,
            "A",
            owner,
            "NP15",
            default,
            Fuel.Gas,
            true,
            true,
            default,
            Many(9),
            null,
            false,
            null,
            false
        );

    private static IReadOnlyList<Judgement> Judge(params Claim[] claims) =>
        ClaimRules.Judge(
            claims,
            new Dictionary<string, string> { ["U\n2001-07\nOLD"] = "OLD" },
            new ClaimFacts(
                new Tariff([]),
                [
                    Unit("U", "Own"),
                    Unit("BARE", "Bare"),
                    Unit("LOW", "Low") with
                    {
                        StartupMinutes = Many(60),
                    },
                    Unit("FREE", "Own") with
                    {
                        MustOffer = false,
                    },
                ],
                [
                    new(Day("2001-08-03"), Many(99), null),
                    new(Day("2001-08-02"), Many(4), null),
                    new(Day("2001-07-30"), Many(98), null),
                    new(Day("2001-07-01"), null, Many(1)),
                ],
                [
                    new("1", "Own", Day("2001-08-01"), Many(10), Many(4)),
                    new("2", "Own", Day("2001-08-31"), Many(30), Many(8)),
                    new("3", "Low", Day("2001-08-01"), Many(1), Many(3)),
                    new("4", "Bare", Day("2001-08-01"), default, Many(9)),
                ]
            )
        );
}
