using static CostRecovery.Core.Tests.CorrectionRecords;

namespace CostRecovery.Core.Tests;

public class WindUpTests
{
    private static DoneStep[] BilledThroughAugust =>
        [
            Did(StepKind.Billing, "2001-07", "2001-09-21"),
            Did(StepKind.Billing, "2001-08", "2001-10-24"),
            Did(StepKind.RateNotice, "2001-08", "2001-07-22"),
        ];

    [Fact]
    public void A_trust_may_end_with_the_last_month_that_it_billed()
    {
        var plan = Begin("2001-08", BilledThroughAugust);

        Assert.Equal("2001-08", plan.Subject);
        Assert.Empty(plan.Lines);
    }

    [Theory]
    [InlineData("2001-07", "it has already billed 2001-08")]
    [InlineData("2001-09", "2001-09 is not billed yet")]
    [InlineData("2001-10", "2001-09 is not billed yet")]
    public void A_trust_may_not_end_with_an_earlier_month_or_a_later_one(string lastMonth, string why) =>
        Assert.Equal(
            $"The emissions trust cannot end with {lastMonth}: {why}.",
            Refusal.Of(() => Begin(lastMonth, BilledThroughAugust))
        );

    [Fact]
    public void A_trust_may_not_end_before_it_has_billed_anything() =>
        Assert.Equal(
            "The emissions trust cannot end with 2001-06: it has billed no month.",
            Refusal.Of(() => Begin("2001-06", []))
        );

    [Fact]
    public void Cash_and_credits_alone_are_no_obstacle() =>
        Assert.Empty(Obstacles(Holding((Account.Cash, 80), (Account.Receivable("A"), -80))));

    [Fact]
    public void Work_that_is_left_is_named() =>
        Assert.Equal(
            [
                "bill its last corrections and adjustments, by doing the due steps",
                "decide its open claims (2)",
                "match its open bank entries (3)",
            ],
            WindUp.Obstacles(
                Holding(),
                hasLeftovers: true,
                undecidedClaims: 2,
                unmatchedEntries: 3,
                inOtherAccounts: Money.Zero
            )
        );

    [Fact]
    public void Debts_either_way_must_be_settled_and_a_shortfall_billed()
    {
        // It owes 300 + 20, and has 100 with 70 to come: 150 short.
        var position = Holding(
            (Account.Cash, 100),
            (Account.Receivable("A"), 70),
            (Account.Receivable("B"), -20),
            (Account.ClaimsPayable("C"), -300)
        );

        Assert.Equal(
            [
                "collect or write off the 70.00 that SCs owe",
                "pay the 300.00 owed on claims",
                "bill the 150.00 that it is short, by adjustments",
            ],
            Obstacles(position)
        );
    }

    [Theory]
    [InlineData(AccountKind.Suspense, -5)]
    [InlineData(AccountKind.Commingled, -5)]
    [InlineData(AccountKind.Unexplained, 5)]
    public void Suspense_and_commingled_money_must_be_cleared(AccountKind account, decimal balance) =>
        Assert.Equal(
            ["clear what is in suspense or commingled"],
            Obstacles(Holding((Account.Cash, 50), (new(account), balance)))
        );

    [Fact]
    public void Its_money_in_another_books_account_must_be_cleared() =>
        Assert.Equal(["clear what is in suspense or commingled"], Obstacles(Holding(), inOtherAccounts: 5));

    [Fact]
    public void Each_SC_gets_its_credit_and_a_share_of_the_surplus_by_what_it_was_charged()
    {
        // 130 - 30 of credits leaves 100: two thirds to A and one third to B. C was charged nothing.
        var entry = Approve(SurplusOf130(), MendKind.ReturnSurplus, payoutsIssued: 4);

        Assert.Equal(
            [
                new Payout(Line: 1, "A", "EM-REF-000005", Share: 66.67m, Credit: 0.00m),
                new Payout(Line: 2, "B", "EM-REF-000006", Share: 33.33m, Credit: 10.00m),
                new Payout(Line: 3, "C", "EM-REF-000007", Share: 0.00m, Credit: 20.00m),
            ],
            entry.Lines.Select(Payout.Of)
        );
        Assert.Equal(new Debits(Cash: -130.00m, Receivable: 30.00m, Surplus: 100.00m), Debits.Of(entry));
        Assert.All(entry.Lines, line => Assert.Equal("MND-1", line.Mend));
    }

    [Fact]
    public void Without_a_surplus_only_credits_are_returned_even_if_nobody_was_charged()
    {
        var plan = ReturnSurplus(Holding((Account.Cash, 20), (Account.Receivable("C"), -20)));
        Assert.Equal(new Debits(Cash: -20.00m, Receivable: 20.00m), Debits.Of(Approve(plan, MendKind.ReturnSurplus)));
    }

    [Fact]
    public void A_surplus_cannot_be_shared_if_nobody_was_charged() =>
        Assert.Equal(
            "No SC was charged anything, so the surplus of 20.00 cannot be shared by charges. "
                + "Credit it to SCs by adjustments.",
            Refusal.Of(() => ReturnSurplus(Holding((Account.Cash, 20)), ("A", 0), ("B", -5)))
        );

    [Fact]
    public void Each_step_of_winding_up_has_its_entry_and_workings()
    {
        DoneStep[] withLaterRates =
        [
            .. BilledThroughAugust,
            Did(StepKind.RateNotice, "2001-10", "2001-09-21"),
            Did(StepKind.RateNotice, "2001-09", "2001-08-22"),
        ];
        Approved.Match([
            .. Wording(Begin("2001-08", BilledThroughAugust), MendKind.WindUp),
            .. Wording(Begin("2001-08", withLaterRates), MendKind.WindUp),
            .. Wording(SurplusOf130(), MendKind.ReturnSurplus),
        ]);
    }

    private static MendPlan Begin(string lastMonth, DoneStep[] done)
    {
        var forecast = new Forecast([Expect("2001-07", cost: 1, interest: 0, mwh: 1)]);
        var progress = new Progress(done, IsLive: true, WorkedThrough: null, PendingRun: null, Opening: null);
        var agenda = new TrustAgenda(
            Book.Emissions,
            Weekdays,
            forecast,
            progress,
            hasDemand: _ => true,
            windingUp: null
        );
        return WindUp.Begin(Trust.Emissions, Month(lastMonth), agenda);
    }

    private static IEnumerable<string> Obstacles(Position position, decimal inOtherAccounts = 0) =>
        WindUp.Obstacles(position, hasLeftovers: false, undecidedClaims: 0, unmatchedEntries: 0, Usd(inOtherAccounts));

    private static MendPlan SurplusOf130()
    {
        var position = Holding(
            (Account.Cash, 130),
            (Account.Receivable("C"), -20),
            (Account.Receivable("B"), -10),
            (Account.Receivable("D"), 0)
        );
        return ReturnSurplus(position, ("B", 1000), ("A", 2000), ("D", -5));
    }

    private static MendPlan ReturnSurplus(Position position, params (string Sc, decimal Dollars)[] charged) =>
        WindUp.ReturnSurplus(
            Trust.Emissions,
            position,
            charged.ToDictionary(each => each.Sc, each => Usd(each.Dollars))
        );

    private sealed record Payout(int Line, string Sc, string? Number, decimal Share, decimal Credit)
    {
        public static Payout Of(MendLine line) =>
            new(line.Line, line.Sc, line.Payout, line.Surplus.ToDecimal(), line.Receivable.ToDecimal());
    }
}
