namespace CostRecovery.Tests.BackOffice;

public class ReplayTests
{
    [Fact]
    public void The_rate_never_falls_below_zero()
    {
        using var office = TestOffice.Plain();
        office.Import(Input.Demand("A", "2001-07-02", mwh: 1_000_000), Input.Demand("A", "2001-11-02", mwh: 5));
        office.Replay("2002-02-15");

        // 0.10000 × (1,000 forecast - 1,000,000 billed)
        office.Report("rates", "--month", "2001-11").ShouldBe("demand_effect: -99900.00, rate: 0.00000");
        office.Report("charges", "--month", "2001-11").ShouldBe("mwh: 5.000, amount: 0.00");
    }

    [Fact]
    public void A_month_without_demand_waits_and_is_billed_on_the_first_invoice_date_after_it_arrives()
    {
        using var office = TestOffice.Plain();
        office.Import(Input.Demand("A", "2001-08-02", mwh: 1000));
        Assert.Contains("waits for demand for 2001-07", office.Replay("2001-11-15"));
        office.Report("payment-runs").ShouldBe("trade_month: 2001-07", "trade_month: 2001-08");

        office.Import(Input.Demand("A", "2001-07-02", mwh: 500));
        Assert.Contains("waits for the next invoice date, 2001-11-21", office.Replay("2001-11-20"));
        office.Replay("2001-11-21");
        office
            .Report("charges")
            .ShouldBe(
                "invoice_month: 2001-08, invoice_date: 2001-10-25, due_date: 2001-11-01, amount: 100.00",
                "invoice_month: 2001-07, invoice_date: 2001-11-21, due_date: 2001-11-30, amount: 50.00"
            );
    }

    [Fact]
    public void A_negative_invoice_is_a_credit_that_claimants_never_get()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.Demand("A", "2001-07-02", mwh: 1000),
            Input.Demand("B", "2001-07-02", mwh: 100),
            Input.Adjustment("J", "2001-08-01", "B", amount: -40),
            Input.Receipt("R", "2001-10-01", "A", amount: 100),
            Input.Claim("C", "U", "2001-07", cost: 90, submitted: "2001-08-01", verified: "2001-08-02")
        );
        office.Replay("2001-10-02");

        // B is billed 10 - 40. So 30 of A's 100 stay behind, and the claim gets 70 of its 90.
        office.Report("invoices").ShouldBe("sc: A, total: 100.00", "sc: B, total: -30.00");
        office.Report("balances").ShouldBe("cash: 30.00, receivable: 0.00, credits: 30.00, payable: 20.00");
    }

    [Fact]
    public void Late_and_back_dated_records_reopen_nothing_and_count_in_the_next_step()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.Demand("A", "2001-07-02", mwh: 1000),
            Input.Demand("A", "2001-08-02", mwh: 1000),
            Input.Receipt("R1", "2001-10-01", "A", amount: 60),
            Input.Claim("NEW", "U", "2001-07", cost: 80, submitted: "2001-09-01", verified: "2001-09-02")
        );
        office.Replay("2001-10-10");
        var published = office.Report("rates").Describe("month", "rate");

        office.Import(
            Input.Receipt("R2", "2001-09-30", "A", amount: 40),
            Input.Claim("OLD", "V", "2001-07", cost: 30, submitted: "2001-08-01", verified: "2001-08-02"),
            Input.Demand("A", "2001-07-02", mwh: 900)
        );
        office.Replay("2001-11-02");

        office.Report("rates").Take(published.Length).ShouldBe(published);
        office
            .Report("payments")
            .ShouldBe(
                "date: 2001-10-02, claim: NEW, amount: 60.00",
                "date: 2001-11-02, claim: NEW, amount: 10.00",
                "date: 2001-11-02, claim: OLD, amount: 30.00"
            );
        office
            .Report("charges", "--month", "2001-08")
            .ShouldContain("kind: correction, for_month: 2001-07, mwh: -100.000, amount: -10.00");
        office.Do("verify");
    }

    [Fact]
    public void A_month_beyond_the_forecast_keeps_the_rate_before_it_even_once_the_forecast_is_extended()
    {
        using var office = TestOffice.Plain(forecastMonths: 1);
        office.Import(Input.Demand("A", "2001-08-02", mwh: 1000));
        Assert.Contains("forecast ends with 2001-07", office.Try("replay", "--through", "2001-10-25").Error);

        office.Import(Input.Forecast("2001-08", cost: 300, mwh: 1000), Input.Forecast("2001-09", cost: 200, mwh: 1000));
        office.Replay("2001-10-25");
        office.Report("charges").ShouldBe("for_month: 2001-08, rate: 0.10000");
        office.Report("rates").ShouldBe("month: 2001-07", "month: 2001-09");
        Assert.Contains(
            "cannot now begin in 2001-06",
            office.RefusedImport(Input.Forecast("2001-06", cost: 1, mwh: 1))
        );
    }

    [Fact]
    public void A_forecast_of_zero_demand_holds_its_month_only()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.Forecast("2001-08", cost: 0, mwh: 0),
            Input.Demand("A", "2001-08-02", mwh: 10),
            Input.Demand("A", "2001-09-02", mwh: 10)
        );
        Assert.Contains("waits for a forecast of demand above zero for 2001-08", office.Replay("2001-11-21"));
        office.Report("charges").ShouldBe("for_month: 2001-09");
    }

    [Fact]
    public void The_autumn_day_is_billed_with_all_25_hours()
    {
        using var office = TestOffice.Plain();
        office.Import(Enumerable.Range(1, 25).Select(hour => Input.Demand("A", "2001-10-28", mwh: 10, hour)));
        office.Replay("2001-12-27");
        office.Report("charges").ShouldBe("mwh: 250.000, amount: 25.00");
    }

    [Fact]
    public void Billing_that_fails_half_way_stores_nothing_and_leaves_no_gap_in_the_numbers()
    {
        using var office = TestOffice.Plain();
        office.Import(Input.Demand("A", "2001-07-02", mwh: 10), Input.Demand("B", "2001-07-02", mwh: 10));

        // The second of the month's invoices breaks this index.
        office.Sql("CREATE UNIQUE INDEX fault ON invoices (month)");
        Assert.Contains("The books cannot be read or written", office.Refused("replay", "--through", "2001-09-24"));
        Assert.Empty(office.Report("invoices"));

        office.Sql(office.Database.Provider == "SqlServer" ? "DROP INDEX fault ON invoices" : "DROP INDEX fault");
        office.Replay("2001-09-24");
        office
            .Report("invoices")
            .ShouldBe(
                "invoice: EM-INV-000001, invoice_date: 2001-09-24",
                "invoice: EM-INV-000002, invoice_date: 2001-09-24"
            );
    }
}
