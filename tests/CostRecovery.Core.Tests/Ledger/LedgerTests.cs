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
        Assert.Equal($"emissions:{entry.Head}", entry.Head.SealOf(Book.Emissions));
    }

    [Fact]
    public void An_entry_that_does_not_balance_is_never_chained()
    {
        var oneSided = Deposit.ToEntry() with { Postings = [new(Account.Cash, Usd(1))] };
        var refusal = Assert.Throws<InvalidOperationException>(() =>
            ChainedEntry.Append(ChainHead.Empty, oneSided, recorded: default, "clerk")
        );

        Assert.Equal("The entry for receipt R-1 does not balance.", refusal.Message);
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

        Assert.Equal(Usd(70 + 5), position.Receivable);
        Assert.Equal(Usd(100 + 1), position.Credits);
        Assert.Equal(Usd(300 + 20), position.Payable);
        Assert.Equal(Usd(40), position.Suspense);
        Assert.Equal(Usd(9), position.Commingled);
        Assert.Equal(Usd(1000 - 101 - 40 - 9), position.Funds);
    }

    [Fact]
    public void Funds_are_never_below_zero() =>
        Assert.Equal(Money.Zero, Holding((Account.Cash, 1), (Account.Receivable("C"), -100)).Funds);

    [Fact]
    public void An_accounts_balance_runs_from_its_opening_to_its_closing()
    {
        Movement Moved(int sequence, decimal dollars) => new(First, sequence, Source: default, "", Usd(dollars));
        var activity = new AccountActivity(Opening: Usd(10), [Moved(1, 5), Moved(2, -7)]);

        Assert.Equal([Usd(10 + 5), Usd(15 - 7)], activity.Running().Select(line => line.Balance));
        Assert.Equal(Usd(8), activity.Closing);
    }

    [Fact]
    public void Each_record_has_its_entry()
    {
        var debt = new OpeningInvoice(
            "OLD-1",
            Book.Emissions,
            "A",
            Month("2001-06"),
            Date: Day("2001-08-22"),
            DueDate: Day("2001-08-29"),
            Usd(70),
            Cutover: First
        );
        var standIn = debt.StandIn();
        var settled = debt with { Amount = Money.Zero };
        var advice = debt with { Book = Book.Market, Amount = Usd(-8) };

        Assert.Equal(debt.ToEntry().Source, standIn.StandsFor);
        Assert.Equal(Usd(70), standIn.AmountDue);
        Assert.Equal("Invoice", standIn.Title);
        Approved.Match([
            Deposit,
            Deposit.ToEntry().NotBefore(Day("2001-11-01")),
            new InterestCredit("I-1", First, Book.Startup, Usd(-2)),
            new Assignment(Book.Emissions, "R-1", Round: 2, "EM-INV-000001", First, Usd(3)),
            new ClosedPeriod(Book.Market, Month("2001-09"), First, BankBalance: Usd(4), Cash: Usd(5)),
            new Opening(Book.Emissions, First, Cash: Usd(6), BilledThrough: Month("2001-07"), Recovery: Usd(-7)),
            debt,
            standIn.Lines[0],
            settled,
            advice,
            new OpeningAccount(Book.Emissions, "A", Credit: Usd(9), Charged: Usd(10), First),
            new OpeningAccount(Book.Emissions, "A", Credit: Money.Zero, Charged: Usd(10), First),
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
        object[] NamesIn(Book book) => [string.Join(' ', series.Select(of => of(book).Number(7))), BookTerms.Of(book)];

        Approved.Match([
            .. Enum.GetValues<AccountKind>().Select(kind => new Account(kind).Name),
            Series.MarketAdvices.Number(1),
            Series.Settlements.Number(22),
            Series.PayeeAccounts.Number(333),
            .. Enum.GetValues<Book>().SelectMany(NamesIn),
            .. Trust.Both,
        ]);
    }
}
