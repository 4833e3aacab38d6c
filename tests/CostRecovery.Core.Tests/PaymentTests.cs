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
            ["1 E-1 30.00", "2 E-2 66.67", "3 E-3 33.33", "4 E-4 0.00"],
            run.Lines.Select(line => $"{line.Line} {line.Claim} {line.Amount}")
        );
        Assert.Equal((Usd(130), Usd(380), Usd(130)), (run.Funds, run.Owed, run.Total));
        Assert.Equal(
            ["E-2 EM-ADV-000005", "E-1 EM-ADV-000006", "E-3 EM-ADV-000006"],
            payments.Select(payment => $"{payment.Claim} {payment.Advice}")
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
            market.Pay(run.Date, 0)[0],
        ]);
    }

    [Theory]
    [InlineData(330, null, 0, null)]
    [InlineData(329.99, null, 0, "it pays 330.00, but the funds have fallen to 329.99")]
    [InlineData(330, "E-3 2001-09", 90, "90.00 is now outstanding on E-3, not 100.00")]
    [InlineData(330, "E-4 2001-10", 40, null)]
    [InlineData(330, "N 2001-10", 5, null)]
    [InlineData(335, "N 2001-09", 5, null)]
    [InlineData(
        334.99,
        "N 2001-09",
        5,
        "claim N, submitted in 2001-09, has since been verified or reopened, and has a right to these funds"
    )]
    [InlineData(
        999,
        "N 2001-08",
        5,
        "claim N, submitted in 2001-08, has since been verified or reopened, and has a right to these funds"
    )]
    [InlineData(
        999,
        "MK 2001-08",
        5,
        "advice MK, for 2001-08, has since been issued or reopened, and has a right to these funds"
    )]
    public void A_prepared_run_is_stale_once_somebody_would_lose_by_it(
        decimal funds,
        string? since,
        decimal outstanding,
        string? why
    )
    {
        OwedClaim[] news = since?.Split(' ') is [var id, var month] ? [Claim(id, "A", month, outstanding)] : [];
        var run = Prepare(Holding((Account.Cash, 330)), news is [{ Claim: "MK" }] ? Book.Market : Book.Emissions);
        Assert.Equal(
            why,
            PaymentRules.WhyStale(run, Holding((Account.Cash, funds)), [.. news.UnionBy(Owed, claim => claim.Claim)])
        );
    }

    [Fact]
    public void A_share_short_of_the_whole_never_reads_as_all() =>
        Assert.Equal("99.99%", PaymentRules.Percent(Usd(99_999), Usd(100_000)));

    private static OwedClaim Claim(string id, string payee, string month, decimal dollars) =>
        new(id, payee, Month(month), Usd(dollars));

    private static PaymentRun Prepare(Position position, Book book = Book.Emissions) =>
        PaymentRules.Prepare(book, "RUN", Month("2001-08"), Day("2001-11-01"), "clerk", position, Owed);
}
