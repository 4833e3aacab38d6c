using CostRecovery.BackOffice.Workflows.Calendar;

namespace CostRecovery.Tests.BackOffice;

public class MarketAccountTests
{
    private static readonly string CPaysInFull = Input.Receipt("R", "2003-04-02", "C", amount: 825, book: "market");

    [Fact]
    public void Above_price_costs_go_to_shortfalls_in_one_tier_and_from_the_2002_edition_in_two()
    {
        string[] days = ["2002-10-29", "2002-11-01"];
        using var office = TestMarket.Open(days);
        static string[] Trades(string day) =>
            [
                Input.Dispatch(day, hour: 1, "GAS", mwh: 1, bid: 100),
                Input.Dispatch(day, hour: 1, "DAM", mwh: 10, bid: 300),
                Input.Deviation(day, hour: 1, "C", mwh: -3, coverMwh: 2.9m),
                Input.Deviation(day, hour: 1, "D", mwh: -1, coverMwh: 1),
            ];
        IEnumerable<ReportRow> Shares(string month) =>
            office
                .Report("market-charges", "--month", month)
                .Where(row => row["charge"].Contains("above-price-", StringComparison.Ordinal));

        // With a limit and a cap of 100.00 and no surcharge, DAM's 10 MWh cost 2,000.00 above the price.
        office.Import([
            Input.Order("2002-10-01", "non_emergency_limit", 100),
            Input.Order("2002-10-01", "max_bid_level", 100),
            Input.Order("2002-10-01", "surcharge_percent", 0),
            .. days.SelectMany(Trades),
        ]);
        office.Replay("2003-02-01");
        Shares("2002-10")
            .ShouldBe(
                "sc: C, charge: above-price-allocation, amount: 1500.00",
                "sc: D, charge: above-price-allocation, amount: 500.00"
            );

        // C pays 3 MWh × 200.00, D had cover, and demand bears the other 1,400.00.
        Shares("2002-11")
            .ShouldBe(
                "sc: C, charge: above-price-allocation, amount: 600.00",
                "sc: C, charge: above-price-demand, amount: 1050.00",
                "sc: D, charge: above-price-demand, amount: 350.00"
            );
    }

    [Fact]
    public void A_runs_preview_shows_its_set_off_and_stores_none()
    {
        using var office = JanuaryTraded();
        office.Import(CPaysInFull);
        office.Replay("2003-04-04");
        office.Import(
            Input.Deviation("2003-02-03", hour: 1, "D", mwh: 4),
            Input.Deviation("2003-02-03", hour: 1, "C", mwh: -4),
            Input.Receipt("R2", "2003-04-30", "C", amount: 410, book: "market")
        );
        office.Replay("2003-04-30");
        office.Do("go-live");
        office.SetDay("2003-05-02");
        var steps = new DueStepService(office.Open());
        var clerk = Site.Person("clerk");

        // D's advice of 410.00 first clears the 275.00 that D owes.
        var preview = steps.Preview(StepKind.PaymentRun, clerk);
        Assert.Contains(preview.Warnings, warning =>
            warning.StartsWith("275.00 of MK-ADV-000003", StringComparison.Ordinal)
        );
        Assert.Empty(office.Report("market-payments", "--month", "2003-05"));

        steps.Do(StepKind.PaymentRun, clerk, preview.Fingerprint);

        office.Report("market-payments", "--month", "2003-05").ShouldBe("kind: set-off, amount: 275.00");
        office.Do("verify", "--recompute");
    }

    [Fact]
    public void A_default_is_shared_pro_rata_and_a_later_advice_is_set_off_against_it()
    {
        using var office = JanuaryTraded();

        // D defaults, so A and B get 825 / 1,100 of their 330.00 and 770.00.
        office.Import(CPaysInFull);
        office.Replay("2003-04-04");
        office
            .Report("market-payments")
            .ShouldBe(
                "advice: MK-ADV-000001, kind: payment, amount: 247.50",
                "advice: MK-ADV-000002, kind: payment, amount: 577.50"
            );
        office
            .Report("balances")
            .ShouldBe("book: market, cash: 0.00, receivable: 275.00, credits: 0.00, payable: 275.00");

        // In February D is long by 4 MWh and C short, with the surcharge on C returned through neutrality.
        office.Import(
            Input.Deviation("2003-02-03", hour: 1, "D", mwh: 4),
            Input.Deviation("2003-02-03", hour: 1, "C", mwh: -4),
            Input.Receipt("R2", "2003-04-30", "C", amount: 410, book: "market")
        );
        office.Replay("2003-05-02");
        office
            .Report("market-payments", "--month", "2003-05")
            .ShouldBe(
                "advice: MK-ADV-000001, kind: payment, amount: 82.50",
                "advice: MK-ADV-000002, kind: payment, amount: 192.50",
                "advice: MK-ADV-000003, kind: payment, amount: 135.00",
                "advice: MK-ADV-000003, kind: set-off, amount: 275.00"
            );
        Assert.Matches(@"(?s)275\.00 set off.*135\.00 of", office.Do("explain", "invoice", "MK-ADV-000003"));
        office.Report("balances").ShouldBe("book: market, cash: 0.00, receivable: 0.00, credits: 0.00, payable: 0.00");
        office.Do("verify");

        var folder = Path.Combine(office.Folder, "pdf");
        office.Do("documents", "--out", folder);
        string Text(string name) => Pdf.Text(File.ReadAllBytes(Directory.GetFiles(folder, $"*{name}.pdf").Single()));
        Expect.AllIn(
            Text("MK-ADV-000001"),
            ["Payment advice", "401", "Creditworthiness surcharge on instructed energy", "$330.00", "2003-01-02"]
        );
        Expect.AllIn(Text("MK-INV-000001"), "407", "$825.00");
        Assert.Contains("75.00%", Text("MK-REM-000001"));
    }

    [Fact]
    public void A_retroactive_order_bills_only_the_difference_that_its_trial_showed()
    {
        using var office = JanuaryTraded();
        office.Replay("2003-04-04");
        var heads = office.Do("verify");
        Assert.Equal(
            """
            book,sc,would_pay,would_receive
            market,A,30.00,0.00
            market,B,70.00,0.00
            market,C,0.00,75.00
            market,D,0.00,25.00

            """,
            office.Do("settlement", "trial", "--order", "2003-01-01:surcharge_percent=0", "--format", "csv")
        );
        Assert.Equal(heads, office.Do("verify"));

        // February has no trades, and lends its invoice date to the correction.
        office.Import(Input.Order("2003-01-01", "surcharge_percent", 0));
        office.Replay("2003-06-30");
        office
            .Report("invoices", "--month", "2003-02")
            .OrderBy(row => row["sc"])
            .ShouldBe("sc: A, total: 30.00", "sc: B, total: 70.00", "sc: C, total: -75.00", "sc: D, total: -25.00");
        Assert.All(office.Report("market-charges"), row => Assert.DoesNotContain("surcharge", row["charge"]));

        const string Change = "charge: energy-surcharge, before: -30.00, after: 0.00, difference: 30.00";
        string[] compare = ["settlement", "compare", "MK-SET-000001", "MK-SET-000002", "--format", "csv"];
        ReportRow.Parse(office.Do(compare)).ShouldContain($"sc: A, {Change}");
        ReportRow
            .Parse(office.Do([.. compare, "--sc", "A"]))
            .ShouldContain($"date: 2003-01-02, hour: 1, interval: 1, item: GAS, {Change}");

        // The first invoice still explains itself by the inputs of its own day.
        Assert.Equal(825m, office.DetailTotal("MK-INV-000001"));
        Assert.Equal(30m, office.DetailTotal("MK-INV-000003"));
    }

    [Fact]
    public void An_input_that_changes_nothing_makes_no_new_run_and_is_looked_at_once()
    {
        using var office = JanuaryTraded();
        office.Replay("2003-04-04");
        office.Import(Input.GasUnit("NEW", sc: "A", pmax: 100));
        office.ReplayOneBilling("2003-09-30");
        Assert.Single(office.Report("settlements"));
    }

    [Theory]
    [InlineData("UPDATE interval_prices SET price = 1", "(settlement MK-SET-000001")]
    [InlineData("DELETE FROM settled_amounts WHERE sc = 'A'", "but MK-SET-000001 gives 0.00")]
    [InlineData("UPDATE invoice_lines SET charge = 'energy' WHERE charge = 'deviation'", "(invoice MK-INV-000001")]
    public void Verify_covers_what_the_market_posted(string sql, string place)
    {
        using var office = JanuaryTraded();
        office.Replay("2003-04-04");
        office.Tamper(sql);
        Assert.Contains(place, office.Refused("verify"));
    }

    [Fact]
    public void Detail_from_altered_inputs_is_refused()
    {
        using var office = JanuaryTraded();
        office.Replay("2003-04-04");
        office.Tamper("UPDATE deviations SET mwh = -1000000 WHERE sc = 'C'");
        Assert.Contains("altered since it was billed", office.Refused("settlement", "detail", "MK-INV-000001"));
    }

    [Fact]
    public void A_live_market_run_waits_for_a_second_person()
    {
        using var office = JanuaryTraded();
        office.SetDay("2003-04-04");
        office.Do("go-live");
        office.Do("run", "--today", "2003-03-27", "--user", "clerk");
        office.Import(CPaysInFull);
        Assert.Contains("MK-RUN-000001 prepared, to pay 825.00 of 1,100.00", office.Do("run", "--user", "clerk"));

        office.Do("approve", "MK-RUN-000001", "--user", "finance");
        office
            .Report("invoices")
            .ShouldBe("sc: A, open: -82.50", "sc: B, open: -192.50", "sc: C, open: 0.00", "sc: D, open: 275.00");
    }

    [Fact]
    public void A_run_is_not_approved_once_a_payee_has_fallen_overdue()
    {
        using var office = JanuaryTraded();
        office.Import(Input.Deviation("2003-02-03", hour: 1, "A", mwh: -1));
        office.SetDay("2003-05-01");
        office.Do("go-live");
        office.Do("run", "--today", "2003-03-27", "--user", "clerk");
        office.Import(CPaysInFull, Input.Receipt("S", "2003-04-02", "D", amount: 275, book: "market"));
        office.Do("run", "--today", "2003-04-04", "--user", "clerk");
        office.Do("run", "--today", "2003-04-25", "--user", "clerk");
        office.SetDay("2003-05-15");

        Assert.Contains("A has overdue invoices", office.Refused("approve", "MK-RUN-000001", "--user", "finance"));
        Assert.Contains("MK-RUN-000001 is superseded", office.Try("run", "--user", "clerk").Error);
        office.Report("market-payments").ShouldBe("advice: MK-ADV-000001, kind: set-off, amount: 110.00");
    }

    /// <summary>At 100.00 and its 10%, A sells 3 MWh and B 7, and C is short 7.5 and D 2.5.</summary>
    private static TestOffice JanuaryTraded()
    {
        var office = TestMarket.Open("2003-01-02", "2003-02-03");
        office.Import(
            Input.Dispatch("2003-01-02", hour: 1, "GAS", mwh: 3, bid: 100),
            Input.Dispatch("2003-01-02", hour: 1, "DAM", mwh: 7, bid: 50),
            Input.Deviation("2003-01-02", hour: 1, "C", mwh: -7.5m),
            Input.Deviation("2003-01-02", hour: 1, "D", mwh: -2.5m)
        );
        return office;
    }
}
