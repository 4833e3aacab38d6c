namespace CostRecovery.Tests.BackOffice;

[Collection(nameof(Site))]
public class WithdrawalTests
{
    private static readonly string StrayPrice = Input.GasPrice("2002-08-14", price: 9);

    [Fact]
    public void A_withdrawn_order_is_taken_off_the_months_that_it_was_billed_in()
    {
        // 10 MWh at 50.00 bear a surcharge of 10%, or of 20% under the order.
        using var office = TestMarket.Open("2001-07-02");
        var order = office.Write(Input.Order("2000-09-01", "surcharge_percent", 20));
        office.Import(Input.Dispatch("2001-07-02", hour: 1, "DAM", mwh: 10, bid: 50));
        office.Do("import", order);
        office.Replay("2001-10-01");
        office.Report("market-charges").ShouldContain("charge: energy-surcharge, amount: -100.00");

        office.Do("import", "--withdraw", order);
        office.Replay("2001-11-01");

        office.Report("market-charges").ShouldContain("charge: energy-surcharge, amount: -50.00");
        Assert.Equal(-600, office.DetailTotal("MK-ADV-000001"));
        office.Report("actions").ShouldContain("action: withdraw, subject: tariff 2000-09-01 surcharge_percent");
        office.Do("verify");
    }

    [Fact]
    public void Days_that_a_withdrawn_order_left_uncharged_are_billed_as_a_correction()
    {
        using var office = TestOffice.Plain();
        var order = office.Write(Input.Order("2001-07-15", "trust_charges", 0));
        office.Import(
            Input.Demand("A", "2001-07-01", mwh: 1000),
            Input.Demand("A", "2001-07-20", mwh: 3000),
            Input.Demand("A", "2001-08-01", mwh: 1000)
        );
        office.Do("import", order);
        office.Replay("2001-10-01");

        office.Do("import", "--withdraw", order);
        office.Replay("2001-11-01");

        // 3,000 MWh at July's 0.10000.
        office.Report("charges").ShouldContain("kind: correction, for_month: 2001-07, amount: 300.00");
    }

    [Fact]
    public void A_withdrawn_row_comes_back_only_if_its_file_is_taken_again()
    {
        using var office = TestOffice.Plain();
        var file = office.Write(StrayPrice);
        office.Do("import", file);

        Assert.Contains("2002-08-14", office.Do("import", "--withdraw", "--dry-run", file));
        Assert.Single(office.Stored("gas-prices"));

        office.Do("import", "--withdraw", file);
        office.Do("import", file);
        Assert.Empty(office.Stored("gas-prices"));
        office.Report("imports").ShouldContain("table: gas-prices, new: 0, changed: 1, read_with: '--withdraw");

        office.Do("import", "--again", file);
        Assert.Single(office.Stored("gas-prices"));
    }

    [Fact]
    public void Nothing_is_withdrawn_unless_all_of_it_can_be()
    {
        using var office = TestOffice.Plain(forecastMonths: 4);
        office.Import(StrayPrice);
        office.Replay("2001-06-30");
        string Refusal(string row) => office.Refused("import", "--withdraw", office.Write(StrayPrice, row));

        Assert.Contains("there is no row 2002-08-15 to withdraw", Refusal(Input.GasPrice("2002-08-15", price: 9)));
        Assert.Contains("column cost: is '100.00' in the books", Refusal(Input.Forecast("2001-10", 1, mwh: 1000)));
        Assert.Contains("a step is done for 2001-07", Refusal(Input.Forecast("2001-07", cost: 100, mwh: 1000)));
        Assert.Contains("would leave a gap", Refusal(Input.Forecast("2001-09", cost: 100, mwh: 1000)));
        Assert.Contains("U would have no row left", Refusal(Input.GasUnit("U", sc: "A")));
        Assert.Contains("Import the row again", Refusal(Input.Demand("A", "2001-07-01", mwh: 1)));
        Assert.Contains("Propose a correcting entry", Refusal(Input.Interest("I", "2001-07-01", amount: 1)));
        Assert.Single(office.Stored("gas-prices"));
    }

    [Fact]
    public async Task A_clerk_withdraws_a_row_on_its_page()
    {
        await using var site = await Site.StartAsync();
        var clerk = await site.AsAsync("clerk");

        var refused = await clerk.SubmitAsync("/tables/gas-prices/edit?date=2001-10-01", "Withdraw", "price=3");
        Assert.Contains("Give the row as it is stored", refused.Text(".mistake"));

        // The refused form still stores, although its address now names the other handler.
        var stored = await clerk.SubmitAsync(refused, "Store it");
        Assert.Contains("October 1, 2001 is stored", stored.Text());

        var list = await clerk.SubmitAsync("/tables/gas-prices/edit?date=2001-10-01", "Withdraw");
        Assert.Contains("The row is withdrawn", list.Text());
        Assert.DoesNotContain("2001-10-01", list.Text("table"));
    }
}
