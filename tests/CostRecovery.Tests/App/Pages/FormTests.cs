namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class FormTests
{
    private static readonly string[] Claim =
    [
        "unit=BAY1",
        "month=2001-10",
        "district_cost=$1,234.50",
        "dispatched_mwh=1",
        "total_mwh=2",
        "evidence=AQMD-9",
    ];

    [Fact]
    public async Task A_mistake_names_its_field_and_keeps_the_rest()
    {
        await using var site = await Site.StartAsync();
        var reply = await (await site.AsAsync("clerk")).SubmitAsync(
            "/tables/adjustments/new",
            "Check it",
            "book=startup",
            "sc=CANY",
            "amount=12.345",
            "reason=Two\nlines"
        );
        Assert.Equal((422, "Amount '12.345' has a fraction of a cent."), (reply.Status, reply.Text(".mistake")));
        Assert.Equal(
            ("startup", "CANY", "12.345", "Two\nlines", "2001-11-16"),
            (reply.Value("book"), reply.Value("sc"), reply.Value("amount"), reply.Value("reason"), reply.Value("date"))
        );
        Assert.Equal("field-amount", reply.Page.QuerySelector("[aria-invalid]")!.Id);
    }

    [Fact]
    public async Task A_form_sent_many_times_at_once_makes_one_record_and_every_request_ends_on_it()
    {
        await using var site = await Site.StartAsync();
        var (bay, clerk) = (await site.AsAsync("bay"), await site.AsAsync("clerk"));
        async Task<Reply[]> FourTimesAsync(Visitor visitor, Reply form, string button, params string[] fields) =>
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => visitor.SubmitAsync(form, button, fields)));

        var preview = await bay.SubmitAsync("/claims/emissions/new", "Work out", [.. Claim, "files@a.txt=statement"]);
        Assert.All(await FourTimesAsync(bay, preview, "Send to the ISO"), reply =>
            Assert.Equal("Claim EM-CLM-000010", reply.Text("h1"))
        );
        Assert.Equal(
            ["EM-CLM-000010,617.25,2001-11-16"],
            site.Office.Rows("claims", "id,payable,submitted", "--book", "emissions", "--month", "2001-11")
        );

        var receipt = await clerk.SubmitAsync(
            "/tables/receipts/new",
            "Check it",
            "book=startup",
            "sc=CANY",
            "amount=$1,234.50"
        );
        Assert.Contains("it then holds a credit of 1,234.50", receipt.Text());
        Assert.All(await FourTimesAsync(clerk, receipt, "Store it"), reply =>
            Assert.Equal("/reports/receipts", reply.Address.AbsolutePath)
        );
        Assert.Contains(
            "already sent with other values",
            (await clerk.SubmitAsync(receipt, "Store it", "amount=9")).Text()
        );
        Assert.Single(site.Office.Rows("receipts", "id,amount"), row =>
            row.StartsWith("REC-", StringComparison.Ordinal) && row.EndsWith(",1234.50", StringComparison.Ordinal)
        );

        await FourTimesAsync(
            bay,
            await bay.GetAsync("/disputes/new/emissions/claim?id=E-7"),
            "Open the dispute",
            "amount=2,500",
            "grounds=We sent it"
        );
        await FourTimesAsync(
            clerk,
            await clerk.GetAsync("/disputes/DSP-000001"),
            "Add the note",
            "note=Agreed",
            "stage=closed"
        );
        Assert.Equal(["DSP-000001,2500.00,closed"], site.Office.Rows("disputes", "dispute,amount,stage"));
        Assert.Equal("2", site.Office.Sql("SELECT count(*) FROM dispute_notes"));
    }

    [Fact]
    public async Task What_was_edited_after_its_preview_is_shown_again_and_not_stored()
    {
        await using var site = await Site.StartAsync();
        var bay = await site.AsAsync("bay");
        var edited = await bay.SubmitAsync(
            await bay.SubmitAsync("/claims/emissions/new", "Work out", Claim),
            "Send to the ISO",
            "district_cost=50"
        );
        Assert.Contains("$25.00", edited.Text());

        const string Claims =
            "tables@mine.csv=id,unit,month,submitted,district_cost,dispatched_mwh,total_mwh,evidence\nM-1,BAY1,2001-10,2001-07-01,";
        var preview = await bay.SubmitAsync(
            "/upload",
            "Preview",
            Claims + "80,1,1,AQMD-5",
            "statements@AQMD-5.pdf=statement",
            "statements@other.pdf=other"
        );
        Assert.Contains("other.pdf is not stored", preview.Text());
        var changed = await bay.SubmitAsync(preview, "Send to the ISO", Claims + "90,1,1,AQMD-5");
        Assert.Empty(site.Office.Rows("claims", "id", "--book", "emissions", "--month", "2001-11"));

        // The ISO dates it, and the same file a month later is the same claim.
        await bay.SubmitAsync(changed, "Send to the ISO");
        site.Office.SetDay("2001-12-16");
        Assert.Contains(
            "0 new, 0 changed, 1 unchanged",
            (await bay.SubmitAsync("/upload", "Preview", Claims + "90,1,1,AQMD-5")).Text()
        );
        Assert.Equal(
            ["M-1,90.00,2001-11-16"],
            site.Office.Rows("claims", "id,payable,submitted", "--book", "emissions", "--month", "2001-11")
        );
        Assert.Equal("AQMD-5.pdf", site.Office.Sql("SELECT file_name FROM evidence"));
    }

    [Fact]
    public async Task An_administrator_keeps_the_reference_data_and_the_auditor_sees_who_did_it()
    {
        await using var site = await Site.StartAsync();
        var admin = await site.AsAsync("admin");
        Assert.Contains(
            "already has a row",
            (await admin.SubmitAsync("/tables/coordinators/new", "Store it", "id=ALDR", "name=Slip")).Text()
        );
        await admin.SubmitAsync("/tables/resources/edit?id=BAY1", "Store it", "effective=2001-12-01", "sc=ALDR");
        await admin.SubmitAsync(
            "/tables/tariff/new",
            "Store it",
            "effective=2002-01-01",
            "parameter=recovery_months",
            "value=6"
        );
        await admin.SubmitAsync("/tables/holidays/new", "Store it", "name=Day of mourning", "rule=2001-11-20");
        await admin.SubmitAsync("/tables/holidays/edit?name=Day%20after%20Thanksgiving", "Store it", "rule=");

        // One more holiday moves 21 November past Thanksgiving, to the Friday that no longer is one.
        Assert.Equal("2001-11-23", site.Office.Rows("calendar", "invoice_date", "--month", "2001-09")[0]);
        Assert.Contains("recovery_months,2002-01-01,6", site.Office.Rows("tariff", "parameter,effective,value"));
        Assert.Contains(
            "BAY1,2001-12-01,Bayshore 1,ALDR,Bayshore,NP15,generator,gas,yes,yes,20.000,200.000,120.000",
            (await admin.GetAsync("/tables/resources/download")).Body
        );
        Assert.Contains(
            "admin enter resources BAY1 2001-12-01, new, from form",
            (await (await site.AsAsync("auditor")).GetAsync("/reports/actions?q=bay1")).Text("tbody")
        );
    }

    [Fact]
    public async Task A_list_searches_filters_sorts_and_pages_and_a_balance_leads_to_its_source()
    {
        await using var site = await Site.StartAsync();
        site.Office.Import(
            TestOffice.Receipts
                + string.Join('\n', Enumerable.Range(1, 60).Select(n => $"MANY-{n},2001-11-16,startup,ALDR,{n}"))
        );
        var finance = await site.AsAsync("finance");
        var last = await finance.GetAsync("/reports/receipts?q=many&sort=-amount&page=2");
        Assert.Equal(
            ("10.00 9.00 8.00 7.00 6.00 5.00 4.00 3.00 2.00 1.00", "1,830.00"),
            (last.Text("tbody .number"), last.Text("tfoot td"))
        );
        Assert.Equal(
            "E-5 E-6 E-7",
            (await finance.GetAsync("/reports/claims?only=rejected&book=emissions&sort=id")).Text(
                "tbody [data-label=Id]"
            )
        );
        Assert.Equal("CANY", (await finance.GetAsync("/tables/coordinators?q=canada")).Text("tbody td:first-child"));
        Assert.Contains(
            "month: 'July' is not a month",
            (await finance.GetAsync("/reports/claims?month=July")).Text("[role=alert]")
        );

        var page = await finance.GetAsync("/trusts");
        foreach (var link in new[] { ".figures a", "tbody .number a" })
        {
            page = await finance.GetAsync(page.Page.QuerySelector(link)!.GetAttribute("href")!);
        }

        Assert.Contains("receipts.csv, row 2, taken in by", page.Text());
    }

    [Fact]
    public async Task An_upload_that_is_ambiguous_names_its_option_and_the_preview_shows_what_was_understood()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");

        var refused = await clerk.SubmitAsync(
            "/upload",
            "Preview",
            "tables@meter.csv=Day;Load\n31.07.2001;1.500",
            "as=demand",
            "map=date=Day\r\nmwh=Load",
            "with=sc=A"
        );
        Assert.Contains("Give --decimal point or --decimal comma", refused.Text("[role=alert]"));
        var preview = await clerk.SubmitAsync(refused, "Preview", "decimal=comma", "save_profile=meter");
        Assert.All(
            ["mwh from 'Load'", "Totals: date 2001-07-31 to 2001-07-31; mwh 1,500.00", "1 new, 0 changed, 0 unchanged"],
            text => Assert.Contains(text, preview.Text())
        );
        await clerk.SubmitAsync(preview, "Store it");

        Assert.Contains(
            "0 new, 1 changed",
            (
                await clerk.SubmitAsync(
                    "/upload",
                    "Preview",
                    "tables@next.csv=Day;Load\n31.07.2001;2.500",
                    "profile=meter"
                )
            ).Text()
        );
        Assert.Null((await (await site.AsAsync("a")).GetAsync("/upload")).Value("profile"));
    }
}
