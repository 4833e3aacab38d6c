namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class LongHistoryTests
{
    /// <summary>Thirty months at 100.00 each. A has paid for 29 and a half, B for 20, and C for none.</summary>
    private static TestOffice ThirtyMonths()
    {
        var office = TestOffice.Plain(forecastMonths: 1);
        office.SetDay("2004-03-01");
        office.Import(
            "coordinators:id,name\nC,Canyon",
            TestOffice.DemandRows
                + string.Join(
                    '\n',
                    from month in new YearMonth(2001, 7).Onwards().Take(30)
                    from sc in "ABC"
                    select $"{sc},{month.FirstDay().Iso()},,1000"
                ),
            TestOffice.Receipts + "OLD,2002-01-10,emissions,A,2950\nNEW,2004-01-10,emissions,B,2000"
        );
        office.Do("replay", "--through", "2004-03-01");
        return office;
    }

    [Fact]
    public void Debts_of_any_age_are_found_and_a_list_from_a_day_is_the_end_of_the_whole_one()
    {
        using var office = ThirtyMonths();

        // The last four invoices are not yet more than 90 days overdue.
        Assert.Equal(
            ["A,50.00,0.00", "B,1000.00,600.00", "C,3000.00,2600.00"],
            office.Rows("aged-receivables", "sc,receivable,days_over_90")
        );

        const string Columns = "invoice_date,sc,open";
        Assert.Equal(
            office.Rows("invoices", Columns).Where(row => string.CompareOrdinal(row, "2003-04-01") >= 0),
            office.Rows("invoices", Columns, "--from", "2003-04-01")
        );
        Assert.Equal(["NEW"], office.Rows("receipts", "id", "--from", "2004-01-10"));
    }

    [Fact]
    public async Task A_long_list_opens_on_its_latest_year_and_says_so_while_searches_and_downloads_cover_all()
    {
        await using var site = await Site.StartAsync(ThirtyMonths());
        var clerk = await site.AsAsync("clerk");
        foreach (
            var (path, old) in new[]
            {
                ("/reports/receipts?", "OLD"),
                ("/tables/receipts?", "OLD"),
                ("/reports/account-ledger?account=cash&", "OLD"),
                ("/documents?sort=month&", "2001-07"),
                ("/reports/invoices?sort=invoice&", "EM-INV-000001"),
            }
        )
        {
            var opened = await clerk.GetAsync(path);
            Assert.Contains("from April 1, 2003 on", opened.Text());
            Assert.DoesNotContain(old, opened.Text("tbody"));
            Assert.Contains(
                old,
                (await clerk.GetAsync(opened.Page.QuerySelector("p.help a")!.GetAttribute("href")!)).Text("tbody")
            );
            Assert.Contains(old, (await clerk.GetAsync($"{path}q={old}")).Text("tbody"));
        }

        Assert.Contains("OLD", (await clerk.GetAsync("/reports/receipts/download?format=csv")).Body);
        var cash = (await clerk.GetAsync("/trusts"))
            .Page.QuerySelector("main a[href*='account-ledger']")!
            .GetAttribute("href")!;
        Assert.Contains("OLD", (await clerk.GetAsync(cash)).Text("tbody"));
        var preview = await clerk.SubmitAsync(
            "/tables/receipts/new",
            "Check it",
            "id=LATE",
            "date=2002-02-01",
            "book=startup",
            "sc=C",
            "amount=1"
        );
        Assert.Contains("LATE", (await clerk.SubmitAsync(preview, "Store it")).Text("tbody"));
        Assert.Contains("4,950.00", (await clerk.GetAsync("/reports/account-ledger?account=cash")).Text("tbody"));
    }
}
