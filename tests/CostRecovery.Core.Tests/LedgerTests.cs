namespace CostRecovery.Core.Tests;

public class LedgerTests
{
    private static readonly LocalDate First = Day("2001-10-01");
    private static readonly Receipt Deposit = new("R-1", First, Book.Emissions, "ALDR", Usd(15000));

    // The expected hash was worked out apart from the product, from the layout in docs/ledger.md.
    [Fact]
    public void The_hash_layout_is_fixed()
    {
        var entry = ChainedEntry.Append(
            ChainHead.Empty,
            Deposit.ToEntry(),
            Instant.FromUnixTimeSeconds(1_000_000_000),
            "clerk"
        );
        Assert.Equal("1:069508a6a62e9a1bc50fb998a9fb91178da93d94112cfb6b58e67b7806470241", entry.Head.ToString());
        Assert.Equal(
            "The entry for receipt R-1 does not balance.",
            Assert
                .Throws<InvalidOperationException>(() =>
                    ChainedEntry.Append(
                        entry.Head,
                        Deposit.ToEntry() with
                        {
                            Postings = [new(Account.Cash, Usd(1))],
                        },
                        default,
                        "clerk"
                    )
                )
                .Message
        );
    }

    [Fact]
    public void An_entry_is_the_same_whatever_its_words_and_moves_only_out_of_a_closed_month()
    {
        var entry = Deposit.ToEntry();
        Assert.True(entry.HasContentOf(entry with { Description = "other" }));
        Assert.All(
            [entry with { Date = First.PlusDays(1) }, entry with { SourceDigest = "x" }, entry with { Postings = [] }],
            other => Assert.False(entry.HasContentOf(other))
        );
        Assert.Same(entry, entry.NotBefore(First));
        Assert.Equal(Day("2001-11-01"), entry.NotBefore(Day("2001-11-01")).Date);
    }

    [Fact]
    public void Funds_are_cash_less_what_is_held_for_others()
    {
        var position = Holding(
            (Account.Cash, 1000),
            (Account.Receivable("A"), 70),
            (Account.Receivable("B"), 5),
            (Account.Receivable("C"), -100),
            (Account.Receivable("D"), -1),
            (Account.ClaimsPayable("A"), -300),
            (Account.Payable(Book.Market, "A"), -20),
            (new(AccountKind.Suspense), -40),
            (new(AccountKind.Commingled), -9)
        );

        Assert.Equal(
            [Usd(75), Usd(101), Usd(320), Usd(40), Usd(9), Usd(850)],
            [
                position.Receivable,
                position.Credits,
                position.Payable,
                position.Suspense,
                position.Commingled,
                position.Funds,
            ]
        );
        Assert.Equal(Money.Zero, Holding((Account.Cash, 1), (Account.Receivable("C"), -100)).Funds);
    }

    [Fact]
    public void An_accounts_balance_runs_from_its_opening_to_its_closing()
    {
        var activity = new AccountActivity(
            Usd(10),
            [new(First, 1, default, "", Usd(5)), new(First, 2, default, "", Usd(-7))]
        );
        Assert.Equal(
            [Usd(15), Usd(8), Usd(8)],
            activity.Running().Select(line => line.Balance).Append(activity.Closing)
        );
    }

    [Fact]
    public void Each_record_has_its_entry()
    {
        var debt = new OpeningInvoice(
            "OLD-1",
            Book.Emissions,
            "A",
            Month("2001-06"),
            Day("2001-08-22"),
            Day("2001-08-29"),
            Usd(70),
            First
        );
        var standIn = debt.StandIn();
        Assert.Equal(
            (debt.ToEntry().Source, Usd(70), "Invoice"),
            (standIn.StandsFor, standIn.AmountDue, standIn.Title)
        );
        Approved.Match([
            Deposit,
            Deposit.ToEntry().NotBefore(Day("2001-11-01")),
            new InterestCredit("I-1", First, Book.Startup, Usd(-2)),
            new Assignment(Book.Emissions, "R-1", 2, "EM-INV-000001", First, Usd(3)),
            new ClosedPeriod(Book.Market, Month("2001-09"), First, Usd(4), Usd(5)),
            new Opening(Book.Emissions, First, Usd(6), Month("2001-07"), Usd(-7)),
            debt,
            standIn.Lines[0],
            debt with
            {
                Amount = Money.Zero,
            },
            debt with
            {
                Book = Book.Market,
                Amount = Usd(-8),
            },
            new OpeningAccount(Book.Emissions, "A", Usd(9), Usd(10), First),
            new OpeningAccount(Book.Emissions, "A", Money.Zero, Usd(10), First),
        ]);
    }

    [Fact]
    public void Accounts_series_and_sections_have_their_names()
    {
        Assert.Equal(
            "No account is of kind 99.",
            Assert.Throws<InvalidOperationException>(() => new Account((AccountKind)99).Name).Message
        );
        Func<Book, Series>[] series =
        [
            Series.Invoices,
            Series.PaymentRuns,
            Series.Advices,
            Series.Claims,
            Series.Mends,
            Series.Refunds,
            Series.Statements,
            Series.BankEntries,
        ];
        Approved.Match([
            .. Enum.GetValues<AccountKind>().Select(kind => new Account(kind).Name),
            Series.MarketAdvices.Number(1),
            Series.Settlements.Number(22),
            Series.PayeeAccounts.Number(333),
            .. Enum.GetValues<Book>()
                .SelectMany(book =>
                    new object[] { string.Join(' ', series.Select(of => of(book).Number(7))), BookTerms.Of(book) }
                ),
            .. Trust.Both,
        ]);
    }
}
