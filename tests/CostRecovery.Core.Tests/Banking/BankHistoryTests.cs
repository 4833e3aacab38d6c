using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

public class BankHistoryTests
{
    // Monday to Friday: 100 + 30 - 10 = 120.
    private static BankStatement FirstWeek =>
        Statement("S-1", Oct(1), Oct(5), opening: 100, Entry("E-1", Oct(2), 30), Entry("E-2", Oct(5), -10));

    [Fact]
    public void Entries_are_in_the_order_of_their_dates_then_their_numbers()
    {
        var later = Statement("S-2", Oct(8), Oct(12), opening: 120, Entry("E-9", Oct(8), 1), Entry("E-0", Oct(8), 1));
        var history = History(later, FirstWeek);

        Assert.Equal(["E-1", "E-2", "E-0", "E-9"], history.Entries.Select(entry => entry.Number));
        Assert.Equal(Oct(1), history.First);
        Assert.Equal(Oct(12), history.Last);
    }

    [Fact]
    public void Without_statements_nothing_is_known()
    {
        Assert.Null(History().First);
        Assert.Null(History().Last);
        Assert.Null(History().BalanceOn(Oct(1)));
    }

    [Theory]
    [InlineData("2001-10-01", 100)]
    [InlineData("2001-10-02", 100 + 30)]
    [InlineData("2001-10-05", 100 + 30 - 10)]
    public void A_days_balance_is_the_opening_plus_the_entries_through_that_day(string day, decimal balance) =>
        Assert.Equal(Usd(balance), History(FirstWeek).BalanceOn(Day(day)));

    [Fact]
    public void The_first_opening_balance_is_that_of_the_evening_before_and_of_no_earlier_day()
    {
        Assert.Equal(Usd(100), History(FirstWeek).BalanceOn(Day("2001-09-30")));
        Assert.Null(History(FirstWeek).BalanceOn(Day("2001-09-29")));
    }

    [Fact]
    public void A_balance_comes_from_the_latest_statement_that_has_begun()
    {
        var history = History(FirstWeek, Statement("S-2", Oct(15), Oct(19), opening: 500));

        Assert.Equal(Usd(120), history.BalanceOn(Oct(14)));
        Assert.Equal(Usd(500), history.BalanceOn(Oct(15)));
    }

    [Fact]
    public void A_weekend_is_no_gap() => Assert.Empty(Gaps(FirstWeek, Statement("S-2", Oct(8), Oct(12), opening: 120)));

    [Fact]
    public void A_missing_business_day_is_a_gap_even_if_the_balances_agree()
    {
        var gap = Assert.Single(Gaps(Statement("S-2", Oct(9), Oct(12), opening: 120), FirstWeek));

        Assert.Equal(Money.Zero, gap.Missing);
        Assert.Equal(
            "No statement covers 2001-10-06 to 2001-10-08, although the balances on each side agree",
            $"{gap}"
        );
    }

    [Fact]
    public void A_day_that_the_next_statement_may_also_cover_is_no_gap()
    {
        var next = Statement("S-2", Oct(9), Oct(12), opening: 120) with { Since = Oct(8) };
        Assert.Empty(Gaps(FirstWeek, next));
    }

    [Fact]
    public void A_jump_in_the_balance_is_a_gap_even_between_adjoining_days()
    {
        var gap = Assert.Single(Gaps(FirstWeek, Statement("S-2", Oct(6), Oct(12), opening: 125)));

        Assert.Equal(Usd(125 - 120), gap.Missing);
        Assert.Equal(
            "Something is missing between 2001-10-05 and 2001-10-06: S-2 opens at 125.00, but S-1 closed at 120.00",
            $"{gap}"
        );
    }

    [Fact]
    public void Statements_that_share_a_day_have_no_gap() =>
        Assert.Empty(Gaps(FirstWeek, Statement("S-2", Oct(5), Oct(12), opening: 130)));

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void A_gap_counts_from_the_first_statement_that_reaches_furthest(int lastDayOfInner)
    {
        var inner = Statement("S-2", Oct(2), Oct(lastDayOfInner), opening: 100);
        var gap = Assert.Single(Gaps(FirstWeek, inner, Statement("S-3", Oct(15), Oct(19), opening: 120)));

        Assert.Equal("S-1", gap.Before.Number);
        Assert.Equal("S-3", gap.After.Number);
    }

    [Fact]
    public void An_overlapping_statement_that_goes_further_closes_a_gap()
    {
        var overlapping = Statement("S-2", Oct(3), Oct(12), opening: 130);
        Assert.Empty(Gaps(FirstWeek, overlapping, Statement("S-3", Oct(15), Oct(19), opening: 120)));
    }

    [Fact]
    public void Three_weeks_in_a_row_have_no_gap() =>
        Assert.Empty(
            Gaps(
                FirstWeek,
                Statement("S-2", Oct(8), Oct(12), opening: 120),
                Statement("S-3", Oct(15), Oct(19), opening: 120)
            )
        );

    private static IEnumerable<Gap> Gaps(params BankStatement[] statements) => History(statements).Gaps(Weekdays);
}
