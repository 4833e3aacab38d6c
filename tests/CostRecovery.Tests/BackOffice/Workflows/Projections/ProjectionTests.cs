using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.Tests.BackOffice;

public class ProjectionTests
{
    [Fact]
    public void When_the_forecast_comes_true_the_books_do_what_was_projected()
    {
        using var office = Behind();
        var projection = Compare(office).AsForecast;
        var place = new ClaimFiles(office.Open()).Open(Site.Person("a"), Book.Emissions, "LATER").Place!;
        Assert.Equal(1, place.ClaimsAhead);
        Assert.Equal(Usd("250"), place.OwedAhead);

        LiveOutTheForecast(office);

        var notices = projection.Notices.Take(6).Select(notice => $"month: {notice.Month.Iso()}, rate: {notice.Rate}");
        office.Report("rates").Skip(3).ShouldBe(notices);
        var runs = projection.Runs.Take(6).Select(run => $"date: {run.Date.Iso()}, amount: {run.Paid}");
        office.Report("payment-runs").ShouldBe(runs);

        // About 100 comes in each month, and 350 is owed up to this claim: the fourth run.
        Assert.Equal(Day("2002-01-07"), place.PaidOffIn!.Date);
        office.Report("payments", "--sc", "A")[^1].ShouldBe("date: 2002-01-07, claim: LATER");
    }

    [Fact]
    public void A_changed_forecast_moves_rates_and_the_backlog_and_stores_nothing()
    {
        using var office = Behind();
        string[] tables = ["journal_entries", "imports", "steps", "actions", "forecasts"];
        var before = tables.Select(office.CountRows).ToList();

        // The year's six months cost 300 + 3 × 200 over 6,000 MWh. July's overrun of 150, and 50 short in each of
        // three months, are spread over 12,000 MWh.
        Assert.Equal("0.17500", Compare(office, "cost_change=100%").Changed.Notices[0].Rate.ToString());
        Assert.Equal(Day("2002-05-01"), Compare(office, "bills_unpaid=55").Changed.BacklogClears!.Date);
        Assert.Null(Compare(office, "bills_unpaid=100").Changed.BacklogClears);
        Assert.Equal(before, tables.Select(office.CountRows));
    }

    /// <summary>Each month's demand and claims come as forecast, and each invoice is paid on its due date.</summary>
    private static void LiveOutTheForecast(TestOffice office)
    {
        var calendar = office.Open().Calendar;
        var months = new YearMonth(2001, 7).Onwards().Take(8).ToList();
        office.Import([
            .. months.Select(month => Input.Demand("B", month.FirstDay().Iso(), mwh: 1000)),
            .. months.Skip(2).Select(ClaimAsForecast),
        ]);
        foreach (var month in months.Take(6))
        {
            var billed = calendar.InvoiceDate(month);
            office.Replay(billed.Iso());
            var total = office.Report("invoices", "--month", month.Iso())[0].Amount("total");
            office.Import(Input.Receipt($"R{month.Iso()}", calendar.DueDate(billed).Iso(), "B", total));
        }

        office.Replay("2002-03-15");
    }

    private static string ClaimAsForecast(YearMonth month)
    {
        var filed = month.PlusMonths(2).OnDayOfMonth(15).Iso();
        return Input.Claim($"C{month.Iso()}", "V", month.Iso(), cost: 100, submitted: filed, verified: filed);
    }

    private static Comparison Compare(TestOffice office, params string[] changes) =>
        WhatIf.Compare(office.Open(), Site.Pairs(["trust=emissions", "from=2001-10", .. changes]));

    private static TestOffice Behind()
    {
        var office = TestOffice.Plain(forecastMonths: 18);
        office.Import(
            Input.Claim("OLDER", "U", "2001-07", cost: 250, submitted: "2001-08-01", verified: "2001-08-30"),
            Input.Claim("LATER", "U", "2001-08", cost: 100, submitted: "2001-09-03", verified: "2001-09-04")
        );
        office.Replay("2001-09-16");
        return office;
    }
}
