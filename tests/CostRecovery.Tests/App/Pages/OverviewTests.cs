namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class OverviewTests
{
    private const string Titles = "#to-do li strong";

    [Fact]
    public async Task What_needs_action_comes_and_goes_and_an_owner_sees_only_its_own()
    {
        await using var site = await Site.StartAsync(GeneratorsOffice.Open());
        var office = site.Office;
        var bay = await site.AsAsync("bay");
        var owner = await site.AsAsync("bayshore-only");
        var clerk = await site.AsAsync("clerk");
        await clerk.CutAsync("E-BAY", amount: "25", "It includes a penalty");
        await clerk.SubmitAsync("/claims/emissions?id=E-RIV", "Reject", "reason=Not a fee");

        var page = await bay.GetAsync("/overview");
        string[] forTheSc =
        [
            "Pay $60.00 on invoice EM-INV-000001",
            "Give the ISO your bank details",
            "Claim E-BAY was cut from $30.00 to $25.00",
            "Claim E-RIV was rejected",
        ];
        Assert.Equal(forTheSc, page.Each(Titles));
        Assert.Equal(forTheSc.Length, page.Each("#to-do a.button").Count);
        Expect.AllIn(page.Text("#to-do"), "Reason: It includes a penalty.", "Reason: Not a fee.");
        Expect.AllIn(page.Text("#money"), "Owed to you $25.00", "You owe $60.00 nothing is overdue");
        Assert.Contains("Reason: It includes a penalty.", (await bay.GetAsync("/claims/emissions?id=E-BAY")).Text());

        var limited = await owner.GetAsync("/overview");
        Assert.Equal(
            ["Give the ISO your bank details", "Claim E-BAY was cut from $30.00 to $25.00"],
            limited.Each(Titles)
        );
        Assert.All(["RIV", "EM-INV", "60.00"], secret => Assert.DoesNotContain(secret, limited.Text()));

        // A dispute answers the cut, until the ISO writes back. A new claim answers the rejection.
        await bay.SubmitAsync("/disputes/new/emissions/claim?id=E-BAY", "Open", "amount=5", "grounds=It is a fee");
        await clerk.SubmitAsync("/disputes/DSP-000001", "Add", "note=Show us");
        office.Import(
            Input.Claim("E-RIV2", "RIV1", "2001-07", cost: 20, submitted: "2001-09-24", verified: "2001-09-24")
        );
        office.Import(Input.Receipt("R-1", "2001-09-24", "BAYP", amount: 60));
        office.Do("approve", office.ProposePayee("BAYP"), "--user", "finance");
        Assert.Equal(["Answer dispute DSP-000001, on claim E-BAY"], (await bay.GetAsync("/overview")).Each(Titles));

        await bay.SubmitAsync("/disputes/DSP-000001", "Add", "note=Here it is");
        Assert.Equal("To do Nothing needs your attention.", (await bay.GetAsync("/overview")).Text("#to-do"));
    }

    [Fact]
    public async Task Overpayments_returns_and_the_market_are_on_it()
    {
        var office = GeneratorsOffice.Open();
        office.Import(
            Input.Claim("E-BAY", "BAY1", "2001-07", 90, "2001-08-10", "2001-09-24", dispatchedMwh: 1, totalMwh: 3),
            Input.Claim("E-CAN", "CAN1", "2001-07", cost: 10, "2001-08-10", verified: "2001-09-24"),
            Input.Receipt("R-1", "2001-09-24", "CANY", amount: 40),
            Input.GasPrice("2001-01-01", price: 10, noxPrice: 8),
            Input.HeatRate("BAY1", mw: 9, heatRate: 10000),
            Input.Dispatch("2001-09-03", hour: 1, "BAY1", mwh: 1, bid: 900)
        );
        office.AddUser("bay");
        office.SetDay("2001-10-03");
        office.Do("run");
        office.Do("approve", "EM-RUN-000001", "--user", "finance");

        // E-BAY was paid 90 × 1 / 3 = 30.00, and now comes to 18.00.
        office.Correct("amend-claim", "E-BAY", "--amount", "18");
        office.Correct("return-payment", "EM-ADV-000002");
        await using var site = await Site.StartAsync(office);

        var page = await (await site.AsAsync("bay")).GetAsync("/overview");
        string[] expected =
        [
            "Pay $60.00 on invoice EM-INV-000001",
            "Pay back $12.00 on claim E-BAY",
            "Justify the bids of BAY1 on September 3, 2001",
            "Claim E-BAY was amended from $30.00 to $18.00",
        ];
        Assert.Equal(expected, page.Each(Titles).Where(title => !title.Contains("bank") && !title.Contains("E-RIV")));
        Expect.AllIn(page.Text("#to-do"), "Overdue", "is due by October 7, 2001", "Reason: Found wrong.");
        Expect.AllIn(page.Text("#money"), "You owe $72.00", "Market Clearing Account");

        var form = await (await site.AsAsync("bay")).FollowAsync(page, "#to-do a[href*=justifications]");
        Assert.Equal(["BAY1", "2001-09-03"], [form.Value("resource"), form.Value("date")]);
        Assert.Contains("Purchased power", form.Text());
        Assert.All(["Scarcity rent", "Credit risk"], barred => Assert.DoesNotContain(barred, form.Text()));

        var limited = await (await site.AsAsync("bayshore-only")).GetAsync("/overview");
        Assert.Contains("Claim E-BAY was overpaid by $12.00", limited.Each(Titles));

        var cany = await site.AsAsync("cany");
        Assert.Contains(
            "The bank returned $10.00 paid on claim E-CAN",
            (await cany.GetAsync("/overview")).Each(Titles)
        );

        string[] news = ["The bank returned $10.00 paid on claim E-CAN", "$10.00 was paid on claim E-CAN"];
        Assert.Equal(news, (await cany.GetAsync("/news")).Each(".work a").Take(2).Order().Reverse());
        var ownersNews = (await (await site.AsAsync("bayshore-only")).GetAsync("/news")).Each(".work a");
        Assert.Contains("A cost justification is due by October 7, 2001", ownersNews);
        Assert.Contains("Claim E-BAY was amended: lowered by $12.00", ownersNews);
    }
}
