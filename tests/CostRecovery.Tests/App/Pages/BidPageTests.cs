using System.Text;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class BidPageTests
{
    [Fact]
    public async Task An_SC_bids_through_the_form_is_told_the_rule_that_a_step_breaks_and_withdraws()
    {
        await using var site = await Site.StartAsync();
        var bay = await site.AsAsync("bay");
        var refused = await bay.SubmitAsync(
            "/bids",
            "Submit",
            "resource=BAY1",
            "date=2001-11-17",
            "hour=9",
            "ramp_rate=3",
            "from_mw_1=20",
            "to_mw_1=100",
            "price_1=$30",
            "to_mw_2=200",
            "price_2=29"
        );
        Assert.Equal(422, refused.Status);
        Assert.Equal("29", refused.Value("price_2"));
        Assert.Equal("true", refused.Attribute("[name=price_2]", "aria-invalid"));
        Assert.Contains("never fall as MW rise, under tariff section 2.5.22.4.2", refused.Alert);

        var accepted = await bay.SubmitAsync(refused, "Submit", "price_2=proxy");
        Assert.Equal("30.00 proxy", accepted.Text("[data-label=Price]"));
        await bay.SubmitAsync("/bids?resource=BAY1&date=2001-11-17&hour=9", "Withdraw");
        Assert.Empty(site.Office.Report("bids", "--date", "2001-11-17"));
    }

    [Fact]
    public async Task A_program_puts_reads_and_deletes_a_bid_that_no_other_SC_can_see()
    {
        const string Path = "/api/bids/BAY1/2001-11-17/9";
        await using var site = await Site.StartAsync();
        var bay = await site.WithTokenAsync("bay");
        var cany = await site.WithTokenAsync("cany");
        const string Bid =
            """{"ramp_rate":3,"steps":[{"from_mw":20,"to_mw":100,"price":-5.5},{"to_mw":200,"price":"clearing"}]}""";
        static Task<Reply> PutAsync(Visitor program, string path) =>
            program.SendAsync(HttpMethod.Put, path, new StringContent(Bid, Encoding.UTF8, "application/json"));

        Assert.Equal(200, (await PutAsync(bay, Path)).Status);
        var steps = (await bay.GetAsync(Path)).Json["steps"]!;
        Assert.Equal(-5.5m, (decimal)steps[0]!["price"]!);
        Assert.Equal(100m, (decimal)steps[1]!["from_mw"]!);
        Assert.Equal("clearing", (string?)steps[1]!["election"]);

        Assert.Equal(404, (await cany.GetAsync(Path)).Status);
        Assert.Equal(404, (await cany.SendAsync(HttpMethod.Delete, Path)).Status);
        Assert.Equal(422, (await PutAsync(cany, Path)).Status);

        Assert.Contains("is too late", (await PutAsync(bay, "/api/bids/BAY1/2001-11-16/13")).Body);
        Assert.Equal(204, (await bay.SendAsync(HttpMethod.Delete, Path)).Status);
        Assert.Equal(404, (await bay.GetAsync(Path)).Status);
    }

    [Fact]
    public async Task The_demo_holds_a_mitigated_hour_and_an_hour_of_overgeneration()
    {
        await using var site = await Site.DemoAsync();
        Assert.Equal(["mitigated"], site.Office.Report("mitigation").Column("result").Distinct());
        Assert.Equal(
            ["decrement", "notice", "sale", "reduction"],
            site.Office.Report("overgeneration").Column("step").Distinct()
        );
    }
}
