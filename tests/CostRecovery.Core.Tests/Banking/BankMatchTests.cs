using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

public class BankMatchTests
{
    private static BankEntry Deposit => Entry("E-1", Oct(2), 100);

    private static BankMatch InSuspense => HeldAs(MatchKind.Suspense, Deposit);

    private static BankMatch Booked => Matched(Deposit, Received("R-1", "A", Oct(2), 100));

    [Fact]
    public void A_match_to_what_is_in_the_ledger_posts_nothing() => Assert.Empty(Booked.ToEntry().Postings);

    [Fact]
    public void An_unidentified_deposit_is_cash_in_suspense() =>
        Assert.Equal(new Debits(Cash: 100.00m, Suspense: -100.00m), Debits.Of(InSuspense));

    [Fact]
    public void An_unidentified_debit_has_an_account_of_its_own() =>
        Assert.Equal(
            new Debits(Cash: -40.00m, Unexplained: 40.00m),
            Debits.Of(HeldAs(MatchKind.Unexplained, Entry("E-2", Oct(2), -40)))
        );

    [Fact]
    public void Another_books_money_is_commingled_cash() =>
        Assert.Equal(new Debits(Cash: 100.00m, Commingled: -100.00m), Debits.Of(Commingled(Deposit)));

    [Fact]
    public void Undoing_a_match_takes_back_what_it_held() =>
        Assert.Equal(new Debits(Cash: -100.00m, Suspense: 100.00m), Debits.Of(InSuspense.Undo("the payer is known")));

    [Fact]
    public void Booked_parts_and_transfers_hold_nothing() =>
        Assert.Empty(Held.Among([Booked, Transfer(Book.Emissions, -100)]));

    [Fact]
    public void Suspense_is_open_until_all_of_it_is_sent_on()
    {
        var whole = Assert.Single(Held.Among([InSuspense]));
        var part = Assert.Single(
            Held.Among([InSuspense with { Note = "payer unknown" }, Transfer(Book.Emissions, -30)])
        );
        var none = Assert.Single(Held.Among([InSuspense, Transfer(Book.Emissions, -100)]));

        Assert.Equal("In suspense", $"{whole}");
        Assert.Equal("In suspense, 70.00 of it still: payer unknown", $"{part}");
        Assert.True(part.IsOpen);
        Assert.False(none.IsOpen);
    }

    [Fact]
    public void Commingled_money_must_both_leave_this_account_and_reach_its_own()
    {
        var held = Assert.Single(
            Held.Among([Commingled(Deposit), Transfer(Book.Emissions, -30), Transfer(Book.Startup, 10)])
        );

        Assert.Equal(Usd(-100 + 30), held.DueIn(Book.Emissions));
        Assert.Equal(Usd(100 - 10), held.DueIn(Book.Startup));
        Assert.Equal(Money.Zero, held.DueIn(Book.Market));
        Assert.Equal(
            "Commingled: A's money for the startup book. 70.00 is still to leave the emissions account, "
                + "and 90.00 is still to reach the startup account",
            $"{held}"
        );
    }

    [Theory]
    [InlineData(Book.Emissions, -100, "100.00 is still to reach the startup account")]
    [InlineData(Book.Startup, 100, "100.00 is still to leave the emissions account")]
    public void One_side_of_the_transfer_leaves_it_open(Book shownIn, decimal transferred, string rest)
    {
        var held = Assert.Single(Held.Among([Commingled(Deposit), Transfer(shownIn, transferred)]));

        Assert.True(held.IsOpen);
        Assert.Equal($"Commingled: A's money for the startup book. {rest}", $"{held}");
    }

    [Fact]
    public void Each_bank_record_has_its_entry()
    {
        var interest = Entry("E-2", Oct(3), 1.25m, "ref", "text") with { IsInterest = true };
        Approved.Match([
            Statement("S-1", Oct(1), Oct(5), opening: 10, Deposit, interest),
            Booked,
            InSuspense,
            Commingled(Deposit),
            Transfer(Book.Emissions, -100),
            Booked.Undo("the wrong receipt"),
            InSuspense.Undo("the payer is known"),
        ]);
    }

    [Theory]
    [InlineData("ALDR", null, "ALDR")]
    [InlineData("startup/ALDR", Book.Startup, "ALDR")]
    [InlineData("startup/A/B", Book.Startup, "A/B")]
    [InlineData("A/B", null, "A/B")]
    public void A_payer_may_be_named_with_the_book_that_it_meant(string name, Book? book, string sc) =>
        Assert.Equal((book, sc), new Part(Use.Sc, name).Payer);

    [Fact]
    public void Parts_are_written_as_a_clerk_types_them()
    {
        Part[] parts = [new(Use.Invoice, "EM-INV-000001", Usd(1234.5m)), new(Use.Suspense)];
        Assert.Equal("invoice:EM-INV-000001=1234.50 suspense", $"{new ProposedMatch(Deposit, parts, Why: "")}");
    }

    /// <summary>A movement in a book's account that clears the deposit.</summary>
    private static BankMatch Transfer(Book book, decimal dollars) =>
        HeldAs(MatchKind.Commingled, Entry("E-9", Oct(4), dollars)) with
        {
            Book = book,
            Clears = "E-1/1",
        };
}
