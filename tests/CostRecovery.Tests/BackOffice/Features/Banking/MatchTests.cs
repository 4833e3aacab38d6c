using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Banking;
using CostRecovery.Data.Ledger;

namespace CostRecovery.Tests.BackOffice;

/// <summary>
/// The small sample's emissions trust has cash of 1,000.00, all of it BAYP's credit. CANY owes 5,000.00 on
/// EM-INV-000006.
/// </summary>
public class MatchTests
{
    private const string First = "EM-BNK-000001";

    private static readonly Balances Before = TestBank.LiveBalances;

    [Theory]
    [InlineData("2001-11-05", "5000", "re em inv 000 006", "a new receipt for EM-INV-000006")]
    [InlineData("2001-11-05", "5000", "", "a new receipt for EM-INV-000006")]
    [InlineData("2001-11-05", "5500", "EM-INV-000006", "receipt R-9")]
    [InlineData("2001-11-05", "5500", "", "receipt R-9")]
    [InlineData("2001-11-09", "5500", "", "")]
    [InlineData("2001-11-15", "5500", "R-9", "receipt R-9")]
    [InlineData("2001-11-15", "5500", "R-91", "")]
    [InlineData("2001-11-05", "-33012.34", "", "payment EM-ADV-000003 (22,008.23), payment EM-ADV-000004 (11,004.11)")]
    [InlineData("2001-11-15", "-11004.11", "EM-ADV-000004", "payment EM-ADV-000004")]
    [InlineData("2001-11-05", "11004.11", "returned EM-ADV-000004", "")]
    [InlineData("2001-11-05", "70", "SU-INV-000001", "ALDR's money for the startup book")]
    public void Entries_are_proposed_by_reference_and_then_by_amount_and_date(
        string date,
        string amount,
        string text,
        string proposal
    )
    {
        using var office = Sent(new CamtEntry(date, Number(amount), text));

        var status = proposal == "" ? "unmatched" : "proposed";
        office.Report("bank-entries").ShouldBe($"status: {status}, match: {proposal}");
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
        office.Import(
            Input.Receipt("X-1", "2001-11-12", "ALDR", amount: 77),
            Input.Receipt("X-2", "2001-11-13", "BAYP", amount: 77)
        );

        var sent = office.Send(
            new CamtStatement("2001-11-01", "2001-11-15", Opening: 0),
            new CamtEntry("2001-11-02", 5500),
            new CamtEntry("2001-11-05", 5500, "R-9"),
            new CamtEntry("2001-11-12", 77)
        );

        office.Report("bank-entries").ShouldBe("match: (blank)", "match: receipt R-9", "match: (blank)");
        Assert.Contains("it could be receipt X-1 or receipt X-2", sent.Output);
    }

    [Fact]
    public void A_deposit_is_split_over_invoices_out_of_their_order_with_a_fee_taken_out()
    {
        using var office = Sent(new CamtEntry("2001-11-14", 3985));
        List<ReportRow> InvoicesOfCany() => office.Report("invoices", "--sc", "CANY", "--book", "emissions");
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

        // July's 5,000 less 1,000, and August's 5,500 less 3,000. Cash is 1,000 - 5,500 reversed + 3,985.
        InvoicesOfCany().ShouldBe("open: 4000.00", "open: 2500.00");
        Assert.Equal(Before with { Cash = -515.00m, Receivable = 6500.00m }, office.Balances());
        Assert.Contains("is matched already", office.Refused("bank", "match", First, "suspense"));

        // All of the 4,000 goes to August, and then to the oldest invoice.
        office.Do("assign", First, "EM-INV-000006");
        InvoicesOfCany().ShouldBe("open: 5000.00", "open: 1500.00");
        office.Do("assign", First);
        InvoicesOfCany().ShouldBe("open: 1000.00", "open: 5500.00");
        office.Do("verify");
    }

    [Fact]
    public void Suspense_is_never_paid_out_until_it_is_identified()
    {
        using var office = Sent(new CamtEntry("2001-11-14", 900), new CamtEntry("2001-11-14", -40));
        office.Do("bank", "match", First, "suspense");
        office.Do("bank", "match", "EM-BNK-000002", "suspense");
        Assert.Equal(Before with { Cash = 1860.00m, Suspense = 900.00m }, office.Balances());

        // Cash of 1,860 less the 900 in suspense. November's invoice has used up BAYP's credit.
        office.Do("run", "--today", "2001-11-21");
        office.Do("run", "--today", "2001-12-03");
        office.Report("payment-runs", "--book", "emissions")[^1].ShouldBe("amount: 960.00");

        office.Do("bank", "match", First, "sc:CANY=600", "suspense");
        office.Do("approve", "EM-RUN-000003", "--today", "2001-12-03", "--user", "finance");
        office.Do("run", "--today", "2002-01-07");
        office.Do("run", "--today", "2002-01-22");
        office.Report("payment-runs", "--book", "emissions")[^1].ShouldBe("amount: 600.00");
    }

    [Fact]
    public void An_unidentified_deposit_can_be_sent_back()
    {
        using var office = Sent(new CamtEntry("2001-11-13", 900), new CamtEntry("2001-11-14", -900));
        office.Do("bank", "match", First, "suspense");

        office.Do("bank", "match", "EM-BNK-000002", $"clears:{First}");

        office.Report("bank-entries").ShouldBe("status: matched", "status: matched");
        Assert.Equal(Before, office.Balances());
        Assert.Contains("Undo that first", office.Refused("bank", "unmatch", First, "--reason", "x"));
    }

    [Fact]
    public void Commingled_money_is_flagged_until_its_transfer_is_matched_in_both_books()
    {
        using var office = TestBank.Live();
        office.Correct("reverse-receipt", "R-12");
        office.Send(
            new CamtStatement("2001-11-05", "2001-11-15", Opening: 1000),
            new CamtEntry("2001-11-05", 6100, "EM-INV-000006 SU-INV-000006"),
            new CamtEntry("2001-11-08", -1100, "transfer")
        );
        office.Send(
            new CamtStatement("2001-11-05", "2001-11-15", Opening: 0, Book.Startup),
            new CamtEntry("2001-11-08", 1100, "transfer")
        );

        // The funds are 7,100 of cash, less the 1,100 commingled and BAYP's credit of 1,000.
        office.Do("bank", "confirm", First);
        Assert.Equal(Before with { Cash = 7100.00m, Receivable = 0.00m, Commingled = 1100.00m }, office.Balances());
        Assert.Equal(Usd("5000"), office.Open().Books.Read(db => db.Position(Book.Emissions)).Funds);

        office.Do("bank", "confirm", "EM-BNK-000002");
        office.Report("bank-entries")[0].ShouldBe("status: commingled");
        Assert.Contains(
            "1,100.00 is still to reach the startup account",
            office.Try("bank", "reconcile", "startup", "2001-11").Output
        );

        office.Do("bank", "confirm", "--all");
        office.Report("bank-entries").ShouldBe("status: matched", "status: matched", "status: matched");
        Assert.Equal(Before with { Cash = 6000.00m, Receivable = 0.00m }, office.Balances());
        Assert.Equal(new Balances(Cash: 4608.10m, Payable: 2500.00m), office.Balances("startup"));
        office.Do("verify");
    }

    [Fact]
    public void Undoing_a_match_opens_the_entry_and_its_receipt_is_not_made_twice()
    {
        using var office = Sent(new CamtEntry("2001-11-14", 5000));
        office.Do("bank", "confirm", "--all");

        Assert.Contains(
            "Its receipt EM-BNK-000001 stays in the books",
            office.Do("bank", "unmatch", First, "--reason", "Doubt")
        );
        Assert.Equal(1, Checklist.Of(office.Open()).UnmatchedEntries);
        office.Do("bank", "confirm", "--all");
        office.Do("bank", "confirm", First);

        Assert.Equal(Before with { Cash = 6000.00m, Receivable = 0.00m }, office.Balances());
        var again = office.TryImport(Input.Receipt("R-99", "2001-11-13", "CANY", amount: 5000));
        Assert.Contains("this may be receipt EM-BNK-000001", again.Error);
    }

    [Theory]
    [InlineData(19800, "EM-INV-000004 SU-INV-000004", "booked:receipt R-7=16500.00 sc:startup/ALDR=3300.00")]
    [InlineData(22000, "EM-INV-000004 EM-INV-000006", "booked:receipt R-7=16500.00 booked:receipt R-9=5500.00")]
    [InlineData(11975, "EM-INV-000005", "")]
    public void No_proposal_enters_a_receipt_that_may_be_entered_already(int amount, string text, string proposal)
    {
        using var office = TestBank.Live();
        office.Send(
            new CamtStatement("2001-11-01", "2001-11-01", Opening: 0),
            new CamtEntry("2001-11-01", amount, text)
        );

        var entry = new MatchDesk(office.Open()).Open(First);

        Assert.Equal(proposal, $"{entry.Standing.Proposal}");
    }

    [Fact]
    public void A_wrong_match_is_corrected_by_a_reversal_and_its_money_counts_once()
    {
        using var office = Sent(new CamtEntry("2001-11-14", 5000));
        office.Do("bank", "confirm", "--all");
        office.Do("bank", "unmatch", First, "--reason", "Wrong SC");

        Assert.Contains("have that reversed first", office.Refused("bank", "match", First, "suspense"));
        office.Correct("reverse-receipt", First);
        office.Report("bank-entries").ShouldBe("match: a new receipt for EM-INV-000006");
        Assert.Contains("At most 100.00", office.Refused("bank", "match", First, "sc:ALDR=7000", "interest=-2000"));
        office.Do("bank", "match", First, "sc:ALDR");

        // ALDR owed nothing, so its 5,000 is a credit beside BAYP's 1,000.
        Assert.Equal(Before with { Cash = 6000.00m, Credits = 6000.00m }, office.Balances());
    }

    private static TestOffice Sent(params CamtEntry[] entries)
    {
        var office = TestBank.Live();
        var sent = office.Send(new CamtStatement("2001-11-05", "2001-11-15", Opening: 1000), entries);
        Assert.Equal(0, sent.Exit);
        return office;
    }
}
