using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

/// <summary>October, whose statement opens on its first day, with items that were taken back.</summary>
public class ReconciledMistakeTests
{
    private static CashItem Early => Received("R-1", "A", Day("2000-11-30"), 100);

    [Theory]
    [InlineData("2001-09-30")]
    [InlineData("2001-10-01")]
    [InlineData("2001-10-31")]
    public void An_early_mistake_and_its_reversal_leave_nothing(string reversed)
    {
        var month = Reconcile(opening: 0, [Early, ReversalOf(Early, Day(reversed))], cash: 0);

        Assert.Empty(month.OnlyInLedger);
        Assert.Empty(month.Obstacles);
    }

    [Fact]
    public void A_month_that_holds_only_the_mistake_lists_it_as_reversed()
    {
        var month = Reconcile(opening: 0, [Early, ReversalOf(Early, Nov(16))], cash: 100);

        Assert.Equal(
            [new OpenItem("receipt R-1", Early.Date, Usd(100), "A, reversed 2001-11-16", Early.Source)],
            month.OnlyInLedger
        );
        Assert.Empty(month.Obstacles);
    }

    [Fact]
    public void An_early_receipt_that_the_bank_had_leaves_its_reversal_to_wait_for()
    {
        var month = Reconcile(opening: 100, [Early, ReversalOf(Early, Oct(30))], cash: 0);

        Assert.Equal(Usd(-100), Assert.Single(month.OnlyInLedger).Amount);
        Assert.Empty(month.Obstacles);
    }

    [Fact]
    public void The_opening_balance_tells_the_mistakes_from_the_receipts_that_bounced()
    {
        // Of 1, 2, 4 and 8, the bank had 2 + 8 = 10.
        var month = Reconcile(opening: 10, ReversedInNovember(1, 2, 4, 8), cash: 15);

        Assert.Equal([Usd(1), Usd(4)], month.OnlyInLedger.Select(open => open.Amount));
        Assert.Empty(month.Obstacles);
    }

    [Theory]
    [InlineData(16, true)]
    [InlineData(17, false)]
    public void Only_the_latest_sixteen_may_have_bounced(int reversed, bool reconciles)
    {
        var items = ReversedInNovember([100, .. Enumerable.Repeat(1m, reversed - 1)]);

        Assert.Equal(reconciles, Reconcile(opening: 100, items, cash: 100 + reversed - 1).Obstacles.Count == 0);
    }

    [Fact]
    public void Another_difference_is_named_without_the_pair()
    {
        var month = Reconcile(opening: 7, [Early, ReversalOf(Early, Oct(3))], cash: 0);

        Assert.Contains("differs from the ledger's cash by 7.00", Assert.Single(month.Obstacles));
    }

    [Fact]
    public void An_early_receipt_whose_reversal_the_bank_shows_is_no_mistake()
    {
        var debit = Entry("E-1", Oct(3), -100);
        var reversal = ReversalOf(Early, Oct(3));
        var bank = History(Statement("S-1", Oct(1), Oct(31), opening: 0, debit));

        var month = Reconcile(BookOf(bank, [Early, reversal], [Matched(debit, reversal)]), cash: 0);

        Assert.Contains("differs from the ledger's cash by -100.00", Assert.Single(month.Obstacles));
    }

    [Fact]
    public void An_early_receipt_that_is_not_reversed_must_be_in_the_opening_balance() =>
        Assert.Single(Reconcile(opening: 0, [Early], cash: 100).Obstacles);

    [Fact]
    public void A_receipt_of_the_first_day_is_no_early_mistake()
    {
        // Were it one, it could take the place of the early one of the same amount.
        var first = Received("R-2", "A", Oct(1), 100);
        CashItem[] items = [Early, first, ReversalOf(Early, Nov(1)), ReversalOf(first, Nov(2)) with { Key = "other" }];

        var month = Reconcile(opening: 0, items, cash: 200);

        Assert.Equal(["receipt R-1", "receipt R-2"], month.OnlyInLedger.Select(open => open.Name));
    }

    [Theory]
    [InlineData("2001-10-31", "2001-11-01", 100)]
    [InlineData("2001-11-01", "2001-10-31", -100)]
    public void Suspense_that_was_undone_across_the_months_end_is_listed(string posted, string undone, decimal cash)
    {
        var month = Reconcile(WithUndoneSuspense(posted, undone), cash);

        var detail = $"held as of {posted}, and no longer as of {undone}";
        Assert.Equal([new OpenItem("E-1", Oct(2), Usd(cash), detail, Source: null)], month.OnlyInLedger);
        Assert.Contains(("Unidentified deposits in suspense", Usd(cash)), month.ByParticipants);
        Assert.Empty(month.Obstacles);
    }

    [Theory]
    [InlineData("2001-10-02")]
    [InlineData("2001-11-01")]
    public void Suspense_that_was_undone_on_its_own_day_is_not(string day) =>
        Assert.Empty(Reconcile(WithUndoneSuspense(day, day), cash: 0).OnlyInLedger);

    private static CashBook WithUndoneSuspense(string posted, string undone)
    {
        var match = HeldAs(MatchKind.Suspense, Entry("E-1", Oct(2), 100));
        var bank = History(Statement("S-1", Oct(1), Oct(31), opening: 0));
        return new CashBook(Book.Emissions, bank, cutover: null, items: [], matches: [])
        {
            Undone = [new(match, Day(posted), Day(undone))],
        };
    }

    private static CashItem[] ReversedInNovember(params decimal[] amounts)
    {
        var receipts = amounts.Select((amount, index) => Received($"R-{index}", "A", Early.Date, amount)).ToList();
        return [.. receipts, .. receipts.Select(each => ReversalOf(each, Nov(16)) with { Key = $"not {each.Key}" })];
    }

    private static Reconciliation Reconcile(decimal opening, CashItem[] items, decimal cash) =>
        Reconcile(BookOf(History(Statement("S-1", Oct(1), Oct(31), opening)), items), cash);

    private static Reconciliation Reconcile(CashBook book, decimal cash) =>
        new(book, Month("2001-10"), Holding((Account.Cash, cash)), held: [], Weekdays);
}
