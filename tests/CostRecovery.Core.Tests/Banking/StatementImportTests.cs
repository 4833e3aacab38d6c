using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

/// <summary>What is kept of a statement that comes twice, overlaps the stored ones, or contradicts them.</summary>
public class StatementImportTests
{
    // 100 + 30 - 10 = 120.
    private static BankStatement Stored => Statement("S-1", Oct(1), Oct(5), opening: 100, Deposit, Debit);

    private static BankEntry Deposit => Entry("E-1", Oct(2), 30, "a");

    private static BankEntry Debit => Entry("E-2", Oct(5), -10, "b");

    // One day that comes back to its opening balance: 100 + 30 - 30.
    private static BankStatement InAndOut =>
        Statement("S-1", Oct(1), Oct(1), opening: 100, Entry("E-1", Oct(1), 30, "a"), Entry("E-2", Oct(1), -30, "b"));

    [Fact]
    public void A_first_statement_is_kept_whole() => Assert.Equal(["E-1", "E-2"], NewEntries(History(), Stored));

    [Fact]
    public void A_statement_that_comes_again_tells_nothing_new() => Assert.Null(History(Stored).Admit(Stored));

    [Fact]
    public void Another_format_may_give_the_same_entries_other_references()
    {
        var again = Statement(
            "S-2",
            Oct(1),
            Oct(5),
            opening: 100,
            Entry("N-1", Oct(2), 30, "x"),
            Entry("N-2", Oct(5), -10, "y")
        );
        Assert.Null(History(Stored).Admit(again));
    }

    [Fact]
    public void A_statement_without_new_entries_is_kept_for_its_new_days() =>
        Assert.Empty(NewEntries(History(Stored), Statement("S-2", Oct(5), Oct(8), opening: 130, Debit)));

    [Fact]
    public void Of_an_overlapping_statement_only_the_new_entries_are_kept()
    {
        var overlapping = Statement("S-2", Oct(3), Oct(9), opening: 130, Debit, Entry("N-1", Oct(8), 7));
        Assert.Equal(["N-1"], NewEntries(History(Stored), overlapping));
    }

    [Fact]
    public void Two_equal_entries_stay_two()
    {
        var evening = Statement("S-2", Oct(5), Oct(5), opening: 130, Debit, Debit with { Number = "N-1" });
        Assert.Equal(["N-1"], NewEntries(History(Stored), evening));
    }

    [Fact]
    public void The_reference_says_which_of_two_equal_entries_is_the_new_one()
    {
        var evening = Statement("S-2", Oct(5), Oct(5), opening: 130, Entry("N-1", Oct(5), -10, "other"), Debit);
        Assert.Equal(["N-1"], NewEntries(History(Stored), evening));
    }

    [Fact]
    public void A_statement_drawn_at_noon_may_lack_the_rest_of_its_last_day() =>
        Assert.Null(History(Stored).Admit(Statement("S-2", Oct(1), Oct(5), opening: 100, Deposit)));

    [Fact]
    public void A_statement_may_lack_the_rest_of_its_last_day_while_it_brings_earlier_days()
    {
        var longer = Statement(
            "S-2",
            Day("2001-09-28"),
            Oct(5),
            opening: 95,
            Entry("N-1", Day("2001-09-28"), 5),
            Deposit
        );
        Assert.Equal(["N-1"], NewEntries(History(Stored), longer));
    }

    [Fact]
    public void A_statement_may_not_lack_an_entry_of_an_earlier_day() =>
        Assert.Equal(
            "it lacks the entry of 30.00 on 2001-10-02 that S-1 has",
            WhyRefused(History(Stored), Statement("S-2", Oct(1), Oct(3), opening: 100))
        );

    [Fact]
    public void A_statement_may_not_have_another_entry_in_the_place_of_a_stored_one()
    {
        var other = Statement("S-2", Oct(5), Oct(5), opening: 130, Entry("N-1", Oct(5), -11, "b"));
        Assert.Equal("it lacks the entry of -10.00 on 2001-10-05 that S-1 has", WhyRefused(History(Stored), other));
    }

    [Fact]
    public void A_statement_may_not_add_to_a_day_that_a_stored_statement_has_told_in_full()
    {
        var extra = Statement("S-2", Oct(4), Oct(4), opening: 130, Entry("N-1", Oct(4), 7));
        Assert.Equal(
            "it has an entry of 7.00 on 2001-10-04, a day for which S-1 has none such",
            WhyRefused(History(Stored), extra)
        );
    }

    [Fact]
    public void A_statement_may_not_add_to_a_last_day_whose_balance_the_next_statement_confirms()
    {
        var history = History(
            Statement("S-0", Oct(5), Oct(5), opening: 130),
            Stored,
            Statement("S-3", Oct(15), Oct(19), opening: 999),
            Statement("S-2", Oct(8), Oct(12), opening: 120)
        );
        var evening = Statement("S-4", Oct(4), Oct(5), opening: 130, Debit, Entry("N-1", Oct(5), 7));

        Assert.Equal(
            "it has entries that the stored statements lack, although S-2 opens where they close",
            WhyRefused(history, evening)
        );
    }

    [Fact]
    public void A_statement_may_add_what_the_next_statement_shows_to_be_missing()
    {
        // 120 + 7 = 127.
        var history = History(Stored, Statement("S-2", Oct(8), Oct(12), opening: 127));
        var evening = Statement("S-3", Oct(5), Oct(5), opening: 130, Debit, Entry("N-1", Oct(5), 7));

        Assert.Equal(["N-1"], NewEntries(history, evening));
    }

    [Fact]
    public void A_statement_may_add_entries_that_leave_a_confirmed_balance_as_it_is()
    {
        var history = History(Stored, Statement("S-2", Oct(8), Oct(12), opening: 120));
        var evening = Statement(
            "S-3",
            Oct(5),
            Oct(5),
            opening: 130,
            Debit,
            Entry("N-1", Oct(5), 7),
            Entry("N-2", Oct(5), -7)
        );

        Assert.Equal(["N-1", "N-2"], NewEntries(history, evening));
    }

    [Fact]
    public void A_statement_may_fill_a_day_of_a_gap_over_which_the_balance_did_not_move()
    {
        var history = History(Stored, Statement("S-2", Oct(15), Oct(19), opening: 120));
        var inGap = Statement("S-3", Oct(8), Oct(8), opening: 120, Entry("N-1", Oct(8), 7));

        Assert.Equal(["N-1"], NewEntries(history, inGap));
    }

    [Fact]
    public void An_earlier_statement_must_lead_to_the_stored_opening_balance()
    {
        // 90 + 5 is not 100.
        var earlier = Statement("S-2", Day("2001-09-28"), Oct(1), opening: 90, Entry("N-1", Day("2001-09-28"), 5));
        Assert.Equal(
            "its balance at the start of 2001-10-01 is not the 100.00 with which S-1 opens",
            WhyRefused(History(Stored), earlier)
        );
    }

    [Fact]
    public void A_days_second_statement_opens_where_the_first_closed_and_is_kept_with_the_mornings_balance()
    {
        var afternoon = Statement("S-2", Oct(5), Oct(5), opening: 120, Entry("N-1", Oct(5), -10, "c"));
        var admitted = History(Stored).Admit(afternoon)!;

        Assert.Equal(Usd(130), admitted.Opening);
        Assert.Equal("N-1", Assert.Single(admitted.Entries).Number);
    }

    [Theory]
    [InlineData(5, 999)]
    [InlineData(4, 120)] // The balance is 120 only after the debit of the 5th.
    public void An_opening_balance_that_the_day_never_had_is_refused(int firstDay, int opening) =>
        Assert.Equal(
            $"it opens 2001-10-0{firstDay} at {opening}.00, but by S-1 that day opened at 130.00",
            WhyRefused(History(Stored), Statement("S-2", Oct(firstDay), Oct(5), opening))
        );

    [Fact]
    public void After_a_day_has_come_back_to_its_balance_fewer_entries_under_new_references_go_on_from_there()
    {
        var afternoon = Statement(
            "S-2",
            Oct(1),
            Oct(2),
            opening: 100,
            Entry("N-1", Oct(1), 30, "c"),
            Entry("N-2", Oct(2), 1, "d"),
            Entry("N-3", Oct(2), 1, "e")
        );
        Assert.Equal(["N-1", "N-2", "N-3"], NewEntries(History(InAndOut), afternoon));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("")]
    public void Fewer_entries_under_a_stored_reference_or_none_are_the_same_entries_again(string reference) =>
        Assert.Null(
            History(InAndOut).Admit(Statement("S-2", Oct(1), Oct(1), opening: 100, Entry("N-1", Oct(1), 30, reference)))
        );

    [Fact]
    public void One_stored_reference_among_new_ones_shows_that_a_statement_tells_the_day_again()
    {
        var again = Statement(
            "S-2",
            Oct(1),
            Oct(2),
            opening: 100,
            Entry("N-1", Oct(1), 30, "a"),
            Entry("N-2", Oct(2), 1, "d")
        );
        Assert.Equal("it lacks the entry of -30.00 on 2001-10-01 that S-1 has", WhyRefused(History(InAndOut), again));
    }

    [Fact]
    public void As_many_entries_under_new_references_are_the_same_day_in_another_format()
    {
        var again = Statement(
            "S-2",
            Oct(1),
            Oct(1),
            opening: 100,
            Entry("N-1", Oct(1), 30, "c"),
            Entry("N-2", Oct(1), -30, "d")
        );
        Assert.Null(History(InAndOut).Admit(again));
    }

    [Fact]
    public void Fewer_entries_are_the_same_entries_where_the_day_has_not_come_back_to_its_balance()
    {
        var stored = Statement(
            "S-1",
            Oct(1),
            Oct(1),
            opening: 100,
            Entry("E-1", Oct(1), 30, "a"),
            Entry("E-2", Oct(1), 5, "b")
        );
        Assert.Null(
            History(stored).Admit(Statement("S-2", Oct(1), Oct(1), opening: 100, Entry("N-1", Oct(1), 30, "c")))
        );
    }

    private static IEnumerable<string> NewEntries(BankHistory history, BankStatement incoming)
    {
        var admitted = history.Admit(incoming);
        Assert.NotNull(admitted);
        return admitted.Entries.Select(entry => entry.Number);
    }

    private static string WhyRefused(BankHistory history, BankStatement incoming) =>
        Refusal.Of(() => history.Admit(incoming));
}
