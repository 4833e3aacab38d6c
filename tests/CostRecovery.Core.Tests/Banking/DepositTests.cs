using static CostRecovery.Core.Tests.BankRecords;
using static CostRecovery.Core.Tests.Matching;

namespace CostRecovery.Core.Tests;

/// <summary>How a deposit that quotes invoices is shared out.</summary>
public class DepositTests
{
    // A owes 100 on the older invoice, and 50 on the newer.
    private static Matching Owing => new(Invoices: [Billed("EM-2", "A", 50, day: 2), Billed("EM-1", "A", 100, day: 1)]);

    [Fact]
    public void The_oldest_quoted_invoice_is_paid_first()
    {
        var proposal = Owing.Propose(Deposit(120, "EM-2 EM-1"));

        Assert.Equal([ToInvoice("EM-1", 100), ToInvoice("EM-2", 120 - 100)], proposal.Parts);
        Assert.Equal("it quotes EM-1, EM-2", proposal.Why);
    }

    [Fact]
    public void An_invoice_for_which_nothing_is_left_gets_no_part() =>
        Assert.Equal([ToInvoice("EM-1", 80)], Owing.Propose(Deposit(80, "EM-1 EM-2")).Parts);

    [Fact]
    public void What_is_paid_beyond_the_quoted_invoices_is_on_account() =>
        Assert.Equal([ToInvoice("EM-1", 100), OnAccount("A", 130 - 100)], Owing.Propose(Deposit(130, "EM-1")).Parts);

    [Fact]
    public void A_second_deposit_finds_only_what_the_first_left_open()
    {
        var proposals = Owing.ProposeAll(Deposit(70, "EM-1"), Entry("E-2", Oct(11), 70, "EM-1"));
        Assert.Equal([ToInvoice("EM-1", 100 - 70), OnAccount("A", 40)], proposals["E-2"].Parts);
    }

    [Fact]
    public void A_deposit_for_a_settled_invoice_is_on_account_in_one_part() =>
        Assert.Equal(
            [OnAccount("A", 130)],
            new Matching(Invoices: [Billed("EM-1", "A", 100, open: 0)]).Propose(Deposit(130, "EM-1")).Parts
        );

    [Fact]
    public void A_debit_pays_no_invoice() => Assert.Empty(Owing.ProposeAll(Deposit(-100, "EM-1")));

    [Fact]
    public void A_market_advice_is_no_invoice_to_pay() =>
        Assert.Empty(new Matching(Invoices: [Billed("MK-1", "A", -100, open: 0)]).ProposeAll(Deposit(100, "MK-1")));

    [Fact]
    public void This_books_invoice_is_paid_before_an_older_one_of_another_book()
    {
        var books = new Matching(Invoices: [Billed("SU-1", "A", 100, day: 1), Billed("EM-1", "A", 50, day: 2)]);
        var proposal = books.Propose(Deposit(120, "SU-1 EM-1"));

        Assert.Equal([ToInvoice("EM-1", 50), ToInvoice("SU-1", 120 - 50)], proposal.Parts);
        Assert.Equal("it quotes EM-1, SU-1. What is for another account is commingled", proposal.Why);
    }

    [Fact]
    public void Money_for_another_books_settled_invoice_is_still_that_books()
    {
        var books = new Matching(Invoices: [Billed("EM-1", "A", 50), Billed("SU-1", "A", 100, open: 0)]);
        Assert.Equal(
            [ToInvoice("EM-1", 50), OnAccount("startup/A", 100), OnAccount("A", 160 - 50 - 100)],
            books.Propose(Deposit(160, "EM-1 SU-1")).Parts
        );
    }

    [Fact]
    public void A_receipt_entered_within_31_days_is_not_entered_again()
    {
        var proposal = WithReceipts(Received("R-1", "A", Nov(10), 80)).Propose(Deposit(80, "EM-1"));

        Assert.Equal([Booked("receipt R-1", 80)], proposal.Parts);
        Assert.Equal("it quotes EM-1, and A's receipt is entered already", proposal.Why);
    }

    [Fact]
    public void Of_two_entered_receipts_the_nearer_is_taken()
    {
        var books = WithReceipts(Received("R-1", "A", Oct(30), 80), Received("R-2", "A", Oct(20), 80));
        Assert.Equal([Booked("receipt R-2", 80)], books.Propose(Deposit(80, "EM-1")).Parts);
    }

    [Theory]
    [InlineData("A", "2001-11-11")]
    [InlineData("B", "2001-10-10")]
    public void A_receipt_32_days_away_or_from_another_SC_is_other_money(string sc, string day) =>
        Assert.Equal(
            [ToInvoice("EM-1", 80)],
            WithReceipts(Received("R-1", sc, Day(day), 80)).Propose(Deposit(80, "EM-1")).Parts
        );

    [Fact]
    public void A_reversed_receipt_is_other_money()
    {
        var receipt = Received("R-1", "A", Oct(10), 80);
        Assert.Equal(
            [ToInvoice("EM-1", 80)],
            WithReceipts(receipt, ReversalOf(receipt, Oct(10))).Propose(Deposit(80, "EM-1")).Parts
        );
    }

    [Fact]
    public void A_receipt_in_this_book_does_not_stand_for_another_books_invoice()
    {
        var books = new Matching([Received("R-1", "A", Oct(10), 100)], [Billed("SU-1", "A", 100)]);
        Assert.Equal([ToInvoice("SU-1", 100), OnAccount("startup/A", 5)], books.Propose(Deposit(105, "SU-1")).Parts);
        Assert.Equal([ToInvoice("SU-1", 100)], books.Propose(Deposit(100, "SU-1")).Parts);
    }

    [Fact]
    public void One_deposit_may_be_an_entered_receipt_and_a_new_one()
    {
        var proposal = WithReceipts(Received("R-1", "A", Oct(10), 100)).Propose(Deposit(150, "EM-1 EM-2"));
        Assert.Equal([Booked("receipt R-1", 100), ToInvoice("EM-2", 50)], proposal.Parts);
    }

    [Fact]
    public void A_receipt_that_is_part_of_one_deposit_is_not_proposed_for_another()
    {
        var books = WithReceipts(Received("R-1", "A", Oct(10), 100));
        var proposals = books.ProposeAll(Deposit(150, "EM-1 EM-2"), Entry("E-2", Oct(25), 100, "R-1"));

        Assert.DoesNotContain(Booked("receipt R-1", 100), proposals["E-2"].Parts);
    }

    [Fact]
    public void A_receipt_stands_for_an_invoice_only_if_it_is_for_the_amount_due()
    {
        var proposal = WithReceipts(Received("R-1", "A", Oct(25), 99)).Propose(Deposit(150, "EM-1 EM-2"));
        Assert.Equal([ToInvoice("EM-1", 100), ToInvoice("EM-2", 50)], proposal.Parts);
    }

    [Fact]
    public void Two_equal_invoices_take_an_entered_receipt_each_and_a_third_receipt_raises_no_doubt()
    {
        var books = new Matching(
            [Received("R-1", "A", Oct(10), 50), Received("R-2", "A", Oct(10), 50), Received("R-3", "A", Oct(10), 7)],
            [Billed("EM-1", "A", 50), Billed("EM-2", "A", 50)]
        );
        Assert.Equal(
            [Booked("receipt R-1", 50), Booked("receipt R-2", 50)],
            books.Propose(Deposit(100, "EM-1 EM-2")).Parts
        );
    }

    [Fact]
    public void An_entered_receipt_larger_than_the_deposit_is_no_part_of_it() =>
        Assert.Equal(
            [ToInvoice("EM-1", 80)],
            WithReceipts(Received("R-1", "A", Oct(25), 100)).Propose(Deposit(80, "EM-1")).Parts
        );

    [Theory]
    [InlineData(100)]
    [InlineData(0)]
    public void An_unmatched_receipt_of_another_amount_within_seven_days_stops_a_new_one(decimal open)
    {
        var books = new Matching([Received("R-1", "A", Oct(3), 90)], [Billed("EM-1", "A", 100, open)]);
        var hint = books.Propose(Deposit(80, "EM-1"));

        Assert.Empty(hint.Parts);
        Assert.Equal(
            "it quotes EM-1, but A's receipt R-1 of 90.00 is not matched yet, and may be this money",
            hint.Why
        );
    }

    [Theory]
    [InlineData(2, 90, false)]
    [InlineData(11, 80 + 100, true)]
    [InlineData(11, 80 + 100.01, false)]
    [InlineData(10, 80 + 100.01, true)]
    public void A_receipt_eight_days_away_or_later_and_larger_by_more_than_a_fee_stops_nothing(
        int day,
        decimal dollars,
        bool stops
    )
    {
        var proposal = WithReceipts(Received("R-1", "A", Oct(day), dollars)).Propose(Deposit(80, "EM-1"));
        Assert.Equal(stops, proposal.Parts.Count == 0);
    }

    [Fact]
    public void A_receipt_whose_amount_another_entry_has_stops_nothing()
    {
        var proposals = WithReceipts(Received("R-1", "A", Oct(10), 90))
            .ProposeAll(Deposit(80, "EM-1"), Entry("E-2", Oct(11), 90));

        Assert.Equal([ToInvoice("EM-1", 80)], proposals["E-1"].Parts);
        Assert.Equal([Booked("receipt R-1", 90)], proposals["E-2"].Parts);
    }

    [Theory]
    [InlineData("2001-09-30", false)]
    [InlineData("2001-10-01", true)]
    public void A_receipt_from_before_the_statements_begin_stops_nothing(string day, bool stops)
    {
        var proposal = WithReceipts(Received("R-1", "A", Day(day), 90)).Propose(Entry("E-1", Oct(2), 80, "EM-1"));
        Assert.Equal(stops, proposal.Parts.Count == 0);
    }

    private static BankEntry Deposit(decimal dollars, string quoting) => Entry("E-1", Oct(10), dollars, quoting);

    private static Matching WithReceipts(params CashItem[] receipts) => Owing with { Items = receipts };
}
