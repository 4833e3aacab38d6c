namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public sealed class DownloadedCsvTests
{
    [Fact]
    public async Task Only_what_a_browser_downloads_has_a_byte_order_mark()
    {
        await using var site = await Site.StartAsync(TestOffice.Plain());
        var clerk = await site.AsAsync("clerk");
        var program = await site.WithTokenAsync("clerk");

        foreach (
            var path in new[] { "/reports/rates/download", "/tables/forecast/download", "/tables/demand/template" }
        )
        {
            Assert.Equal([0xEF, 0xBB, 0xBF], (await clerk.GetAsync(path)).Bytes[..3]);
        }

        Assert.Equal('[', (await clerk.GetAsync("/reports/rates/download?format=json")).Body[0]);
        Assert.Equal('t', (await program.GetAsync("/api/reports/rates?format=csv")).Body[0]);
        Assert.Equal('t', site.Office.Do("report", "rates", "--format", "csv")[0]);
    }
}
