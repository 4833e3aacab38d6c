using CostRecovery.Tests.BackOffice;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class WayBackPageTests
{
    private const string December = "/rates/emissions/2001-12";
    private const string ProposalLink = "a[href^='/mends/new/']";

    [Fact]
    public async Task A_rates_page_leads_to_its_replacement_and_both_notices_stay_public()
    {
        await using var site = await Site.StartAsync(WrongRateTests.WithMistypedForecast());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");
        var anyone = site.Anonymous();
        var firstPdf = await anyone.GetAsync("/rates/emissions-rate-notice-2001-12.pdf");
        site.Office.Import(WrongRateTests.DecemberCost(30100));

        var form = await clerk.FollowAsync(await clerk.GetAsync(December), ProposalLink);
        var proposal = await clerk.SubmitAsync(form, "Propose it", "reason=The cost was mistyped");
        Assert.Contains("0.05344 in place of 1.22609", proposal.Text());
        await finance.SubmitAsync("/mends/EM-MND-000001", "Approve and post it");

        var notice = await anyone.GetAsync(December);
        Expect.AllIn(notice.Text(), "0.05344 $/MWh", "Replaced: the notice of 2001-11-21, at 1.22609");
        Assert.DoesNotContain("/mends", notice.Body);
        Expect.AllIn((await anyone.GetAsync("/rates")).Text(), "0.05344", "1.22609", "… replaced");
        Assert.Equal(firstPdf.Bytes, (await anyone.GetAsync(firstPdf.Address.AbsolutePath)).Bytes);
        Assert.Contains("0.05344", Pdf.Text((await anyone.FollowAsync(notice, "a.button[href$='.pdf']")).Bytes));

        var program = await site.WithTokenAsync("clerk");
        var detail = (await program.GetAsync($"/api{December}")).Json;
        Assert.Equal("0.05344", detail["rate"]!["rate"]!.ToJsonString());
        Assert.Equal("1.22609", detail["replaced"]![0]!["rate"]!.ToJsonString());
    }

    [Fact]
    public async Task Once_the_five_days_have_gone_it_leads_to_the_correction()
    {
        var office = WrongRateTests.WithMistypedForecast();
        office.SetDay("2001-11-27");
        await using var site = await Site.StartAsync(office);
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        var form = await clerk.FollowAsync(await clerk.GetAsync(December), ProposalLink);
        await clerk.SubmitAsync(form, "Propose it", "rate=0.05344", "reason=The cost was mistyped");
        await finance.SubmitAsync("/mends/EM-MND-000001", "Approve and post it");

        Assert.Contains("… corrected to", (await site.Anonymous().GetAsync("/rates")).Text());
    }

    [Fact]
    public async Task A_reconciliation_leads_to_the_correction_of_the_opening_cash()
    {
        const string November = "/reconciliations/emissions/2001-11";
        await using var site = await Site.StartAsync(WrongOpeningTests.WithWrongCash());
        var clerk = await site.AsAsync("clerk");
        var finance = await site.AsAsync("finance");

        var form = await clerk.FollowAsync(await clerk.GetAsync(November), ProposalLink);
        await clerk.SubmitAsync(form, "Propose it", "amount=1,000.00", "reason=A zero was lost");
        await finance.SubmitAsync("/mends/EM-MND-000001", "Approve and post it");

        Assert.Contains("Closed on", (await clerk.SubmitAsync(November, "Close November 2001")).Text());
    }
}
