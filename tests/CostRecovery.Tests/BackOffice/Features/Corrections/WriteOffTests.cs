using static CostRecovery.Tests.Support.Defaults;

namespace CostRecovery.Tests.BackOffice;

/// <summary>
/// In the small sample CANY owes 5,000.00 of the 5,500.00 of EM-INV-000006, and BAYP has a credit of 1,000.00.
/// </summary>
public class WriteOffTests
{
    private const string August = "EM-INV-000006";

    private static readonly Balances WrittenOff = TestBank.LiveBalances with { Receivable = 0 };
    private static readonly Balances Recovered = WrittenOff with { Cash = 6000 };

    [Fact]
    public void A_downward_correction_reduces_the_write_off_and_leaves_the_new_charge_to_pay()
    {
        using var office = SeptemberUnpaid();
        office.Correct("write-off", September);

        office.Import(LowerDemand);
        office.Replay("2001-12-31");

        office.Report("write-offs").ShouldBe("written_off: 5138.00, recovered: 2055.20, standing: 3082.80");
        office
            .Report("charges", "--sc", "CANY", "--book", "emissions", "--month", "2001-10")
            .ShouldBe("kind: charge, amount: 5404.00", "kind: correction, amount: -2055.20");
        office.InvoicesOfCany().ShouldBe("open: 0.00", "open: 0.00", "open: 0.00", "total: 3348.80, open: 5404.00");
        Expect.AllIn(office.PdfText(October), "$3,348.80 $2,055.20 $0.00 $5,404.00", "It reduces that debt");
        Assert.Contains("lesser of 2,055.20 and 5,138.00", office.Do("explain", "invoice", September));
        Assert.Contains("CANY has no credit", office.RefusedCorrection("refund-credit", "CANY"));
        office.Do("verify");
    }

    [Fact]
    public void A_correction_of_a_written_off_month_does_not_raise_the_rate_again()
    {
        static decimal RateAfter(params string[] rows)
        {
            using var office = SeptemberUnpaid();
            office.Correct("write-off", September);
            office.Import([Input.Sc("NEW", "Newcomer"), .. rows]);
            office.Replay("2002-01-25");
            return office.Report("rates", "--book", "emissions")[^1].Amount("rate");
        }

        // Nothing of September is collected from CANY either way.
        Assert.Equal(RateAfter(), RateAfter(LowerDemand));
    }

    [Fact]
    public void Money_that_quotes_a_written_off_invoice_goes_to_claimants_and_not_into_the_rate()
    {
        using var office = AugustWrittenOff();
        using var neverWrittenOff = TestBank.Live();
        var receipt = Input.ReceiptFor("em-inv-000006", "R-X", "2001-11-16", "CANY", amount: 5000);

        office.Import(receipt);
        office.Import(receipt);

        Assert.Equal(Recovered, office.Balances());
        office.Report("write-offs").ShouldBe("recovered: 5000.00, standing: 0.00");
        office.Do("run", "--today", "2001-12-10");
        neverWrittenOff.Do("run", "--today", "2001-12-10");
        Assert.Equal(
            neverWrittenOff.Report("rates").Describe("month", "already_recovered", "rate"),
            office.Report("rates").Describe("month", "already_recovered", "rate")
        );
        office.Do("verify");
    }

    [Fact]
    public void Money_that_quotes_nothing_is_a_credit_until_it_is_assigned_and_again_once_it_is_not()
    {
        using var office = AugustWrittenOff();
        office.Import(Input.Receipt("R-X", "2001-11-16", "CANY", amount: 5000));
        var inCredit = Recovered with { Credits = 6000 };
        Assert.Equal(inCredit, office.Balances());
        Assert.Contains("5,000.00 stands written off", office.RefusedCorrection("refund-credit", "CANY"));

        Assert.Contains("recovered by receipt R-X: 5,000.00", office.Do("assign", "R-X", August));
        Assert.Equal(Recovered, office.Balances());

        Assert.Contains("taken back: 5,000.00", office.Do("assign", "R-X"));
        Assert.Equal(inCredit, office.Balances());

        office.Correct("set-off-credit", "CANY");
        Assert.Equal(Recovered, office.Balances());

        // What was set off has paid the invoice, so that a bounce leaves it owed.
        office.Correct("reverse-receipt", "R-X");
        office.InvoicesOfCany().ShouldBe("open: 0.00", "open: 5000.00");
        office.Do("verify");
    }

    [Fact]
    public void Assigning_money_that_was_set_off_on_a_later_day_recovers_nothing_more()
    {
        using var office = AugustWrittenOff();
        office.Import(Input.Receipt("R-X", "2001-11-16", "CANY", amount: 2000));
        office.SetDay("2001-11-19");
        office.Correct("set-off-credit", "CANY");
        var afterSetOff = office.Balances();

        office.Do("assign", "R-X", August);

        Assert.Equal(afterSetOff, office.Balances());
        office.Report("trial-balance").ShouldContain("account: expenses:write-offs, debit: 3000.00");
    }

    [Fact]
    public void Assigning_the_money_that_came_before_a_write_off_recovers_nothing()
    {
        using var office = AugustWrittenOff();

        office.Do("assign", "R-9", "EM-INV-000003=5000", $"{August}=500");

        Assert.Equal(WrittenOff, office.Balances());
    }

    [Fact]
    public void Money_pays_the_open_part_of_an_invoice_before_it_recovers_the_rest()
    {
        using var office = TestBank.Live();
        var writeOff = office.Correct("write-off", August, "--amount", "1000");

        office.Import(
            Input.ReceiptFor(August, "R-X", "2001-11-16", "CANY", amount: 2500),
            Input.ReceiptFor(August, "R-Y", "2001-11-16", "CANY", amount: 1800)
        );

        // 2,500.00 + 1,800.00 - the 4,000.00 that was open.
        office.Report("write-offs").ShouldBe("recovered: 300.00, standing: 700.00");
        office.Correct("reverse-write-off", writeOff);
        office.Report("write-offs").ShouldBe("reversed: 700.00, standing: 0.00");
        office.InvoicesOfCany().ShouldBe("open: 0.00", "open: 700.00");
    }

    [Fact]
    public void A_reversed_receipt_hands_its_recovery_to_the_one_that_was_entered_rightly()
    {
        using var office = AugustWrittenOff();
        office.Import(Input.ReceiptFor(August, "WRONG", "2001-11-16", "CANY", amount: 50_000));
        office.Import(Input.ReceiptFor(August, "RIGHT", "2001-11-16", "CANY", amount: 5000));

        office.Correct("reverse-receipt", "WRONG");
        Assert.Equal(Recovered, office.Balances());

        office.Correct("reverse-receipt", "RIGHT");
        Assert.Equal(WrittenOff, office.Balances());
        office.Report("write-offs").ShouldBe("recovered: 0.00, standing: 5000.00");
        office.Do("verify");
    }

    [Fact]
    public void A_refund_is_only_of_what_the_write_off_leaves()
    {
        using var office = AugustWrittenOff();
        office.AddPayee("CANY");
        office.Import(Input.Receipt("R-X", "2001-11-16", "CANY", amount: 5200));

        var refund = office.Correct("refund-credit", "CANY");

        Assert.Equal(Recovered, office.Balances());
        Assert.Contains("0000020000EM-REF-000001", office.Do("bank", "pay", refund, "--format", "nacha"));
        office.Do("verify");
    }

    [Theory]
    [InlineData(false, "bank confirm --all")]
    [InlineData(true, "bank confirm --all")]
    [InlineData(false, "bank match EM-BNK-000001 invoice:EM-INV-000006")]
    public void A_bank_entry_that_quotes_a_written_off_invoice_is_a_recovery(bool isEnteredAlready, string command)
    {
        using var office = AugustWrittenOff();
        if (isEnteredAlready)
        {
            office.Import(Input.Receipt("R-X", "2001-11-16", "CANY", amount: 5000));
        }

        office.Send(
            new CamtStatement("2001-11-16", "2001-11-16", Opening: 1000),
            new CamtEntry("2001-11-16", 5000, August)
        );
        office.Do(Words(command));

        Assert.Equal(Recovered, office.Balances());
        office.Do("verify");
    }

    [Fact]
    public void A_quote_in_a_history_settles_its_own_invoice_once_that_is_issued()
    {
        using var office = new TestOffice();
        office.Do("import", Sample("small/1"));

        var imported = office.TryImport(Input.ReceiptFor(September, "R-X", "2001-12-03", "CANY", amount: 4000));
        office.Replay("2001-12-10");

        // September is 90,000 MWh × 0.05138 = 4,624.20.
        Assert.Contains("EM-INV-000009 is not issued", imported.Error);
        office.InvoicesOfCany().ShouldBe("open: 0.00", "open: 5000.00", "open: 624.20");
        office.Report("receipts").ShouldContain($"id: R-X, invoice: {September}");
    }

    [Theory]
    [InlineData("ALDR", "emissions", "is CANY's")]
    [InlineData("CANY", "startup", "is in the emissions book")]
    public void A_quote_of_another_SCs_or_another_books_invoice_recovers_nothing(string sc, string book, string warning)
    {
        using var office = AugustWrittenOff();

        var imported = office.TryImport(Input.ReceiptFor(August, "R-X", "2001-11-16", sc, amount: 5000, book));

        Assert.Contains(warning, imported.Error);
        office.Report("write-offs").ShouldBe("standing: 5000.00");
    }

    [Fact]
    public void A_stored_receipt_keeps_the_quote_that_it_has()
    {
        using var office = TestBank.Live();
        office.Import(Input.ReceiptFor(August, "R-X", "2001-11-16", "CANY", amount: 1));

        var withLateQuote = office.TryImport(Input.ReceiptFor(August, "R-9", "2001-11-01", "CANY", amount: 5500));

        Assert.Equal(0, withLateQuote.Exit);
        Assert.Contains("Assign the receipt to EM-INV-000006", withLateQuote.Error);
        office.Import(Input.Receipt("R-X", "2001-11-16", "CANY", amount: 1));
        office.RefusedImport(Input.ReceiptFor("EM-INV-000003", "R-X", "2001-11-16", "CANY", amount: 1));
    }

    [Fact]
    public void A_market_correction_in_a_defaulters_favour_is_not_paid_out()
    {
        using var office = MarketUnpaid();
        office.Correct("write-off", "MK-INV-000002");

        // Without the surcharge D should have been billed 250.00, and A and B give back 30.00 and 70.00.
        office.Import(
            Input.Order("2003-01-01", "surcharge_percent", 0),
            Input.Receipt("R-A", "2003-04-30", "A", amount: 30, book: "market"),
            Input.Receipt("R-B", "2003-04-30", "B", amount: 70, book: "market")
        );
        office.Replay("2003-05-02");

        office.Report("write-offs").ShouldBe("recovered: 25.00, standing: 250.00");
        office.Report("market-payments", "--sc", "D").ShouldBe("kind: set-off, amount: 25.00");
        Assert.Equal(new Balances(Payable: 250), office.Balances("market"));
        office.Do("verify");
    }

    [Fact]
    public void An_advice_whose_correction_goes_to_a_write_off_leaves_its_charges_to_pay()
    {
        using var office = MarketUnpaid();
        office.Correct("write-off", "MK-INV-000002");

        // D's correction of -25.00 and its February charge of 0.1 MWh × 100.00 make an advice of 15.00.
        office.Import(
            Input.Order("2003-01-01", "surcharge_percent", 0),
            Input.Deviation("2003-02-03", hour: 1, "D", mwh: -0.1m),
            Input.Deviation("2003-02-03", hour: 1, "C", mwh: 0.1m)
        );
        office.Replay("2003-05-02");

        var invoices = office.Report("invoices", "--sc", "D");
        invoices.ShouldBe("invoice: MK-ADV-000004, total: -15.00, open: 10.00", "total: 275.00, open: 0.00");
        Expect.AllIn(office.PdfText("MK-ADV-000004", "advice"), "-$15.00 $25.00 $0.00 $10.00", "How to pay");
        office.Do("verify");
    }

    [Fact]
    public void A_defaulters_later_sales_are_set_off_before_anything_is_paid_to_it()
    {
        using var office = MarketUnpaid();
        office.Correct("write-off", "MK-INV-000002");

        // D is owed 4 MWh × 100.00 and a quarter of C's surcharge of 40.00.
        office.Import(
            Input.Deviation("2003-02-03", hour: 1, "D", mwh: 4),
            Input.Deviation("2003-02-03", hour: 1, "C", mwh: -4),
            Input.Receipt("R2", "2003-04-30", "C", amount: 410, book: "market")
        );
        office.Replay("2003-05-02");

        office
            .Report("market-payments", "--sc", "D")
            .ShouldBe("kind: set-off, amount: 275.00", "kind: payment, amount: 135.00");
        Assert.Equal(new Balances(), office.Balances("market"));
        office.Do("verify");
    }

    [Theory]
    [InlineData("UPDATE write_off_recoveries SET amount = 1", "recovery EM-RCV-000001")]
    [InlineData("UPDATE write_off_recoveries SET amount = 500001", "0.01 more was recovered on EM-INV-000006")]
    [InlineData("DELETE FROM write_off_recoveries", "the record that it comes from was removed")]
    [InlineData("UPDATE receipts SET invoice = NULL", "receipt R-X")]
    public void Verify_covers_recoveries_and_quotes(string sql, string finding)
    {
        using var office = AugustWrittenOff();
        office.Import(Input.ReceiptFor(August, "R-X", "2001-11-16", "CANY", amount: 5000));

        office.Tamper(sql);

        Assert.Contains(finding, office.Refused("verify"));
    }

    private static TestOffice AugustWrittenOff()
    {
        var office = TestBank.Live();
        office.Correct("write-off", August);
        return office;
    }
}
