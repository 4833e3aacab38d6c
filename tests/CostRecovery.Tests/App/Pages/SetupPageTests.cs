using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data;
using UglyToad.PdfPig;

namespace CostRecovery.Tests.App;

/// <summary>The set-up's refusals and other ways through. <see cref="JourneyTests"/> walks the usual one.</summary>
[Collection(nameof(Site))]
public class SetupPageTests
{
    private const string Save = "Save and continue";
    private const string InvoicePdf = "/documents/pdf?name=emissions-invoice-2001-07-B-EM-INV-000001.pdf";

    [Fact]
    public async Task A_logo_goes_on_new_pdfs_only_and_once_live_a_second_person_sees_it_first()
    {
        var office = TestOffice.Plain().WithAccounts();
        office.Import(Input.Demand("B", "2001-07-15", 5000), Input.Demand("B", "2001-08-15", 5000));
        office.Replay("2001-10-31");
        await using var site = await Site.StartAsync(office);
        var admin = await site.AsAsync("admin");
        var finance = await site.AsAsync("finance");
        var issued = (await admin.GetAsync(InvoicePdf)).Bytes;

        var refused = await ChooseLogoAsync(admin, "GIF89a"u8.ToArray());
        Assert.Contains("Logo is not a PNG or JPEG image", refused.Alert);
        Assert.Empty(office.Report("letterhead"));
        await ChooseLogoAsync(admin, Images.Png(1280, 200));

        // 1,280 by 200 is halved to fit 640.
        var next = await admin.GetAsync("/documents/pdf?name=emissions-invoice-2001-08-B-EM-INV-000002.pdf");
        Assert.Equal([640], ImageWidths(next));
        Assert.Equal(issued, (await admin.GetAsync(InvoicePdf)).Bytes);
        Assert.StartsWith("/logo", (await site.Anonymous().GetAsync("/rates")).Attribute("img.logo", "src"));

        office.UnderControls();
        var proposed = await ChooseLogoAsync(admin, Images.Jpeg);
        Assert.Contains("PRP-000001 is proposed", proposed.Text());
        Assert.Equal("image/png", (await finance.GetAsync("/logo")).MediaType);
        var proposal = await finance.GetAsync("/proposals/PRP-000001");
        Assert.Equal(Images.Jpeg, (await finance.GetAsync(proposal.Attribute("main img", "src")!)).Bytes);
        await finance.SubmitAsync(proposal, "Approve");

        var seals = office.Do("verify");
        var sample = await admin.GetAsync("/setup/sample-invoice/emissions");
        Assert.Equal([8], ImageWidths(sample));
        Assert.Equal(seals, office.Do("verify"));

        // June has 30 days: 30 × 20,000 MWh × 0.05000 = 30,000.00.
        Expect.AllIn(Pdf.Text(sample.Bytes), "Sample invoice", "do not pay it", "$30,000.00", "000591");
        Assert.DoesNotContain("EM-INV", Pdf.Text(sample.Bytes));
    }

    [Fact]
    public async Task A_stored_mail_server_wins_at_once_and_its_password_outlasts_going_live_unseen()
    {
        await using var mail = new MailServer();
        var office = new TestOffice();
        office.Set.AddRange([
            "Smtp:Host=127.0.0.1",
            $"Smtp:Port={ScratchServer.FreePort()}",
            "Smtp:From=old@example.test",
        ]);
        await using var site = await Site.StartAsync(office);
        var admin = await site.AsAsync("admin");
        Task<Reply> SaveAsync(params string[] more) =>
            admin.SubmitAsync(
                "/setup/mail",
                "Save",
                [.. Site.Pairs([.. mail.Fields, .. more]).Select(pair => $"{pair.Key}={pair.Value}")]
            );
        Task<Reply> TestAsync() => admin.SubmitAsync("/setup/mail", "Send a test message");

        Assert.Contains("Host must be a name alone", (await SaveAsync("host=127.0.0.1:25")).Alert);
        await SaveAsync();
        Assert.Contains("127.0.0.1 refused the connection", (await TestAsync()).Alert);
        mail.Start();
        Assert.Contains("Working", (await TestAsync()).Text());
        Assert.Equal("iso@example.test", Assert.Single(mail.Received).From.ToString());
        Assert.Contains("Not tested", (await SaveAsync("security=starttls")).Text());
        Assert.Contains("does not offer STARTTLS", (await TestAsync()).Alert);

        var saved = await SaveAsync("user=iso", "password= open sesame");
        Assert.Contains("Password is needed whenever", (await SaveAsync("user=iso", "host=localhost")).Alert);
        Assert.Contains("The Smtp settings are ignored", office.Try("controls").Error);
        office.UnderControls();

        var configured = TestOffice.LoadSettings([]).Controlled();
        Assert.Equal(" open sesame", new SettingsService(office.Open()).MailPassword(configured));
        var stored = office.Open().Books.Read(db => db.Table<StoredSetting>().Select(each => each.Value).ToList());
        Assert.DoesNotContain("sesame", string.Concat([saved.Body, office.Do("report", "actions"), .. stored]));
        office.Do("verify");
    }

    [Fact]
    public async Task Going_live_waits_for_what_is_needed_and_ends_the_administrators_loading()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var admin = await site.AsAsync("admin");
        await admin.SubmitAsync("/setup/staff", "Invite this user", "name=fran", "role=finance");
        var page = await admin.GetAsync("/setup/go-live");
        var goLive =
            $"__RequestVerificationToken={(await admin.GetAsync("/upload")).Value("__RequestVerificationToken")}";

        Expect.AllIn(page.Text("#needed"), "name or address", "no bank account", "no clerk", "the link for fran");
        Expect.AllIn(page.Text("#advised"), "no mail server", "9 months behind, from July 2001");
        Assert.Contains("cannot go live yet", (await admin.PostFormAsync("/setup/go-live", goLive)).Alert);

        string[] account =
        [
            "emissions_bank=Trust Bank",
            "emissions_routing_number=123456780",
            "emissions_account_number=7",
        ];
        string[] slips = ["startup_routing_number=123456789", "startup_account_number=007"];
        var refused = await admin.SubmitAsync("/setup/bank-accounts", Save, [.. account, .. slips]);
        Expect.AllIn(refused.Alert, "bank is blank", "must be nine digits", "needs an account of its own");

        await admin.SubmitAsync("/setup/bank-accounts", Save, account);
        await admin.SubmitAsync("/setup/letterhead", Save, "address=1 Way");
        await site.AddAsync("clerk");
        await site.AddAsync("finance");
        string[] months =
        [
            "trust=emissions",
            "first_month=2002-07",
            "last_month=2002-12",
            "cost=$50",
            "demand_mwh=1,000",
        ];
        var gap = await admin.SubmitAsync(
            "/setup/forecast",
            "Save",
            [.. months.Where(each => each != months[1]), "first_month=2002-09"]
        );
        var forecast = await admin.SubmitAsync("/setup/forecast", "Save", months);

        // 2002 has 6 × 100.00 and 6 × 50.00.
        Assert.Contains("First month", gap.Alert);
        Assert.Contains("January 2002 to December 2002 900.00", forecast.Text("tbody"));
        const string Receipts = "tables@receipts.csv=id,date,book,sc,amount\nR-1,2002-06-03,emissions,A,5";
        var preview = await admin.SubmitAsync("/upload", "Preview", Receipts);
        await admin.SubmitAsync("/setup/go-live", "Go live with controls on");

        Assert.Contains("your role may not enter", (await admin.SubmitAsync(preview, "Store")).Alert);
        Assert.Equal(403, (await admin.GetAsync("/tables/forecast/new")).Status);

        // So too for a request that began before the office went live.
        var late = new ImportOptions { Sender = Site.Person("admin") with { IsSettingUp = true } };
        var file = new InputFile("interest.csv", "id,date,book,amount\nI-1,2002-06-03,emissions,5"u8.ToArray());
        var importer = new Importer(site.Office.Open());
        Expect.Refusal<BadInputException>("your role may not enter", () => importer.Upload([file], [], "admin", late));
    }

    [Fact]
    public async Task History_is_uploaded_previewed_and_replayed_to_the_same_figures()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var office = site.Office;
        var admin = await site.AsAsync("admin");
        var history = Input.Files([
            Input.Demand("B", "2001-07-15", 5000),
            Input.Receipt("R-1", "2001-10-01", "B", amount: 500),
            Input.Claim("E-1", "U", "2001-07", cost: 300, submitted: "2001-08-02", verified: "2001-08-03"),
        ]);
        var upload = await admin.FollowAsync(await admin.GetAsync("/setup/history"), "main .setup a[href^='/upload']");
        var read = await admin.SubmitAsync(
            upload,
            "Preview",
            [.. history.Select(file => $"tables@{file.Name}={file.Content}")]
        );
        var step = await admin.SubmitAsync(read, "Store");
        Assert.Equal("History or opening position", step.Heading);

        Assert.Contains(
            "cannot be after today",
            (await admin.SubmitAsync(step, "Preview", "through=2002-06-04")).Alert
        );
        var stale = await admin.SubmitAsync(step, "Preview", "through=2001-10-02");
        office.Import(Input.Demand("A", "2001-07-15", 1000));
        Assert.Contains("have changed since the preview", (await admin.SubmitAsync(stale, "Replay")).Alert);
        var preview = await admin.SubmitAsync(step, "Preview", "through=2001-10-02");

        // 6,000 MWh × 0.10000 = 600.00 billed. Of the 500.00 received, 300.00 pays the claim.
        Expect.AllIn(preview.Text(".figures"), "Invoices 2", "Billed $600.00", "Paid out $300.00");
        Assert.Empty(office.Report("charges"));
        Assert.Contains("Replayed through October 2, 2001", (await admin.SubmitAsync(preview, "Replay")).Text());
        Assert.Equal(new Balances(Cash: 200.00m, Receivable: 100.00m, Credits: 0, Payable: 0), office.Balances());
        office.Do("verify", "--recompute");
    }

    private static async Task<Reply> ChooseLogoAsync(Visitor admin, byte[] logo)
    {
        const string Token = "__RequestVerificationToken";
        var form = new MultipartFormDataContent
        {
            { new StringContent((await admin.GetAsync("/setup/letterhead")).Value(Token)!), Token },
            { new StringContent("1 Way"), "address" },
            { new StringContent("Our new look"), "reason" },
            { new ByteArrayContent(logo), "logo", "logo.png" },
        };
        return await admin.SendAsync(HttpMethod.Post, "/setup/letterhead", form);
    }

    private static List<int> ImageWidths(Reply download)
    {
        using var pdf = PdfDocument.Open(download.Bytes);
        return [.. pdf.GetPage(1).GetImages().Select(image => image.WidthInSamples)];
    }
}
