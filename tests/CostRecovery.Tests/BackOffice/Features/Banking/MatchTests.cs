namespace CostRecovery.Tests.BackOffice;

/// <summary>The small sample's emissions book has cash of 1,000.00, all of it BAYP's credit, and CANY owes 5,000.00 on EM-INV-000006.</summary>
public class MatchTests
{
    private const string First = "EM-BNK-000001";

    [Theory]
    [InlineData("2001-11-05 5000 re em inv 000 006", "a new receipt for EM-INV-000006")]
    [InlineData("2001-11-05 5000", "a new receipt for EM-INV-000006")]
    [InlineData("2001-11-05 5500 EM-INV-000006", "receipt R-9")]
    [InlineData("2001-11-05 5500", "receipt R-9")]
    [InlineData("2001-11-09 5500", "")]
    [InlineData("2001-11-15 5500 R-9", "receipt R-9")]
    [InlineData("2001-11-15 5500 R-91", "")]
    [InlineData("2001-11-05 -33012.34", "\"payment EM-ADV-000003 (22")]
    [InlineData("2001-11-15 -11004.11 EM-ADV-000004", "payment EM-ADV-000004")]
    [InlineData("2001-11-05 11004.11 returned EM-ADV-000004", "")]
    [InlineData("2001-11-05 70 SU-INV-000001", "ALDR's money for the startup book")]
    public void Entries_are_proposed_by_reference_and_then_by_amount_and_date(string entry, string proposal)
    {
        using var office = Sent(entry);

        Assert.Equal(
            [$"{(proposal.Length > 0 ? "proposed" : "unmatched")},{proposal}"],
            office.Rows("bank-entries", "status,match")
        );
    }

    [Theory]
    [InlineData("A/B", null, "A/B")]
    [InlineData("startup/A/B", Book.Startup, "A/B")]
    public void A_slash_names_another_book_only_after_a_books_name(string name, Book? book, string sc) =>
        Assert.Equal((book, sc), new Part(Use.Sc, name).Payer);

    [Fact]
    public void A_reference_outranks_an_earlier_entry_of_the_same_amount_and_a_tie_between_SCs_is_left_to_the_clerk()
    {
        using var office = TestBank.Live();
        office.Import(TestOffice.Receipts + "X-1,2001-11-12,emissions,ALDR,77\nX-2,2001-11-13,emissions,BAYP,77");

        var output = office
            .Send(
                Book.Emissions,
                "2001-11-01",
                "2001-11-15",
                "0",
                "2001-11-02 5500",
                "2001-11-05 5500 R-9",
                "2001-11-12 77"
            )
            .Output;

        Assert.Equal(["", "receipt R-9", ""], office.Rows("bank-entries", "match"));
        Assert.Contains("it could be receipt X-1 or receipt X-2", output);
    }

    [Fact]
    public void A_deposit_is_split_over_invoices_out_of_their_order_with_a_fee_taken_out()
    {
        using var office = Sent("2001-11-14 3985");
        office.Correct("reverse-receipt", "R-9");

        Assert.Contains(
            "985.00 of EM-BNK-000001 is not accounted for",
            office.Refused("bank", "match", First, "invoice:EM-INV-000006=3000")
        );
        Assert.Contains(
            "The parts come to 15.00 more",
            office.Refused("bank", "match", First, "invoice:EM-INV-000006=3000", "invoice:EM-INV-000003=1000")
        );
        Assert.Contains(
            "Only 5,000.00 is open on EM-INV-000003",
            office.Refused("bank", "match", First, "invoice:EM-INV-000003=5001", "interest=-1016")
        );
        office.Do("bank", "match", First, "invoice:EM-INV-000006=3000", "invoice:EM-INV-000003", "interest=-15");

        Assert.Equal(["4000.00", "2500.00"], office.Rows("invoices", "open", "--sc", "CANY", "--book", "emissions"));
        Assert.Equal("-515.00,6500.00,1000.00,16987.66,0.00,0.00", office.Balances());
        Assert.Contains("is matched already", office.Refused("bank", "match", First, "suspense"));

        office.Do("assign", First, "EM-INV-000006");
        Assert.Equal(["5000.00", "1500.00"], office.Rows("invoices", "open", "--sc", "CANY", "--book", "emissions"));
        office.Do("assign", First);
        Assert.Equal(["1000.00", "5500.00"], office.Rows("invoices", "open", "--sc", "CANY", "--book", "emissions"));
        office.Do("verify");
    }

    [Fact]
    public void Suspense_is_never_paid_out_until_it_is_identified()
    {
        using var office = Sent("2001-11-14 900", "2001-11-14 -40");
        office.Do("bank", "match", First, "suspense");
        office.Do("bank", "match", "EM-BNK-000002", "suspense");
        Assert.Equal("1860.00,5000.00,1000.00,16987.66,900.00,0.00", office.Balances());

        office.Do("run", "--today", "2001-11-21");
        office.Do("run", "--today", "2001-12-03");
        Assert.Equal("960.00", office.Rows("payment-runs", "amount", "--book", "emissions")[^1]);

        office.Do("bank", "match", First, "sc:CANY=600", "suspense");
        office.Do("approve", "EM-RUN-000003", "--today", "2001-12-03", "--user", "finance");
        office.Do("run", "--today", "2002-01-07");
        office.Do("run", "--today", "2002-01-22");
        Assert.Equal("600.00", office.Rows("payment-runs", "amount", "--book", "emissions")[^1]);
    }

    [Fact]
    public void An_unidentified_deposit_can_be_sent_back()
    {
        using var office = Sent("2001-11-13 900", "2001-11-14 -900");
        office.Do("bank", "match", First, "suspense");

        office.Do("bank", "match", "EM-BNK-000002", $"clears:{First}");

        Assert.Equal(["matched", "matched"], office.Rows("bank-entries", "status"));
        Assert.Equal("1000.00,5000.00,1000.00,16987.66,0.00,0.00", office.Balances());
        Assert.Contains("Undo that first", office.Refused("bank", "unmatch", First, "--reason", "x"));
    }

    [Fact]
    public void Commingled_money_is_flagged_until_its_transfer_is_matched_in_both_books()
    {
        using var office = TestBank.Live();
        office.Correct("reverse-receipt", "R-12");
        office.Send(
            Book.Emissions,
            "2001-11-05",
            "2001-11-15",
            "1000",
            "2001-11-05 6100 EM-INV-000006 SU-INV-000006",
            "2001-11-08 -1100 transfer"
        );
        office.Send(Book.Startup, "2001-11-05", "2001-11-15", "0", "2001-11-08 1100 transfer");

        office.Do("bank", "confirm", First);
        Assert.Equal("7100.00,0.00,1000.00,16987.66,0.00,1100.00", office.Balances());
        Assert.Equal(
            Usd("5000"),
            office.Open().Books.Read(db => CostRecovery.Data.Ledger.LedgerQueries.Position(db, Book.Emissions)).Funds
        );

        office.Do("bank", "confirm", "EM-BNK-000002");
        Assert.Equal("commingled", office.Rows("bank-entries", "status")[0]);
        Assert.Contains(
            "1,100.00 is still to reach the startup account",
            office.Try("bank", "reconcile", "startup", "2001-11").Output
        );

        office.Do("bank", "confirm", "--all");
        Assert.Equal(["matched", "matched", "matched"], office.Rows("bank-entries", "status"));
        Assert.Equal(
            ("6000.00,0.00,1000.00,16987.66,0.00,0.00", "4608.10,0.00,0.00,2500.00,0.00,0.00"),
            (office.Balances(), office.Balances("startup"))
        );
        office.Do("verify");
    }

    [Fact]
    public void Undoing_a_match_opens_the_entry_and_its_receipt_is_not_made_twice()
    {
        using var office = Sent("2001-11-14 5000");
        office.Do("bank", "confirm", "--all");

        Assert.Contains(
            "Its receipt EM-BNK-000001 stays in the books",
            office.Do("bank", "unmatch", First, "--reason", "Doubt")
        );
        Assert.Equal(1, CostRecovery.BackOffice.Agenda.Checklist.Of(office.Open()).UnmatchedEntries);
        office.Do("bank", "confirm", "--all");
        office.Do("bank", "confirm", First);

        Assert.Equal("6000.00,0.00,1000.00,16987.66,0.00,0.00", office.Balances());
        Assert.Contains(
            "this may be receipt EM-BNK-000001",
            office.Try("import", office.Write(TestOffice.Receipts + "R-99,2001-11-13,emissions,CANY,5000")).Error
        );
    }

    [Theory]
    [InlineData("19800 EM-INV-000004 SU-INV-000004", "booked:receipt R-7=16500.00 sc:startup/ALDR=3300.00")]
    [InlineData("22000 EM-INV-000004 EM-INV-000006", "booked:receipt R-7=16500.00 booked:receipt R-9=5500.00")]
    [InlineData("11975 EM-INV-000005", "")]
    public void No_proposal_enters_a_receipt_that_may_be_entered_already(string entry, string proposal)
    {
        using var office = TestBank.Live();
        office.Send(Book.Emissions, "2001-11-01", "2001-11-01", "0", $"2001-11-01 {entry}");

        Assert.Equal(
            proposal,
            $"{new CostRecovery.BackOffice.Banking.MatchDesk(office.Open()).Open(First).Standing.Proposal}"
        );
    }

    [Fact]
    public void A_wrong_match_is_mended_by_a_reversal_and_its_money_counts_once()
    {
        using var office = Sent("2001-11-14 5000");
        office.Do("bank", "confirm", "--all");
        office.Do("bank", "unmatch", First, "--reason", "Wrong SC");

        Assert.Contains("have that reversed first", office.Refused("bank", "match", First, "suspense"));
        office.Correct("reverse-receipt", First);
        Assert.Equal(["a new receipt for EM-INV-000006"], office.Rows("bank-entries", "match"));
        Assert.Contains("At most 100.00", office.Refused("bank", "match", First, "sc:ALDR=7000", "interest=-2000"));
        office.Do("bank", "match", First, "sc:ALDR");

        Assert.Equal("6000.00,5000.00,6000.00,16987.66,0.00,0.00", office.Balances());
    }

    private static TestOffice Sent(params string[] entries)
    {
        var office = TestBank.Live();
        Assert.Equal(0, office.Send(Book.Emissions, "2001-11-05", "2001-11-15", "1000", entries).Exit);
        return office;
    }
}
