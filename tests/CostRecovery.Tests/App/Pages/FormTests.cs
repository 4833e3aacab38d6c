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
        var clerk = await site.AsAsync("clerk");
        var reply = await clerk.SubmitAsync(
            "/tables/adjustments/new",
            "Check it",
            "book=startup",
            "sc=CANY",
            "amount=12.345",
            "reason=Two\nlines"
        );

        Assert.Equal(422, reply.Status);
        Assert.Equal("Amount '12.345' has a fraction of a cent.", reply.Text(".mistake"));
        Assert.Equal("startup", reply.Value("book"));
        Assert.Equal("CANY", reply.Value("sc"));
        Assert.Equal("12.345", reply.Value("amount"));
        Assert.Equal("Two\nlines", reply.Value("reason"));
        Assert.Equal("2001-11-16", reply.Value("date"));
        Assert.Equal("field-amount", reply.Page.QuerySelector("[aria-invalid]")!.Id);
    }

    [Fact]
    public async Task A_form_sent_many_times_at_once_makes_one_record_and_every_request_ends_on_it()
    {
        await using var site = await Site.StartAsync();
        var bay = await site.AsAsync("bay");
        var clerk = await site.AsAsync("clerk");
        async Task<Reply[]> FourTimesAsync(Visitor visitor, Reply form, string button, params string[] fields) =>
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => visitor.SubmitAsync(form, button, fields)));

        var preview = await bay.SubmitAsync("/claims/emissions/new", "Work out", [.. Claim, "files@a.txt=statement"]);
        var claims = await FourTimesAsync(bay, preview, "Send to the ISO");
        Assert.All(claims, reply => Assert.Equal("Claim EM-CLM-000010", reply.Heading));
        NovembersClaims(site).ShouldBe("id: EM-CLM-000010, payable: 617.25, submitted: 2001-11-16");

        var receipt = await clerk.SubmitAsync(
            "/tables/receipts/new",
            "Check it",
            "book=startup",
            "sc=CANY",
            "amount=$1,234.50"
        );
        Assert.Contains("it then holds a credit of 1,234.50", receipt.Text());
        var receipts = await FourTimesAsync(clerk, receipt, "Store it");
        Assert.All(receipts, reply => Assert.Equal("/reports/receipts", reply.Address.AbsolutePath));
        var altered = await clerk.SubmitAsync(receipt, "Store it", "amount=9");
        Assert.Contains("already sent with other values", altered.Text());
        var stored = Assert.Single(site.Office.Report("receipts").With("amount: 1234.50"));
        Assert.StartsWith("REC-", stored["id"]);

        var newDispute = await bay.GetAsync("/disputes/new/emissions/claim?id=E-7");
        await FourTimesAsync(bay, newDispute, "Open the dispute", "amount=2,500", "grounds=We sent it");
        Assert.DoesNotContain("Open a dispute", (await bay.GetAsync("/claims/emissions?id=E-7")).Text());
        var dispute = await clerk.GetAsync("/disputes/DSP-000001");
        await FourTimesAsync(clerk, dispute, "Add the note", "note=Agreed", "stage=closed");
        site.Office.Report("disputes").ShouldBe("dispute: DSP-000001, amount: 2500.00, stage: closed");
        Assert.Equal(2, site.Office.CountRows("dispute_notes"));
        Assert.Contains("Open a dispute", (await bay.GetAsync("/claims/emissions?id=E-7")).Text());
    }

    [Fact]
    public async Task What_was_edited_after_its_preview_is_shown_again_and_not_stored()
    {
        await using var site = await Site.StartAsync();
        var bay = await site.AsAsync("bay");
        var workedOut = await bay.SubmitAsync("/claims/emissions/new", "Work out", Claim);
        var edited = await bay.SubmitAsync(workedOut, "Send to the ISO", "district_cost=50");
        Assert.Contains("$25.00", edited.Text());

        static string Upload(int cost) =>
            $"""
                tables@mine.csv=id,unit,month,submitted,district_cost,dispatched_mwh,total_mwh,evidence
                M-1,BAY1,2001-10,2001-07-01,{cost},1,1,AQMD-5
                """;
        var preview = await bay.SubmitAsync(
            "/upload",
            "Preview",
            Upload(cost: 80),
            "statements@AQMD-5.pdf=statement",
            "statements@other.pdf=other"
        );
        Assert.Contains("other.pdf is not stored", preview.Text());
        var changed = await bay.SubmitAsync(preview, "Send to the ISO", Upload(cost: 90));
        Assert.Empty(NovembersClaims(site));

        // The ISO dates it, and the same file a month later is the same claim.
        await bay.SubmitAsync(changed, "Send to the ISO");
        site.Office.SetDay("2001-12-16");
        Assert.Contains(
            "1 in the file: 1 unchanged",
            (await bay.SubmitAsync("/upload", "Preview", Upload(cost: 90))).Text()
        );
        NovembersClaims(site).ShouldBe("id: M-1, payable: 90.00, submitted: 2001-11-16");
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
        site.Office.Report("calendar", "--month", "2001-09")[0].ShouldBe("invoice_date: 2001-11-23");
        site.Office.Report("tariff").ShouldContain("parameter: recovery_months, effective: 2002-01-01, value: 6");
        var resources = await admin.GetAsync("/tables/resources/download");
        ReportRow
            .Parse(resources.Body.TrimStart('\uFEFF'))
            .ShouldContain(
                "id: BAY1, effective: 2001-12-01, name: Bayshore 1, sc: ALDR, owner: Bayshore, zone: NP15, "
                    + "kind: generator, fuel: gas, must_offer: yes, agreement: yes, "
                    + "pmin: 20.000, pmax: 200.000, startup_minutes: 120.000"
            );

        var auditor = await site.AsAsync("auditor");
        var auditLog = await auditor.GetAsync("/reports/actions?q=bay1");
        Assert.Contains("admin Enter resources BAY1 December 1, 2001, new, from form", auditLog.Text("tbody"));
    }

    [Fact]
    public async Task A_list_searches_filters_sorts_and_pages_and_a_balance_leads_to_its_source()
    {
        await using var site = await Site.StartAsync();
        static string Receipt(int amount) => Input.Receipt($"MANY-{amount}", "2001-11-16", "ALDR", amount, "startup");
        site.Office.Import(Enumerable.Range(1, 60).Select(Receipt));
        var finance = await site.AsAsync("finance");
        var last = await finance.GetAsync("/reports/receipts?q=many&sort=-amount&page=2");
        Assert.Equal("10.00 9.00 8.00 7.00 6.00 5.00 4.00 3.00 2.00 1.00", last.Text("tbody .number"));

        // The total is of both pages: 1 + 2 + ... + 60.
        Assert.Equal("1,830.00", last.Text("tfoot td"));
        var rejected = await finance.GetAsync("/reports/claims?only=rejected&book=emissions&sort=id");
        Assert.Equal("E-5 E-6 E-7", rejected.Text("tbody [data-label=ID]"));
        Assert.Equal("CANY", (await finance.GetAsync("/tables/coordinators?q=canada")).Text("tbody td:first-child"));
        Assert.Contains("month: 'July' is not a month", (await finance.GetAsync("/reports/claims?month=July")).Alert);

        var trusts = await finance.GetAsync("/trusts");
        var ledger = await finance.FollowAsync(trusts, ".figures a");
        var entry = await finance.FollowAsync(ledger, "tbody tr:last-child .number a");
        Assert.Contains("receipts.csv, row 2, imported by", entry.Text());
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
        Assert.Contains("Choose “Decimals have a point” or “Decimals have a comma”", refused.Alert);
        var preview = await clerk.SubmitAsync(refused, "Preview", "decimal=comma", "save_profile=meter");
        Expect.AllIn(
            preview.Text(),
            "mwh from 'Load'",
            "Totals: date July 31, 2001 to July 31, 2001; mwh 1,500.00",
            "1 in the file: 1 new"
        );
        await clerk.SubmitAsync(preview, "Store it");

        const string NextFile = "tables@next.csv=Day;Load\n31.07.2001;2.500";
        var byProfile = await clerk.SubmitAsync("/upload", "Preview", NextFile, "profile=meter");
        Assert.Contains("1 in the file: 1 changed", byProfile.Text());
        var generator = await site.AsAsync("a");
        Assert.Null((await generator.GetAsync("/upload")).Value("profile"));
    }

    private static List<ReportRow> NovembersClaims(Site site) =>
        site.Office.Report("claims", "--book", "emissions", "--month", "2001-11");
}
