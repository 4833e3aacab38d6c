namespace CostRecovery.Core.Tests.Market;

public class SetOffTests
{
    private static readonly LocalDate RunDate = Day("2001-11-01");
    private static readonly OwedClaim August = new("MK-ADV-000002", "A", Month("2001-08"), Outstanding: Usd(80));
    private static readonly OwedClaim July = new("MK-ADV-000001", "A", Month("2001-07"), Outstanding: Usd(70));

    [Fact]
    public void The_oldest_advice_meets_what_is_overdue_first()
    {
        // July's 70 leaves 30 of the 100 for August's 80.
        var setOffs = Before([August, July], Owing("A", 100, due: "2001-10-31"));
        Assert.Equal(
            [(July.Claim, Usd(70)), (August.Claim, Usd(30))],
            setOffs.Select(each => (each.Advice, each.Amount))
        );
    }

    [Fact]
    public void Once_nothing_is_overdue_later_advices_are_left_alone() =>
        Assert.Equal(July.Claim, Assert.Single(Before([July, August], Owing("A", 70, due: "2001-10-31"))).Advice);

    [Fact]
    public void An_invoice_is_not_overdue_on_its_due_date() =>
        Assert.Empty(Before([July], Owing("A", 100, due: "2001-11-01")));

    [Fact]
    public void An_advice_pays_no_other_SC_s_invoices() =>
        Assert.Empty(Before([July], Owing("B", 100, due: "2001-10-31")));

    [Fact]
    public void It_reduces_both_debts_and_moves_no_cash()
    {
        var entry = Assert.Single(Before([July], Owing("A", 100, due: "2001-10-31"))).ToEntry();

        Assert.Equal(
            [new Posting(Account.Payable(Book.Market, "A"), Usd(70)), new Posting(Account.Receivable("A"), Usd(-70))],
            entry.Postings
        );
    }

    [Fact]
    public void A_set_off_shows_both_debts_and_has_its_entry()
    {
        var setOff = Assert.Single(Before([July], Owing("A", 100, due: "2001-10-31")));
        Approved.Match([setOff, setOff.Workings]);
    }

    private static ScAccount Owing(string sc, decimal dollars, string due)
    {
        var invoice = new Invoice(
            "MK-INV-000001",
            Book.Market,
            sc,
            Month("2001-06"),
            Day("2001-08-22"),
            Day(due),
            PreviousBalance: Money.Zero,
            Usd(dollars)
        );
        return ScAccount.Settle(Book.Market, sc, RunDate, [invoice], balance: Usd(dollars), assigned: _ => Money.Zero);
    }

    private static List<SetOff> Before(OwedClaim[] advices, ScAccount account) =>
        [.. SetOff.Before("MK-RUN-000003", RunDate, advices, [account])];
}
