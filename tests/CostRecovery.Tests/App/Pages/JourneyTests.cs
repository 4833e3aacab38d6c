using System.IO.Compression;
using Microsoft.Playwright;
using UglyToad.PdfPig;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class JourneyTests
{
    [Fact]
    public async Task A_claim_goes_from_the_form_through_a_short_payment_to_the_downloaded_pdf()
    {
        await using var chromium = await Chromium.StartAsync();
        var office = TestOffice.Plain();
        office.Import(TestOffice.Claims + "OTHER,V,2001-07,2001-08-02,2001-08-03,259.30,1,1,AQMD-2");
        office.Do("replay", "--through", "2001-08-09");
        office.Do("go-live");
        office.SetDay("2001-08-10");
        await using var site = await Site.StartAsync(office);
        var (generator, clerk, finance) = (
            await SignedInAsync(chromium, site, "a"),
            await SignedInAsync(chromium, site, "clerk"),
            await SignedInAsync(chromium, site, "finance")
        );

        // A mistake first: the form must keep the texts and the file.
        await generator.FollowAsync("New Emissions Cost Invoice");
        await generator.EnterAsync(
            "unit=U",
            "month=July 2001",
            "district_cost=$1,234.50",
            "dispatched_mwh=6,000",
            "total_mwh=1,000",
            "evidence=AQMD-1"
        );
        await generator.ChooseAsync("files", "statement.txt", "The district's statement");
        await generator.PressAsync("Work out the amount");
        await generator.ShowsAsync("Dispatched MWh 6,000 is above Total MWh, 1,000.");
        await generator.EnterAsync("dispatched_mwh=600");
        await generator.PressAsync("Work out the amount");
        await generator.ShowsAsync("1,234.50 × 600 / 1,000");
        await generator.GetByRole(AriaRole.Button, new() { Name = "Send to the ISO" }).DblClickAsync();
        await generator.ShowsAsync("Claim EM-CLM-000002 is sent.");
        await generator.GoBackAsync();
        await generator.ShowsAsync("Before you send");
        Assert.Equal(["OTHER,259.30", "EM-CLM-000002,740.70"], office.Rows("claims", "id,payable"));

        await clerk.FollowAsync("Verify claims");
        Assert.Equal("The district's statement"u8.ToArray(), await DownloadAsync(clerk, "statement.txt"));
        await clerk.GetByLabel("Choose all that have no warning").CheckAsync();
        await clerk.PressAsync("Verify the chosen claims");
        await clerk.ShowsAsync("Claim EM-CLM-000002 is verified for 740.70.");

        office.SetDay("2001-09-24");
        await clerk.FollowAsync("Checklist");
        await clerk.ShowsAsync("Needs demand for 2001-07.");
        await clerk.FollowAsync("Upload it");
        await clerk.ChooseAsync("tables", "demand.csv", "sc,date,mwh\nB,2001-07-15,5000\n");
        await clerk.PressAsync("Preview");
        await clerk.ShowsAsync("1 new, 0 changed");
        await clerk.PressAsync("Store it");
        await clerk.FollowAsync("Next rate, invoices and run");
        await clerk.ShowsAsync("$500.00");
        await clerk.FollowAsync("Checklist");
        await clerk.PressAsync("due step");
        await clerk.ShowsAsync("1 invoice for 500.00");

        office.SetDay("2001-10-02");
        await clerk.FollowAsync("Enter a receipt");
        await clerk.EnterAsync("date=2001-10-01", "book=emissions", "sc=B", "amount=$500");
        await clerk.PressAsync("Check it");
        await clerk.PressAsync("Store it");
        await clerk.FollowAsync("Checklist");
        await clerk.PressAsync("due step");
        await clerk.ShowsAsync("EM-RUN-000001 prepared, to pay 500.00 of 1,000.00 owed");

        await finance.FollowAsync("Trusts");
        await finance.FollowAsync("Review EM-RUN-000001");
        await finance.PressAsync("Approve and pay $500.00");
        await finance.ShowsAsync("EM-RUN-000001 is approved by finance");
        await finance.GotoAsync("/documents?month=2001-10&only=advice");
        using var zip = new ZipArchive(
            new MemoryStream(await DownloadAsync(finance, "Download October 2001 as a zip"))
        );
        Assert.Equal(
            ["emissions-advice-2001-10-A-EM-ADV-000001.pdf", "emissions-advice-2001-10-B-EM-ADV-000002.pdf"],
            zip.Entries.Select(entry => entry.Name)
        );

        await generator.FollowAsync("Overview");
        await generator.FollowAsync("EM-CLM-000002");
        await generator.ShowsAsync("370.35 of 740.70 outstanding");
        using var advice = PdfDocument.Open(await DownloadAsync(generator, "Advice EM-ADV-000001 (PDF)"));
        Assert.All(["EM-CLM-000002", "740.70", "370.35", "50.00%"], text =>
            Assert.Contains(text, advice.GetPage(1).Text)
        );
        Assert.DoesNotContain("OTHER", advice.GetPage(1).Text);
        Assert.Empty(chromium.Errors);
        office.Do("verify");
    }

    private static async Task<IPage> SignedInAsync(Chromium chromium, Site site, string name)
    {
        await site.AddAsync(name);
        var page = await chromium.OpenAsync(site);
        await page.GotoAsync("/account/sign-in");
        await page.EnterAsync($"name={name}", $"password={Site.Password}");
        await page.PressAsync("Sign in");
        return page;
    }

    private static async Task<byte[]> DownloadAsync(IPage page, string link) =>
        await File.ReadAllBytesAsync(
            await (await page.RunAndWaitForDownloadAsync(() => page.FollowAsync(link))).PathAsync()
        );
}
