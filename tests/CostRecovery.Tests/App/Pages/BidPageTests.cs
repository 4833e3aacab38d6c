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
        Assert.Equal(
            (422, "29", "true"),
            (
                refused.Status,
                refused.Value("price_2"),
                refused.Page.QuerySelector("[name=price_2]")!.GetAttribute("aria-invalid")
            )
        );
        Assert.Contains("never fall as MW rise (2.5.22.4.2)", refused.Text("[role=alert]"));

        Assert.Equal(
            "30.00 proxy",
            (await bay.SubmitAsync(refused, "Submit", "price_2=proxy")).Text("[data-label=Price]")
        );
        await bay.SubmitAsync("/bids?resource=BAY1&date=2001-11-17&hour=9", "Withdraw");
        Assert.Empty(site.Office.Rows("bids", "price", "--date", "2001-11-17"));
    }

    [Fact]
    public async Task A_program_puts_reads_and_deletes_a_bid_that_no_other_SC_can_see()
    {
        const string Path = "/api/bids/BAY1/2001-11-17/9";
        await using var site = await Site.StartAsync();
        var (bay, cany) = (await site.WithTokenAsync("bay"), await site.WithTokenAsync("cany"));
        static Task<Reply> PutAsync(Visitor program, string path) =>
            program.SendAsync(
                HttpMethod.Put,
                path,
                new StringContent(
                    """{"ramp_rate":3,"steps":[{"from_mw":20,"to_mw":100,"price":-5.5},{"to_mw":200,"price":"clearing"}]}""",
                    Encoding.UTF8,
                    "application/json"
                )
            );

        Assert.Equal(200, (await PutAsync(bay, Path)).Status);
        var steps = (await bay.GetAsync(Path)).Json["steps"]!;
        Assert.Equal(
            (-5.5m, 100m, "clearing"),
            ((decimal)steps[0]!["price"]!, (decimal)steps[1]!["from_mw"]!, (string?)steps[1]!["election"])
        );
        Assert.Equal(
            (404, 404, 422),
            (
                (await cany.GetAsync(Path)).Status,
                (await cany.SendAsync(HttpMethod.Delete, Path)).Status,
                (await PutAsync(cany, Path)).Status
            )
        );
        Assert.Contains("is too late", (await PutAsync(bay, "/api/bids/BAY1/2001-11-16/13")).Body);
        Assert.Equal(
            (204, 404),
            ((await bay.SendAsync(HttpMethod.Delete, Path)).Status, (await bay.GetAsync(Path)).Status)
        );
    }

    [Fact]
    public async Task The_demo_holds_a_mitigated_hour_and_an_hour_of_overgeneration()
    {
        await using var site = await Site.DemoAsync();
        Assert.Equal(["mitigated"], site.Office.Rows("mitigation", "result").Distinct());
        Assert.Equal(
            ["decrement", "notice", "sale", "reduction"],
            site.Office.Rows("overgeneration", "step").Distinct()
        );
    }
}
