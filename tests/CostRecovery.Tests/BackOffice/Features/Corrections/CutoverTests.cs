namespace CostRecovery.Tests.BackOffice;

public class CutoverTests
{
    private const string Opening = "opening:book,date,cash,billed_through,recovery\n";

    private static IEnumerable<string> Inputs =>
        ((string[])["coordinators", "resources", "forecast", "demand"]).Select(table => Sample($"small/1/{table}.csv"));

    /// <summary>With no wait for slow claims, every billed month is mature, as the opening recovery takes them to be.</summary>
    [Fact]
    public void An_office_that_loads_its_position_goes_on_as_one_that_replayed_its_history()
    {
        const string NoWait = "tariff:effective,parameter,value\n2001-12-01,claim_wait_months,0";
        using var replayed = new TestOffice();
        replayed.Import(NoWait);
        replayed.Do("import", Sample("small/1"));
        replayed.Do("replay", "--through", "2001-11-15");
        using var loaded = Loaded();
        loaded.Import(NoWait, TestOffice.Claims + "E-8,CAN1,2001-09,2001-10-20,,90000.00,200,300,AQMD-1008");
        Assert.Equal(replayed.Balances(), loaded.Balances());

        foreach (var office in new[] { replayed, loaded })
        {
            office.Import(
                TestOffice.Claims
                    + "E-8,CAN1,2001-09,2001-10-20,2001-11-20,90000.00,200,300,AQMD-1008\nLATE,BAY2,2001-08,2001-11-20,2001-11-20,700,1,1,Z\nTWIN,BAY1,2001-07,2001-11-20,2001-11-20,5,1,1,aqmd-1001",
                TestOffice.Receipts + "N-1,2001-11-30,emissions,CANY,9000\nN-2,2001-11-30,emissions,ALDR,14000"
            );
            office.Correct("amend-claim", "E-1", "--amount", "19500");
            office.Do("replay", "--through", "2001-12-31");
            office.Do("verify");
        }

        Assert.All(
            [
                ("rates", "month,rate"),
                ("charges", "invoice_month,sc,amount"),
                ("payments", "date,claim,amount"),
                ("aged-receivables", "sc,not_due,days_1_30,days_31_60,credit"),
            ],
            ((string Name, string Columns) report) =>
                Assert.Equal(
                    replayed.Rows(report.Name, report.Columns, "--book", "emissions")[^3..],
                    loaded.Rows(report.Name, report.Columns, "--book", "emissions")[^3..]
                )
        );
        Assert.Equal(replayed.Balances(), loaded.Balances());
        Assert.Contains("TWIN,duplicate", loaded.Rows("claims", "id,reason"));
        Assert.Contains("as the earlier office verified it", loaded.Do("explain", "claim", "E-3"));
        loaded.Do("documents", "--out", Path.Combine(loaded.Folder, "pdf"), "--month", "2001-11");
    }

    [Fact]
    public void A_rate_that_was_left_out_holds_later_rates_until_it_is_imported_late()
    {
        const string Rates = "opening-rates:trust,month,rate,published\n";
        using var office = new TestOffice();
        office.Do([
            "import",
            .. Inputs,
            .. Directory
                .GetFiles(Sample("cutover"))
                .Where(file => !file.Contains("opening-rates", StringComparison.Ordinal)),
        ]);
        office.Import(Rates + "emissions,2001-09,0.05138,2001-08-22\nemissions,2001-10,0.05404,2001-09-21");
        office.Do("replay", "--through", "2001-11-27");
        Assert.Contains(
            "2001-12,waiting,\"needs the rate that the earlier office published for 2001-11",
            office.Do("report", "agenda", "--book", "emissions", "--format", "csv")
        );

        office.Do("go-live");
        Assert.Contains(
            "the books are live",
            office.Refused("import", office.Write(Rates + "emissions,2001-12,0.05,2001-11-01"))
        );
        office.Import(Rates + "emissions,2001-11,0.05372,2001-10-22");
        office.Do("run", "--today", "2001-11-28");
        Assert.Contains("rate-notice,2001-12,done", office.Rows("agenda", "step,month,status", "--book", "emissions"));
        office.Do("verify");
    }

    [Theory]
    [InlineData(TestOffice.Receipts + "OLD,2001-11-15,emissions,CANY,1", "is in the opening cash already")]
    [InlineData(
        TestOffice.Claims + "E-1,BAY1,2001-07,2001-08-10,,1,1,1,X",
        "is taken by a claim from before the cutover"
    )]
    [InlineData("opening-accounts:book,sc,credit\nstartup,ALDR,1", "the startup book has no row in the opening table")]
    [InlineData(
        "opening-invoices:id,book,sc,month,date,due_date,amount\nEM-INV-000001,emissions,ALDR,2001-08,2001-10-25,2001-11-01,1",
        "one of this office's own numbers"
    )]
    [InlineData(
        "opening-claims:trust,id,unit,month,submitted,payable,paid\nemissions,X,BAY1,2001-07,2001-08-10,1,2",
        "2.00 is above the 1.00 payable"
    )]
    [InlineData(Opening + "startup,2031-11-15,0,2001-08,0", "2031-11-15 is still to come")]
    [InlineData(Opening + "emissions,2001-11-15,1000.01,2001-08,-11987.66", "A record of money is never changed")]
    public void What_would_count_twice_or_cannot_be_true_is_refused(string table, string cause)
    {
        using var office = Loaded();

        Assert.Contains(cause, office.Refused("import", office.Write(table)));
    }

    [Fact]
    public void A_position_is_loaded_only_into_a_book_without_history_and_before_go_live()
    {
        using var office = TestOffice.Small();
        Assert.Contains(
            "has been worked",
            office.Refused("import", office.Write(Opening + "startup,2001-11-15,0,2001-08,0"))
        );

        office.Do("go-live");
        Assert.Contains(
            "before go-live",
            office.Refused("import", office.Write(Opening + "market,2001-11-15,0,2001-08,0"))
        );
    }

    [Fact]
    public void A_rate_that_was_due_before_the_cutover_is_not_made_up()
    {
        using var office = TestOffice.Plain();
        office.Import(Opening + "emissions,2001-11-15,0,2001-08,0");

        Assert.Contains(
            "waits for the rate that the earlier office published for 2001-09",
            office.Do("replay", "--through", "2001-11-16")
        );
    }

    [Fact]
    public void The_markets_open_advices_are_paid_by_its_next_run_and_the_bank_is_reconciled_from_the_cutover()
    {
        using var office = TestOffice.Plain().WithAccounts();
        office.Import(
            Opening + "market,2001-11-15,70,2001-08,0",
            "opening-invoices:id,book,sc,month,date,due_date,amount\nadv-8,market,B,2001-08,2001-10-25,2001-11-01,-100",
            TestMarket.Deviations + "2001-08-15,10,1,A,NP15,-9,"
        );
        office.Do("replay", "--through", "2001-12-03");
        office.Send(
            Book.Market,
            "2001-11-01",
            "2001-11-30",
            "5",
            "2001-11-15 75 before",
            "2001-11-19 -10 the earlier office's cheque"
        );
        office.Do("bank", "match", "MK-BNK-000002", "booked:opening");

        Assert.Equal(["ADV-8,payment,70.00"], office.Rows("market-payments", "advice,kind,amount"));
        Assert.Equal(["ADV-8,-30.00"], office.Rows("invoices", "invoice,open"));
        office.Do("close", "market", "2001-11");
        office.Do("verify");
    }

    [Fact]
    public void The_earlier_offices_receipts_can_bounce_and_its_payments_come_back()
    {
        using var office = Loaded();

        office.Correct("reverse-earlier-receipt", "ALDR", "--amount", "300");
        office.Correct("return-earlier-payment", "E-1", "--amount", "19000");

        Assert.Equal("19700.00,5300.00,1000.00,35987.66,0.00,0.00", office.Balances());
        Assert.Contains(
            "from 0.01 to the 337.45",
            office.Refused("propose", "return-earlier-payment", "E-1", "--amount", "338", "--reason", "x")
        );
        Assert.Equal(["EM-MND-000001,300.00"], office.Rows("invoices", "invoice,open", "--sc", "ALDR"));
        office.Do("verify");
    }

    private static TestOffice Loaded()
    {
        var office = new TestOffice();
        office.Do(["import", .. Inputs, Sample("cutover")]);
        return office;
    }
}
