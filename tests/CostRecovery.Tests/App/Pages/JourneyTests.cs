using System.IO.Compression;
using Microsoft.Playwright;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class JourneyTests
{
    [Fact]
    public async Task A_claim_goes_from_the_form_through_a_short_payment_to_the_downloaded_pdf()
    {
        await using var chromium = await Chromium.StartAsync();
        var office = TestOffice.Plain();
        office.Import(
            Input.Claim("OTHER", "V", "2001-07", cost: 259.30m, submitted: "2001-08-02", verified: "2001-08-03")
        );
        office.Replay("2001-08-09");
        office.Do("go-live");
        office.SetDay("2001-08-10");
        await using var site = await Site.StartAsync(office);
        var generator = await SignedInAsync(chromium, site, "a");
        var clerk = await SignedInAsync(chromium, site, "clerk");
        var finance = await SignedInAsync(chromium, site, "finance");

        await SendClaimAsync(generator);
        office.Report("claims").ShouldBe("id: OTHER, payable: 259.30", "id: EM-CLM-000002, payable: 740.70");
        await VerifyClaimAsync(clerk);
        office.SetDay("2001-09-24");
        await BillJulyAsync(clerk);
        office.SetDay("2001-10-02");
        await EnterReceiptAndPrepareRunAsync(clerk);
        await ApproveRunAsync(finance);
        await ReadAdviceAsync(generator);

        Assert.Empty(chromium.Errors);
        office.Do("verify");
    }

    private static async Task SendClaimAsync(IPage generator)
    {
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
    }

    private static async Task VerifyClaimAsync(IPage clerk)
    {
        await clerk.FollowAsync("Verify claims");
        Assert.Equal("The district's statement"u8.ToArray(), await DownloadAsync(clerk, "statement.txt"));
        await clerk.GetByLabel("Choose all that have no warning").CheckAsync();
        await clerk.PressAsync("Verify the chosen claims");
        await clerk.PressAsync("Verify 1 claim for $740.70");
        await clerk.ShowsAsync("Claim EM-CLM-000002 is verified for 740.70.");
    }

    private static async Task BillJulyAsync(IPage clerk)
    {
        await clerk.FollowAsync("Checklist");
        await clerk.ShowsAsync("It needs demand for July 2001.");
        await clerk.FollowAsync("Upload it");
        await clerk.ChooseAsync("tables", "demand.csv", "sc,date,mwh\nB,2001-07-15,5000\n");
        await clerk.PressAsync("Preview");
        await clerk.ShowsAsync("1 new, 0 changed");
        await clerk.PressAsync("Store it");
        await clerk.FollowAsync("Next rate, invoices and run");
        await clerk.ShowsAsync("$500.00");
        await clerk.FollowAsync("Checklist");
        await clerk.FollowAsync("Review the invoices");
        await clerk.PressAsync("Issue 1 invoice for $500.00");
        await clerk.ShowsAsync("1 invoice for 500.00");
    }

    private static async Task EnterReceiptAndPrepareRunAsync(IPage clerk)
    {
        await clerk.FollowAsync("Enter a receipt");
        await clerk.EnterAsync("date=2001-10-01", "book=emissions", "sc=B", "amount=$500");
        await clerk.PressAsync("Check it");
        await clerk.PressAsync("Store it");
        await clerk.FollowAsync("Checklist");
        await clerk.FollowAsync("Review the payment run");
        await clerk.PressAsync("Prepare 1 payment run for $500.00");
        await clerk.ShowsAsync("EM-RUN-000001 prepared, to pay 500.00 of 1,000.00 owed");
    }

    private static async Task ApproveRunAsync(IPage finance)
    {
        await finance.FollowAsync("Trusts");
        await finance.FollowAsync("Review EM-RUN-000001");
        await finance.PressAsync("Approve and pay $500.00");
        await finance.ShowsAsync("EM-RUN-000001 is approved by finance");
        await finance.GotoAsync("/documents?month=2001-10&only=advice");
        var download = await DownloadAsync(finance, "Download October 2001 as a zip");
        using var zip = new ZipArchive(new MemoryStream(download));
        Assert.Equal(
            ["emissions-advice-2001-10-A-EM-ADV-000001.pdf", "emissions-advice-2001-10-B-EM-ADV-000002.pdf"],
            zip.Entries.Select(entry => entry.Name)
        );
    }

    /// <summary>The run paid 500.00 of 1,000.00, so each claim got half.</summary>
    private static async Task ReadAdviceAsync(IPage generator)
    {
        await generator.FollowAsync("Overview");
        await generator.FollowAsync("EM-CLM-000002");
        await generator.ShowsAsync("370.35 of 740.70 outstanding");
        var advice = Pdf.Pages(await DownloadAsync(generator, "Advice EM-ADV-000001 as a PDF"))[0];
        Expect.AllIn(advice, "EM-CLM-000002", "740.70", "370.35", "50.00%");
        Assert.DoesNotContain("OTHER", advice);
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

    private static async Task<byte[]> DownloadAsync(IPage page, string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.FollowAsync(link));
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }
}
