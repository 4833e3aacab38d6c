using static CostRecovery.Core.Tests.BankRecords;
using static CostRecovery.Core.Tests.Matching;

namespace CostRecovery.Core.Tests;

/// <summary>Entries that quote nothing.</summary>
public class MatchByAmountTests
{
    private static CashItem Receipt => Received("R-1", "A", Oct(10), 100);

    private static BankEntry Deposit => Entry("E-1", Oct(10), 100);

    [Theory]
    [InlineData(3)]
    [InlineData(17)]
    public void An_item_of_the_same_amount_fits_within_seven_days(int day)
    {
        var proposal = new Matching([Receipt]).Propose(Entry("E-1", Oct(day), 100));

        Assert.Equal([Booked("receipt R-1", 100)], proposal.Parts);
        Assert.Equal("the amount and date fit", proposal.Why);
    }

    [Theory]
    [InlineData(2, 100)]
    [InlineData(18, 100)]
    [InlineData(10, 100.01)]
    public void An_item_does_not_fit_at_eight_days_or_a_cent_off(int day, decimal dollars) =>
        Assert.Empty(new Matching([Receipt]).ProposeAll(Entry("E-1", Oct(day), dollars)));

    [Fact]
    public void Of_one_SCs_equal_receipts_the_nearest_is_taken()
    {
        var books = new Matching([Received("R-0", "A", Oct(8), 100), Received("R-2", "A", Oct(11), 100)]);
        Assert.Equal([Booked("receipt R-2", 100)], books.Propose(Deposit).Parts);
    }

    [Fact]
    public void Where_several_SCs_fit_nothing_is_proposed_and_four_are_named()
    {
        CashItem[] receipts = [.. Enumerable.Range(1, 5).Select(n => Received($"R-{n}", $"SC-{n}", Oct(10), 100))];
        var hint = new Matching(receipts).Propose(Deposit);

        Assert.Empty(hint.Parts);
        Assert.Equal("it could be receipt R-1 or receipt R-2 or receipt R-3 or receipt R-4", hint.Why);
    }

    [Fact]
    public void The_opening_cash_is_never_proposed() =>
        Assert.Empty(new Matching([OpeningCash(Oct(10), 100)]).ProposeAll(Deposit));

    [Fact]
    public void A_reversed_receipt_is_not_expected_at_the_bank() =>
        Assert.Empty(new Matching([Receipt, ReversalOf(Receipt, Oct(11))]).ProposeAll(Deposit));

    [Fact]
    public void A_bounced_receipt_and_its_reversal_are_matched_when_the_bank_shows_both()
    {
        var books = new Matching([Receipt, ReversalOf(Receipt, Oct(11))]);
        var proposals = books.ProposeAll(Deposit, Entry("E-2", Oct(11), -100));

        Assert.Equal([Booked("receipt R-1", 100)], proposals["E-1"].Parts);
        Assert.Equal([Booked("mend MND-1", 100)], proposals["E-2"].Parts);
    }

    [Theory]
    [InlineData(100, "the bank's code says interest")]
    [InlineData(-100, "the bank's code says a fee")]
    public void An_entry_coded_as_interest_is_new_interest_and_never_an_SCs_money(decimal dollars, string why)
    {
        var books = new Matching([Receipt], [Billed("EM-1", "A", 100)]);
        var proposal = books.Propose(Entry("E-1", Oct(10), dollars) with { IsInterest = true });

        Assert.Equal([new Part(Use.Interest, Amount: Usd(100))], proposal.Parts);
        Assert.Equal(why, proposal.Why);
    }

    [Fact]
    public void Interest_that_is_entered_already_is_not_entered_again()
    {
        var books = new Matching([Earned("I-1", Oct(10), 100)]);
        Assert.Equal([Booked("interest I-1", 100)], books.Propose(Deposit with { IsInterest = true }).Parts);
    }

    [Fact]
    public void A_debit_may_be_the_total_of_a_run()
    {
        var books = new Matching([
            PaidOut("ADV-0", "A", Oct(10), 5, run: "RUN-0"),
            PaidOut("ADV-1", "A", Oct(10), 60),
            PaidOut("ADV-2", "B", Oct(10), 40),
        ]);
        var proposal = books.Propose(Entry("E-1", Oct(11), -60 - 40));

        Assert.Equal([Booked("payment ADV-1", 60), Booked("payment ADV-2", 40)], proposal.Parts);
        Assert.Equal("it is the total of RUN-1", proposal.Why);
    }

    [Fact]
    public void Receipts_are_never_added_up_by_amount_alone() =>
        Assert.Empty(
            new Matching([Received("R-1", "A", Oct(10), 60), Received("R-2", "A", Oct(10), 40)]).ProposeAll(Deposit)
        );

    [Fact]
    public void The_first_debit_of_a_commingled_amount_from_its_day_on_is_its_transfer()
    {
        var books = new Matching(Held: [Commingled(Entry("H-1", Oct(10), 100))]);
        var proposals = books.ProposeAll(
            Entry("E-1", Oct(9), -100),
            Entry("E-2", Oct(10), -99),
            Entry("E-3", Oct(10), -100),
            Entry("E-4", Oct(11), -100)
        );

        Assert.Equal(["E-3"], proposals.Keys);
        Assert.Equal([new Part(Use.Clears, "H-1", Usd(100))], proposals["E-3"].Parts);
        Assert.Equal("it is the amount that H-1 holds", proposals["E-3"].Why);
    }

    [Fact]
    public void A_commingled_amount_is_preferred_to_an_equal_payment()
    {
        var books = new Matching([PaidOut("ADV-1", "A", Oct(10), 100)], Held: [Commingled(Entry("H-1", Oct(9), 100))]);
        Assert.Equal("it is the amount that H-1 holds", books.Propose(Entry("E-1", Oct(10), -100)).Why);
    }

    [Fact]
    public void A_deposit_may_be_what_is_open_on_an_invoice_of_that_day()
    {
        var proposal = new Matching(Invoices: [Billed("EM-1", "A", 150, open: 100, day: 10)]).Propose(Deposit);

        Assert.Equal([ToInvoice("EM-1", 100)], proposal.Parts);
        Assert.Equal("it is what is open on EM-1", proposal.Why);
    }

    [Fact]
    public void A_deposit_cannot_pay_an_invoice_that_was_not_issued_yet() =>
        Assert.Empty(new Matching(Invoices: [Billed("EM-1", "A", 100, day: 11)]).ProposeAll(Deposit));

    [Fact]
    public void An_entered_receipt_is_preferred_to_an_open_invoice() =>
        Assert.Equal(
            [Booked("receipt R-1", 100)],
            new Matching([Receipt], [Billed("EM-1", "B", 100)]).Propose(Deposit).Parts
        );

    [Fact]
    public void Of_one_SCs_equal_invoices_the_oldest_is_paid()
    {
        var books = new Matching(Invoices: [Billed("EM-2", "A", 100, day: 5), Billed("EM-1", "A", 100, day: 4)]);
        Assert.Equal([ToInvoice("EM-1", 100)], books.Propose(Deposit).Parts);
    }

    [Fact]
    public void This_books_invoice_is_preferred_to_another_books()
    {
        var books = new Matching(Invoices: [Billed("SU-1", "B", 100), Billed("EM-1", "A", 100)]);
        Assert.Equal([ToInvoice("EM-1", 100)], books.Propose(Deposit).Parts);
    }

    [Theory]
    [InlineData("EM-1", "EM-2", "B")]
    [InlineData("SU-1", "MK-1", "A")]
    public void Where_two_SCs_or_two_other_books_fit_nothing_is_proposed(string first, string second, string secondSc)
    {
        var hint = new Matching(Invoices: [Billed(first, "A", 100), Billed(second, secondSc, 100)]).Propose(Deposit);

        Assert.Empty(hint.Parts);
        Assert.Equal($"it could pay {first} or {second}", hint.Why);
    }
}
