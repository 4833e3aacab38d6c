using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

public class CashBookTests
{
    private static BankEntry Deposit => Entry("E-1", Oct(8), 100);

    private static BankStatement Week =>
        Statement("S-2", Oct(8), Oct(12), opening: 0, Deposit, Entry("E-2", Oct(9), 40));

    [Theory]
    [InlineData(null, 8)]
    [InlineData(5, 8)]
    [InlineData(8, 9)]
    public void Reconciling_starts_with_the_statements_or_on_the_day_after_a_later_cutover(int? cutover, int start) =>
        Assert.Equal(Oct(start), BookOf(History(Week), cutover: cutover is { } day ? Oct(day) : null).Start);

    [Fact]
    public void Without_statements_there_is_no_start()
    {
        var book = BookOf(History(), cutover: Oct(1));

        Assert.Null(book.Start);
        Assert.Empty(book.Entries);
    }

    [Fact]
    public void Entries_up_to_the_cutover_are_the_earlier_offices() =>
        Assert.Equal("E-2", Assert.Single(BookOf(History(Week), cutover: Oct(8)).Entries).Number);

    [Fact]
    public void What_is_open_is_the_amount_less_its_matches()
    {
        var receipt = Received("R-1", "A", Oct(8), 90);
        var booked = Matched(Deposit, receipt) with { Amount = Usd(60) };
        var inSuspense = HeldAs(MatchKind.Suspense, Deposit) with { Amount = Usd(15), Item = receipt.Key };
        var book = BookOf(History(Week), [receipt], [booked, inSuspense]);

        Assert.Equal(Usd(100 - 60 - 15), book.OpenOn(Deposit));
        Assert.Equal(Usd(90 - 60), book.OpenOn(receipt));
    }

    [Fact]
    public void An_entry_is_matched_once_nothing_is_open_on_it()
    {
        var book = BookOf(History(Week), matches: [HeldAs(MatchKind.Suspense, Deposit)]);
        Assert.Equal("E-2", Assert.Single(book.Unmatched).Number);
    }

    [Fact]
    public void An_item_is_reversed_by_the_one_that_takes_it_back()
    {
        var receipt = Received("R-1", "A", Oct(8), 90);
        var reversal = ReversalOf(receipt, Oct(9));
        var book = BookOf(History(), [receipt, reversal]);

        Assert.True(book.IsReversed(receipt));
        Assert.False(book.IsReversed(reversal));
    }

    [Fact]
    public void A_statement_is_withdrawn_with_the_others_of_its_file_and_moves_no_money()
    {
        var sameFile = Statement("S-3", Oct(12), Oct(19), opening: 140, Entry("E-3", Oct(15), 1)) with
        {
            Sha256 = Week.Sha256,
        };
        var otherFile = Statement("S-4", Oct(22), Oct(26), opening: 141);

        var plan = BookOf(History(Week, sameFile, otherFile)).Withdraw(Week, firstOpenDay: Oct(8));

        Assert.Equal([new(Mended.Statement, "S-2", Sc: ""), new MendLine(Mended.Statement, "S-3", Sc: "")], plan.Lines);
        Assert.Equal(Money.Zero, plan.Amount);
        Approved.Match([plan.Subject, plan.Description, new Workings(plan.Steps)]);
    }

    [Fact]
    public void A_statement_that_begins_in_a_closed_month_stays() =>
        Assert.Equal(
            "S-2 cannot be withdrawn: a closed month rests on it.",
            Refusal.Of(() => BookOf(History(Week)).Withdraw(Week, firstOpenDay: Oct(9)))
        );

    [Fact]
    public void A_statement_with_a_matched_entry_stays()
    {
        var book = BookOf(History(Week), matches: [HeldAs(MatchKind.Suspense, Deposit)]);
        Assert.Equal(
            "S-2 cannot be withdrawn: E-1 is matched, so undo that first.",
            Refusal.Of(() => book.Withdraw(Week, Oct(1)))
        );
    }

    [Theory]
    [InlineData(1, 8)]
    [InlineData(12, 19)]
    public void A_statement_stays_while_a_later_one_shares_a_day_with_it(int first, int last)
    {
        var book = BookOf(History(Week, Statement("S-3", Oct(first), Oct(last), opening: 0)));
        Assert.Equal(
            "S-2 cannot be withdrawn: S-3 overlaps it and came later, so withdraw that first.",
            Refusal.Of(() => book.Withdraw(Week, Oct(1)))
        );
    }

    [Theory]
    [InlineData("S-1", 8, 12)]
    [InlineData("S-3", 1, 7)]
    [InlineData("S-3", 13, 19)]
    public void A_statement_that_came_earlier_or_shares_no_day_is_not_in_the_way(string number, int first, int last)
    {
        var book = BookOf(History(Week, Statement(number, Oct(first), Oct(last), opening: 0)));
        Assert.Equal("S-2", Assert.Single(book.Withdraw(Week, Oct(1)).Lines).Item);
    }
}
