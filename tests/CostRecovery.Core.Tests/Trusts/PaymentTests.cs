namespace CostRecovery.Core.Tests;

public class PaymentTests
{
    private static readonly OwedClaim[] Owed =
    [
        Claim("E-4", "A", "2001-10", 50),
        Claim("E-3", "B", "2001-09", 100),
        Claim("E-2", "A", "2001-09", 200),
        Claim("E-1", "B", "2001-08", 30),
    ];

    [Fact]
    public void The_oldest_month_is_paid_in_full_and_the_next_pro_rata()
    {
        // 130 - 30 leaves 100 for September's 300: two thirds and one third.
        var run = Prepare(Holding((Account.Cash, 140), (Account.Receivable("C"), -10)));
        var payments = run.Pay(Day("2001-11-02"), advicesIssued: 4);

        Assert.Equal(
            [
                (Line: 1, Claim: "E-1", Amount: Usd(30.00m)),
                (Line: 2, Claim: "E-2", Amount: Usd(66.67m)),
                (Line: 3, Claim: "E-3", Amount: Usd(33.33m)),
                (Line: 4, Claim: "E-4", Amount: Usd(0.00m)),
            ],
            run.Lines.Select(line => (line.Line, line.Claim, line.Amount))
        );
        Assert.Equal(Usd(140 - 10), run.Funds);
        Assert.Equal(Usd(30 + 300 + 50), run.Owed);
        Assert.Equal(Usd(130), run.Total);
        Assert.Equal(
            [("E-2", "EM-ADV-000005"), ("E-1", "EM-ADV-000006"), ("E-3", "EM-ADV-000006")],
            payments.Select(payment => (payment.Claim, payment.Advice))
        );

        var market = Prepare(
            Holding((Account.Cash, 140), (new(AccountKind.Suspense), -7), (new(AccountKind.Commingled), -3)),
            Book.Market
        );
        Approved.Match([
            run,
            run.Workings,
            .. run.Lines.Select(line => line.Workings),
            .. payments,
            market.Workings,
            market.Lines[1].Workings,
            market.Pay(run.Date, advicesIssued: 0)[0],
        ]);
    }

    [Theory]
    [InlineData(330, null)]
    [InlineData(329.99, "it pays 330.00, but the funds have fallen to 329.99")]
    public void A_prepared_run_is_stale_once_the_funds_fall_short(decimal funds, string? why) =>
        Assert.Equal(why, WhyStale(funds, changed: []));

    [Fact]
    public void A_run_is_stale_once_a_claim_that_it_pays_has_changed() =>
        Assert.Equal(
            "90.00 is now outstanding on E-3, not 100.00",
            WhyStale(funds: 330, [Claim("E-3", "A", "2001-09", 90)])
        );

    [Fact]
    public void A_run_is_stale_once_a_claim_that_it_leaves_waiting_has_changed() =>
        Assert.StartsWith(
            "40.00 is now outstanding on E-4, not ",
            WhyStale(funds: 330, [Claim("E-4", "A", "2001-10", 40)]),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_new_claim_of_a_later_month_can_wait() =>
        Assert.Null(WhyStale(funds: 330, [Claim("N", "A", "2001-10", 5)]));

    [Fact]
    public void A_new_claim_of_the_last_month_paid_can_wait_if_the_funds_cover_it_too() =>
        Assert.Null(WhyStale(funds: 330 + 5, [Claim("N", "A", "2001-09", 5)]));

    [Theory]
    [InlineData("2001-09", 334.99)]
    [InlineData("2001-08", 999)]
    public void A_run_is_stale_once_a_new_claim_would_lose_by_waiting(string month, decimal funds) =>
        Assert.Equal(
            $"claim N, submitted in {month}, has since been verified or reopened, and has a right to these funds",
            WhyStale(funds, [Claim("N", "A", month, 5)])
        );

    [Fact]
    public void A_market_run_is_stale_once_a_new_advice_would_lose_by_waiting() =>
        Assert.Equal(
            "advice MK, for 2001-08, has since been issued or reopened, and has a right to these funds",
            WhyStale(funds: 999, [Claim("MK", "A", "2001-08", 5)], Book.Market)
        );

    [Fact]
    public void A_share_short_of_the_whole_never_reads_as_all() =>
        Assert.Equal("99.99%", PaymentRules.Percent(Usd(99_999), Usd(100_000)));

    private static OwedClaim Claim(string id, string payee, string month, decimal dollars) =>
        new(id, payee, Month(month), Usd(dollars));

    /// <summary>The run was prepared with 330, which pays August and September in full.</summary>
    private static string? WhyStale(decimal funds, OwedClaim[] changed, Book book = Book.Emissions)
    {
        var run = Prepare(Holding((Account.Cash, 330)), book);
        var owedNow = changed.UnionBy(Owed, claim => claim.Claim).ToList();
        return PaymentRules.WhyStale(run, Holding((Account.Cash, funds)), owedNow);
    }

    private static PaymentRun Prepare(Position position, Book book = Book.Emissions) =>
        PaymentRules.Prepare(book, "RUN", Month("2001-08"), Day("2001-11-01"), "clerk", position, Owed);
}
