using static CostRecovery.Core.Tests.BankRecords;
using static CostRecovery.Core.Tests.Matching;

namespace CostRecovery.Core.Tests;

/// <summary>
/// Entries that quote something in the ledger. They are dated too far from it to be matched by amount.
/// </summary>
public class MatchByReferenceTests
{
    private static CashItem Receipt => Received("R-1", "A", Oct(1), 100);

    private static CashItem[] Run => [PaidOut("ADV-1", "A", Oct(1), 60), PaidOut("ADV-2", "B", Oct(1), 40)];

    [Theory]
    [InlineData("EM-RCT-000004", "")]
    [InlineData("", "paid emrct000004, thanks")]
    [InlineData("em rct", "000 004")]
    [InlineData("E M RCT 00 00 04", "")]
    public void An_id_is_quoted_whatever_its_case_hyphens_and_breaks(string reference, string text)
    {
        var books = new Matching([Received("EM-RCT-000004", "A", Oct(1), 100)]);
        var proposal = books.Propose(Entry("E-1", Oct(20), 100, reference, text));

        Assert.Equal([Booked("receipt EM-RCT-000004", 100)], proposal.Parts);
        Assert.Equal("it quotes EM-RCT-000004", proposal.Why);
    }

    [Theory]
    [InlineData("R-12")]
    [InlineData("OUR-1")]
    public void A_longer_id_does_not_quote_a_shorter_one(string text) =>
        Assert.Empty(new Matching([Receipt]).ProposeAll(Entry("E-1", Oct(20), 100, text)));

    [Fact]
    public void An_item_is_found_by_any_of_its_names()
    {
        var books = new Matching([Receipt with { Names = ["R-1", "WIRE-7"] }]);
        Assert.Equal("it quotes WIRE-7", books.Propose(Entry("E-1", Oct(20), 100, "wire 7")).Why);
    }

    [Fact]
    public void Quoted_items_that_add_up_are_all_matched()
    {
        var books = new Matching([Receipt, Received("R-2", "A", Oct(1), 50)]);
        var proposal = books.Propose(Entry("E-1", Oct(20), 100 + 50, "R-1 R-2"));

        Assert.Equal([Booked("receipt R-1", 100), Booked("receipt R-2", 50)], proposal.Parts);
        Assert.Equal("it quotes R-1, R-2", proposal.Why);
    }

    [Fact]
    public void Of_quoted_items_that_do_not_add_up_the_one_of_the_same_amount_is_matched()
    {
        var books = new Matching([Receipt, Received("R-2", "A", Oct(1), 50) with { Names = ["WIRE-7", "R-2"] }]);
        var proposal = books.Propose(Entry("E-1", Oct(20), 50, "R-1 R-2"));

        Assert.Equal([Booked("receipt R-2", 50)], proposal.Parts);
        Assert.Equal("it quotes R-2", proposal.Why);
    }

    [Fact]
    public void A_deposit_is_not_made_up_of_a_receipt_less_a_payment()
    {
        var books = new Matching([Receipt, .. Run]);
        Assert.Empty(books.ProposeAll(Entry("E-1", Oct(20), 100 - 60, "R-1 ADV-1")));
    }

    [Fact]
    public void One_debit_may_pay_a_whole_run()
    {
        var books = new Matching([.. Run, PaidOut("ADV-3", "A", Oct(1), 5, run: "RUN-2"), Earned("FEE", Oct(1), -1)]);
        var proposal = books.Propose(Entry("E-1", Oct(20), -60 - 40, "RUN-1"));

        Assert.Equal([Booked("payment ADV-1", 60), Booked("payment ADV-2", 40)], proposal.Parts);
        Assert.Equal("it quotes RUN-1", proposal.Why);
    }

    [Fact]
    public void Only_what_is_still_open_on_each_side_is_matched()
    {
        var entry = Entry("E-1", Oct(20), 100, "R-1");
        var books = new Matching([Receipt], Matches: [Matched(entry, Receipt) with { Amount = Usd(30) }]);

        Assert.Equal([Booked("receipt R-1", 100 - 30)], books.Propose(entry).Parts);
    }

    [Fact]
    public void An_item_is_proposed_for_one_entry_only()
    {
        var proposals = new Matching([Receipt]).ProposeAll(
            Entry("E-1", Oct(20), 100, "R-1"),
            Entry("E-2", Oct(21), 100, "R-1")
        );
        Assert.Equal(["E-1"], proposals.Keys);
    }

    [Fact]
    public void A_reference_wins_over_an_earlier_entry_that_only_fits_by_amount()
    {
        var proposals = new Matching([Receipt]).ProposeAll(
            Entry("E-1", Oct(1), 100),
            Entry("E-2", Oct(20), 100, "R-1")
        );
        Assert.Equal(["E-2"], proposals.Keys);
    }

    [Fact]
    public void A_debit_that_quotes_a_receipt_hints_at_its_reversal()
    {
        var hint = new Matching([Receipt with { Names = ["R-1", "WIRE-7"] }]).Propose(
            Entry("E-1", Oct(20), -100, "R-1")
        );

        Assert.Empty(hint.Parts);
        Assert.Equal(
            "it seems to take back receipt R-1. Propose that reversal, and match this once it is approved",
            hint.Why
        );
    }

    [Fact]
    public void A_deposit_that_quotes_an_advice_hints_at_its_return() =>
        Assert.Equal(
            "it seems to take back payment ADV-1. Propose that return, and match this once it is approved",
            new Matching(Run).Propose(Entry("E-1", Oct(20), 60, "ADV-1")).Why
        );

    [Theory]
    [InlineData("R-1", -99)]
    [InlineData("R-9", -100)]
    [InlineData("I-1", -3)]
    [InlineData("MND-1", 100)]
    public void No_reversal_is_hinted_at_for_another_amount_or_id_for_interest_or_for_a_reversal(
        string quoted,
        decimal dollars
    )
    {
        var books = new Matching([Receipt, Earned("I-1", Oct(1), 3), ReversalOf(Receipt, Oct(1))]);
        Assert.Empty(books.ProposeAll(Entry("E-1", Oct(20), dollars, quoted)));
    }

    [Fact]
    public void A_quoted_receipt_is_preferred_to_a_new_one_for_a_quoted_invoice()
    {
        var books = new Matching([Receipt], [Billed("EM-1", "A", 100)]);
        Assert.Equal([Booked("receipt R-1", 100)], books.Propose(Entry("E-1", Nov(20), 100, "EM-1 R-1")).Parts);
    }

    [Fact]
    public void A_payment_that_comes_back_does_not_pay_an_invoice_that_it_also_quotes()
    {
        var books = new Matching(Run, [Billed("EM-1", "A", 60)]);
        Assert.Empty(books.Propose(Entry("E-1", Oct(20), 60, "EM-1 ADV-1")).Parts);
    }

    [Fact]
    public void A_quoted_transfer_is_preferred_to_a_quoted_payment()
    {
        var books = new Matching(Run, Held: [HeldAs(MatchKind.Suspense, Entry("H-1", Oct(1), 60))]);
        Assert.Equal("it quotes H-1", books.Propose(Entry("E-1", Oct(20), -60, "ADV-1 H-1")).Why);
    }

    [Fact]
    public void A_debit_that_quotes_an_entry_in_suspense_clears_it()
    {
        var books = new Matching(Held: [HeldAs(MatchKind.Suspense, Entry("H-1", Oct(1), 100))]);
        var proposal = books.Propose(Entry("E-1", Oct(20), -100, "H-1"));

        Assert.Equal([new Part(Use.Clears, "H-1", Usd(100))], proposal.Parts);
        Assert.Equal("it quotes H-1", proposal.Why);
    }

    [Theory]
    [InlineData("H-1", -99)]
    [InlineData("", -100)]
    public void Suspense_is_cleared_only_by_its_amount_and_its_number_together(string quoted, decimal dollars)
    {
        var books = new Matching(Held: [HeldAs(MatchKind.Suspense, Entry("H-1", Oct(1), 100))]);
        Assert.Empty(books.ProposeAll(Entry("E-1", Oct(20), dollars, quoted)));
    }
}
