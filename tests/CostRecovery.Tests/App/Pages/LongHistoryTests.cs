namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class LongHistoryTests
{
    /// <summary>Thirty months at 100.00 each. A has paid for 29 and a half, B for 20, and C for none.</summary>
    private static TestOffice ThirtyMonths()
    {
        var office = TestOffice.Plain(forecastMonths: 1);
        office.SetDay("2004-03-01");
        var demand =
            from month in new YearMonth(2001, 7).Onwards().Take(30)
            from sc in Words("A B C")
            select Input.Demand(sc, month.FirstDay().Iso(), mwh: 1000);
        office.Import([
            Input.Sc("C", "Canyon"),
            .. demand,
            Input.Receipt("OLD", "2002-01-10", "A", amount: 2950),
            Input.Receipt("NEW", "2004-01-10", "B", amount: 2000),
        ]);
        office.Replay("2004-03-01");
        return office;
    }

    [Fact]
    public void Debts_of_any_age_are_found_and_a_list_from_a_day_is_the_end_of_the_whole_one()
    {
        using var office = ThirtyMonths();

        // The last four invoices are not yet more than 90 days overdue.
        office
            .Report("aged-receivables")
            .ShouldBe(
                "sc: A, receivable: 50.00, days_over_90: 0.00",
                "sc: B, receivable: 1000.00, days_over_90: 600.00",
                "sc: C, receivable: 3000.00, days_over_90: 2600.00"
            );

        var sinceApril = office.Report("invoices").Where(row => row.Date("invoice_date") >= Day("2003-04-01"));
        office.Report("invoices", "--from", "2003-04-01").ShouldBe(sinceApril.Describe("invoice_date", "sc", "open"));
        office.Report("receipts", "--from", "2004-01-10").ShouldBe("id: NEW");
    }

    [Fact]
    public async Task A_long_list_opens_on_its_latest_year_and_says_so_while_searches_and_downloads_cover_all()
    {
        await using var site = await Site.StartAsync(ThirtyMonths());
        var clerk = await site.AsAsync("clerk");
        (string Path, string OldRow)[] lists =
        [
            ("/reports/receipts?", "OLD"),
            ("/tables/receipts?", "OLD"),
            ("/reports/account-ledger?account=cash&", "OLD"),
            ("/documents?sort=month&", "Jul 2001"),
            ("/reports/invoices?sort=invoice&", "EM-INV-000001"),
        ];
        foreach (var (path, old) in lists)
        {
            var opened = await clerk.GetAsync(path);
            Assert.Contains("from April 1, 2003 on", opened.Text());
            Assert.DoesNotContain(old, opened.Text("tbody"));
            Assert.Contains(old, (await clerk.FollowAsync(opened, "p.help a")).Text("tbody"));
            Assert.Contains(old, (await clerk.GetAsync($"{path}q={old}")).Text("tbody"));
        }

        Assert.Contains("OLD", (await clerk.GetAsync("/reports/receipts/download?format=csv")).Body);
        var cash = await clerk.FollowAsync(await clerk.GetAsync("/trusts"), "main a[href*='account-ledger']");
        Assert.Contains("OLD", cash.Text("tbody"));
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

        // The running balance counts what is not listed: 2,950 + 2,000.
        Assert.Contains("4,950.00", (await clerk.GetAsync("/reports/account-ledger?account=cash")).Text("tbody"));
    }
}
