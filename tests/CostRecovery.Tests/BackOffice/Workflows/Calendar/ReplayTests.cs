using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

public class ReplayTests
{
    [Fact]
    public void The_rate_never_falls_below_zero()
    {
        using var office = Plain();
        office.Import(DemandRows + "A,2001-07-02,,1000000\nA,2001-11-02,,5");
        office.Do("replay", "--through", "2002-02-15");

        Assert.Equal(["-99900.00,0.00000"], office.Rows("rates", "demand_effect,rate", "--month", "2001-11"));
        Assert.Equal(["5.000,0.00"], office.Rows("charges", "mwh,amount", "--month", "2001-11"));
    }

    [Fact]
    public void A_month_without_demand_waits_and_is_billed_on_the_first_invoice_date_after_it_arrives()
    {
        using var office = Plain();
        office.Import(DemandRows + "A,2001-08-02,,1000");
        Assert.Contains("waits for demand for 2001-07", office.Do("replay", "--through", "2001-11-15"));
        Assert.Equal(["2001-07", "2001-08"], office.Rows("payment-runs", "trade_month"));

        office.Import(DemandRows + "A,2001-07-02,,500");
        Assert.Contains("waits for the next invoice date, 2001-11-21", office.Do("replay", "--through", "2001-11-20"));
        office.Do("replay", "--through", "2001-11-21");
        Assert.Equal(
            ["2001-08,2001-10-25,2001-11-01,100.00", "2001-07,2001-11-21,2001-11-30,50.00"],
            office.Rows("charges", "invoice_month,invoice_date,due_date,amount")
        );
    }

    [Fact]
    public void A_negative_invoice_is_a_credit_that_claimants_never_get()
    {
        using var office = Plain();
        office.Import(
            DemandRows + "A,2001-07-02,,1000\nB,2001-07-02,,100",
            Adjustments + "J,2001-08-01,emissions,B,-40,Meter error",
            Receipts + "R,2001-10-01,emissions,A,100",
            Claims + "C,U,2001-07,2001-08-01,2001-08-02,90,1,1,X"
        );
        office.Do("replay", "--through", "2001-10-02");

        Assert.Equal(["A,100.00", "B,-30.00"], office.Rows("invoices", "sc,total"));
        Assert.Equal(["30.00,0.00,30.00,20.00"], office.Rows("balances", "cash,receivable,credits,payable"));
    }

    [Fact]
    public void Late_and_back_dated_records_reopen_nothing_and_count_in_the_next_step()
    {
        using var office = Plain();
        office.Import(
            DemandRows + "A,2001-07-02,,1000\nA,2001-08-02,,1000",
            Receipts + "R1,2001-10-01,emissions,A,60",
            Claims + "NEW,U,2001-07,2001-09-01,2001-09-02,80,1,1,X"
        );
        office.Do("replay", "--through", "2001-10-10");
        var rates = office.Rows("rates", "month,rate");

        office.Import(
            Receipts + "R2,2001-09-30,emissions,A,40",
            Claims + "OLD,V,2001-07,2001-08-01,2001-08-02,30,1,1,Y",
            DemandRows + "A,2001-07-02,,900"
        );
        office.Do("replay", "--through", "2001-11-02");

        Assert.Equal(rates, office.Rows("rates", "month,rate")[..rates.Length]);
        Assert.Equal(
            ["2001-10-02,NEW,60.00", "2001-11-02,NEW,10.00", "2001-11-02,OLD,30.00"],
            office.Rows("payments", "date,claim,amount")
        );
        Assert.Contains(
            "correction,2001-07,-100.000,-10.00",
            office.Rows("charges", "kind,for_month,mwh,amount", "--month", "2001-08")
        );
        office.Do("verify");
    }

    [Fact]
    public void A_month_beyond_the_forecast_keeps_the_rate_before_it_even_once_the_forecast_is_extended()
    {
        using var office = Plain(forecastMonths: 1);
        office.Import(DemandRows + "A,2001-08-02,,1000");
        Assert.Contains("forecast ends with 2001-07", office.Try("replay", "--through", "2001-10-25").Error);

        office.Import(ForecastRows + "emissions,2001-08,300,0,1000\nemissions,2001-09,200,0,1000");
        office.Do("replay", "--through", "2001-10-25");
        Assert.Equal(["2001-08,0.10000"], office.Rows("charges", "for_month,rate"));
        Assert.Equal(["2001-07", "2001-09"], office.Rows("rates", "month"));
        Assert.Contains(
            "cannot now begin in 2001-06",
            office.Refused("import", office.Write(ForecastRows + "emissions,2001-06,1,0,1"))
        );
    }

    [Fact]
    public void A_forecast_of_zero_demand_holds_its_month_only()
    {
        using var office = Plain();
        office.Import(ForecastRows + "emissions,2001-08,0,0,0", DemandRows + "A,2001-08-02,,10\nA,2001-09-02,,10");
        Assert.Contains(
            "waits for a forecast of demand above zero for 2001-08",
            office.Do("replay", "--through", "2001-11-21")
        );
        Assert.Equal(["2001-09"], office.Rows("charges", "for_month"));
    }

    [Fact]
    public void The_autumn_day_is_billed_with_all_25_hours()
    {
        using var office = Plain();
        office.Import(
            DemandRows + string.Join('\n', Enumerable.Range(1, 25).Select(hour => $"A,2001-10-28,{hour},10"))
        );
        office.Do("replay", "--through", "2001-12-27");
        Assert.Equal(["250.000,25.00"], office.Rows("charges", "mwh,amount"));
    }

    [Fact]
    public void Billing_that_fails_half_way_stores_nothing_and_leaves_no_gap_in_the_numbers()
    {
        using var office = Plain();
        office.Import(DemandRows + "A,2001-07-02,,10\nB,2001-07-02,,10");

        // The second of the month's invoices breaks this index.
        office.Sql("CREATE UNIQUE INDEX fault ON invoices (month)");
        Assert.Contains("The books cannot be read or written", office.Refused("replay", "--through", "2001-09-24"));
        Assert.Empty(office.Rows("invoices", "invoice"));

        office.Sql(office.Database.Provider == "SqlServer" ? "DROP INDEX fault ON invoices" : "DROP INDEX fault");
        office.Do("replay", "--through", "2001-09-24");
        Assert.Equal(
            ["EM-INV-000001,2001-09-24", "EM-INV-000002,2001-09-24"],
            office.Rows("invoices", "invoice,invoice_date")
        );
    }
}
