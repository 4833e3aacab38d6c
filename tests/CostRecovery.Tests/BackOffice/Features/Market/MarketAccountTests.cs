using UglyToad.PdfPig;
using static CostRecovery.Tests.Support.TestMarket;

namespace CostRecovery.Tests.BackOffice;

public class MarketAccountTests
{
    [Fact]
    public void Above_price_costs_go_to_shortfalls_in_one_tier_and_from_the_2002_edition_in_two()
    {
        string[] days = ["2002-10-29", "2002-11-01"];
        using var office = Open(days);

        // The limit and the cap are both 100.00 here, with no surcharge, so 10 MWh bid at 300.00 cost 2,000.00 above the price.
        office.Import(
            Orders + "2002-10-01,non_emergency_limit,100\n2002-10-01,max_bid_level,100\n2002-10-01,surcharge_percent,0",
            Dispatched + string.Join('\n', days.Select(day => $"{day},1,1,GAS,1,100,80,\n{day},1,1,DAM,10,300,80,")),
            Deviations + string.Join('\n', days.Select(day => $"{day},1,1,C,NP15,-3,2.9\n{day},1,1,D,NP15,-1,1"))
        );
        office.Replay("2003-02-01");
        string[] Shares(string month) =>
            [.. office.Charges("--month", month).Where(row => row.Contains("above-price-", StringComparison.Ordinal))];
        Assert.Equal(["C,above-price-allocation,1500.00", "D,above-price-allocation,500.00"], Shares("2002-10"));

        // C pays 3 MWh × 200.00, D had cover, and demand bears the other 1,400.00.
        Assert.Equal(
            ["C,above-price-allocation,600.00", "C,above-price-demand,1050.00", "D,above-price-demand,350.00"],
            Shares("2002-11")
        );
    }

    [Fact]
    public void A_default_is_shared_pro_rata_and_a_later_advice_is_set_off_against_it()
    {
        using var office = Defaulting();
        office.Import(TestOffice.Receipts + "R,2003-04-02,market,C,825");
        office.Replay("2003-04-04");
        Assert.Equal(
            ["MK-ADV-000001,payment,247.50", "MK-ADV-000002,payment,577.50"],
            office.Rows("market-payments", "advice,kind,amount")
        );
        Assert.Equal(
            ["market,0.00,275.00,0.00,275.00"],
            office.Rows("balances", "book,cash,receivable,credits,payable")
        );

        // In February D is long by 4 MWh and C short, with the surcharge on C returned through neutrality.
        office.Import(
            Deviations + "2003-02-03,1,1,D,NP15,4,\n2003-02-03,1,1,C,NP15,-4,",
            TestOffice.Receipts + "R2,2003-04-30,market,C,410"
        );
        office.Replay("2003-05-02");
        Assert.Equal(
            [
                "MK-ADV-000001,payment,82.50",
                "MK-ADV-000002,payment,192.50",
                "MK-ADV-000003,payment,135.00",
                "MK-ADV-000003,set-off,275.00",
            ],
            office.Rows("market-payments", "advice,kind,amount", "--month", "2003-05")
        );
        Assert.Matches(@"(?s)275\.00 set off.*135\.00 of", office.Do("explain", "invoice", "MK-ADV-000003"));
        Assert.Equal(["market,0.00,0.00,0.00,0.00"], office.Rows("balances", "book,cash,receivable,credits,payable"));
        office.Do("verify");

        var folder = Path.Combine(office.Folder, "pdf");
        office.Do("documents", "--out", folder);
        string Text(string name)
        {
            using var pdf = PdfDocument.Open(Directory.GetFiles(folder, $"*{name}.pdf").Single());
            return string.Join(' ', pdf.GetPages().Select(page => page.Text));
        }

        Assert.All(
            ["Payment advice", "401", "Creditworthiness surcharge on instructed energy", "$330.00", "2003-01-02"],
            text => Assert.Contains(text, Text("MK-ADV-000001"))
        );
        Assert.All(["407", "$825.00"], text => Assert.Contains(text, Text("MK-INV-000001")));
        Assert.Contains("75.00%", Text("MK-REM-000001"));
    }

    [Fact]
    public void A_retroactive_order_bills_only_the_difference_that_its_trial_showed()
    {
        using var office = Defaulting();
        office.Replay("2003-04-04");
        var seal = office.Do("verify");
        Assert.Equal(
            "book,sc,would_pay,would_receive\nmarket,A,30.00,0.00\nmarket,B,70.00,0.00\nmarket,C,0.00,75.00\nmarket,D,0.00,25.00\n",
            office.Do("settlement", "trial", "--order", "2003-01-01:surcharge_percent=0", "--format", "csv")
        );
        Assert.Equal(seal, office.Do("verify"));

        // February has no trades, and lends its invoice date to the correction.
        office.Import(Orders + "2003-01-01,surcharge_percent,0");
        office.Replay("2003-06-30");
        Assert.Equal(
            ["A,30.00", "B,70.00", "C,-75.00", "D,-25.00"],
            office.Rows("invoices", "sc,total", "--month", "2003-02").Order()
        );
        Assert.DoesNotContain(office.Charges(), row => row.Contains("surcharge", StringComparison.Ordinal));
        Assert.Contains(
            "A,energy-surcharge,-30.00,0.00,30.00",
            office.Do("settlement", "compare", "MK-SET-000001", "MK-SET-000002", "--format", "csv")
        );
        Assert.Contains(
            "energy-surcharge,2003-01-02,1,1,GAS,-30.00,0.00,30.00",
            office.Do("settlement", "compare", "MK-SET-000001", "MK-SET-000002", "--sc", "A", "--format", "csv")
        );

        // The first invoice still explains itself by the inputs of its own day.
        Assert.Equal((825m, 30m), (office.DetailTotal("MK-INV-000001"), office.DetailTotal("MK-INV-000003")));
    }

    [Fact]
    public void An_input_that_changes_nothing_makes_no_new_run_and_is_looked_at_once()
    {
        using var office = Defaulting();
        office.Replay("2003-04-04");
        office.Import(
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nNEW,N,A,Own,NP15,generator,gas,yes,yes,0,100"
        );
        Assert.Single(office.Do("replay", "--through", "2003-09-30").Split('\n'), line =>
            line.Contains("billing", StringComparison.Ordinal)
        );
        Assert.Single(office.Rows("settlements", "settlement"));
    }

    [Theory]
    [InlineData("UPDATE interval_prices SET price = 1", "(settlement MK-SET-000001")]
    [InlineData("DELETE FROM settled_amounts WHERE sc = 'A'", "but MK-SET-000001 gives 0.00")]
    [InlineData("UPDATE invoice_lines SET charge = 'energy' WHERE charge = 'deviation'", "(invoice MK-INV-000001")]
    public void Verify_covers_what_the_market_posted(string sql, string place)
    {
        using var office = Defaulting();
        office.Replay("2003-04-04");
        office.Unguarded(() => office.Sql(sql));
        Assert.Contains(place, office.Refused("verify"));
    }

    [Fact]
    public void Detail_from_altered_inputs_is_refused()
    {
        using var office = Defaulting();
        office.Replay("2003-04-04");
        office.Unguarded(() => office.Sql("UPDATE deviations SET mwh = -1000000 WHERE sc = 'C'"));
        Assert.Contains("altered since it was billed", office.Refused("settlement", "detail", "MK-INV-000001"));
    }

    [Fact]
    public void A_live_market_run_waits_for_a_second_person()
    {
        using var office = Defaulting();
        office.SetDay("2003-04-04");
        office.Do("go-live");
        office.Do("run", "--today", "2003-03-27", "--user", "clerk");
        office.Import(TestOffice.Receipts + "R,2003-04-02,market,C,825");
        Assert.Contains("MK-RUN-000001 prepared, to pay 825.00 of 1,100.00", office.Do("run", "--user", "clerk"));
        office.Do("approve", "MK-RUN-000001", "--user", "finance");
        Assert.Equal(["-82.50", "-192.50", "0.00", "275.00"], office.Rows("invoices", "open"));
    }

    [Fact]
    public void A_run_is_not_approved_once_a_payee_has_fallen_overdue()
    {
        using var office = Defaulting();
        office.Import(Deviations + "2003-02-03,1,1,A,NP15,-1,");
        office.SetDay("2003-05-01");
        office.Do("go-live");
        office.Do("run", "--today", "2003-03-27", "--user", "clerk");
        office.Import(TestOffice.Receipts + "R,2003-04-02,market,C,825\nS,2003-04-02,market,D,275");
        office.Do("run", "--today", "2003-04-04", "--user", "clerk");
        office.Do("run", "--today", "2003-04-25", "--user", "clerk");
        office.SetDay("2003-05-15");
        Assert.Contains("A has overdue invoices", office.Refused("approve", "MK-RUN-000001", "--user", "finance"));
        Assert.Contains("MK-RUN-000001 is superseded", office.Try("run", "--user", "clerk").Error);
        Assert.Equal(["MK-ADV-000001,set-off,110.00"], office.Rows("market-payments", "advice,kind,amount"));
    }

    /// <summary>At 100.00 and its 10%, A sells 3 MWh and B 7, and C is short 7.5 and D 2.5.</summary>
    private static TestOffice Defaulting()
    {
        var office = Open("2003-01-02", "2003-02-03");
        office.Import(
            Dispatched + "2003-01-02,1,1,GAS,3,100,80,\n2003-01-02,1,1,DAM,7,50,80,",
            Deviations + "2003-01-02,1,1,C,NP15,-7.5,\n2003-01-02,1,1,D,NP15,-2.5,"
        );
        return office;
    }
}
