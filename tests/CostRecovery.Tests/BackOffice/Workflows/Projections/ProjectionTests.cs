using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Outlook;
using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

public class ProjectionTests
{
    [Fact]
    public void When_the_forecast_comes_true_the_books_do_what_was_projected()
    {
        using var office = Behind();
        var projection = Compare(office).AsForecast;
        var place = new ClaimFiles(office.Open()).Open(Site.Person("a"), Book.Emissions, "LATER").Place!;
        Assert.Equal((1, Usd("250")), (place.ClaimsAhead, place.OwedAhead));

        // Each month's demand and claims come as forecast, and each invoice is paid on its due date.
        var calendar = office.Open().Calendar;
        var months = new YearMonth(2001, 7).Onwards().Take(8).ToList();
        office.Import(
            DemandRows + string.Join('\n', months.Select(month => $"B,{month.FirstDay().Iso()},,1000")),
            Claims
                + string.Join(
                    '\n',
                    months
                        .Skip(2)
                        .Select(month => (Month: month.Iso(), Day: month.PlusMonths(2).OnDayOfMonth(15).Iso()))
                        .Select(m => $"C{m.Month},V,{m.Month},{m.Day},{m.Day},100,1,1,X")
                )
        );
        foreach (var month in months.Take(6))
        {
            var billed = calendar.InvoiceDate(month);
            office.Do("replay", "--through", billed.Iso());
            office.Import(
                Receipts
                    + $"R{month.Iso()},{calendar.DueDate(billed).Iso()},emissions,B,{office.Rows("invoices", "total", "--month", month.Iso())[0]}"
            );
        }

        office.Do("replay", "--through", "2002-03-15");
        Assert.Equal(
            projection.Notices.Take(6).Select(notice => $"{notice.Month.Iso()},{notice.Rate}"),
            office.Rows("rates", "month,rate")[3..]
        );
        Assert.Equal(
            projection.Runs.Take(6).Select(run => $"{run.Date.Iso()},{run.Paid}"),
            office.Rows("payment-runs", "date,amount")
        );

        // About 100 comes in each month, and 350 is owed up to this claim: the fourth run.
        Assert.Equal(
            (Day("2002-01-07"), "2002-01-07,LATER"),
            (place.PaidOffIn!.Date, office.Rows("payments", "date,claim", "--sc", "A")[^1])
        );
    }

    [Fact]
    public void A_changed_forecast_moves_rates_and_the_backlog_and_stores_nothing()
    {
        using var office = Behind();
        const string Stored =
            "SELECT count(*) FROM journal_entries UNION ALL SELECT count(*) FROM imports UNION ALL SELECT count(*) FROM steps UNION ALL SELECT count(*) FROM actions UNION ALL SELECT count(*) FROM forecasts";
        var before = office.Sql(Stored);

        // The year's six months cost 300 + 3 × 200 over 6,000 MWh. July's overrun of 150, and 50 short in each of three months, are spread over 12,000 MWh.
        Assert.Equal("0.17500", Compare(office, "cost_change=100%").Changed.Notices[0].Rate.ToString());
        Assert.Equal(Day("2002-05-01"), Compare(office, "bills_unpaid=55").Changed.BacklogClears!.Date);
        Assert.Null(Compare(office, "bills_unpaid=100").Changed.BacklogClears);
        Assert.Equal(before, office.Sql(Stored));
    }

    private static Comparison Compare(TestOffice office, params string[] changes) =>
        WhatIf.Compare(office.Open(), Site.Pairs(["trust=emissions", "from=2001-10", .. changes]));

    private static TestOffice Behind()
    {
        var office = Plain(forecastMonths: 18);
        office.Import(
            Claims + "OLDER,U,2001-07,2001-08-01,2001-08-30,250,1,1,X\nLATER,U,2001-08,2001-09-03,2001-09-04,100,1,1,Y"
        );
        office.Do("replay", "--through", "2001-09-16");
        return office;
    }
}
