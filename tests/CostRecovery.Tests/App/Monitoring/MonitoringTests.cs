using System.Net;
using CostRecovery.App.Jobs;
using CostRecovery.BackOffice.Operating;
using Microsoft.Extensions.Logging.Abstractions;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class MonitoringTests
{
    [Fact]
    public async Task Overdue_steps_and_a_failed_verify_show_in_the_health_check_and_to_the_administrator()
    {
        var office = TestBank.Live();
        await using var site = await Site.StartAsync(office);
        var admin = await site.AsAsync("admin");
        var job = new VerifyJob(new Watch(office.Open()), NullLogger<VerifyJob>.Instance);
        async Task<string> HealthAsync() => (await site.Anonymous().GetAsync("/health")).Body;
        Assert.Equal(
            """{"status":"ok","live":true,"database":"ok","jobs":"off","overdue_steps":0,"verify":"not run"}""",
            await HealthAsync()
        );

        office.SetDay("2001-11-22");
        Assert.Contains(
            """{"status":"degraded","live":true,"database":"ok","jobs":"off","overdue_steps":4""",
            await HealthAsync()
        );
        office.Do("run");

        // A pass under a clock that ran ahead must not stand in for later ones.
        office.Clock.AdvanceDays(400);
        job.Verify();
        office.Clock.AdvanceDays(-400);
        office.Tamper("UPDATE receipts SET amount = amount + 1 WHERE id = 'R-1'");
        job.Verify();
        Assert.Equal(
            """{"status":"degraded","live":true,"database":"ok","jobs":"off","overdue_steps":0,"verify":"faults"}""",
            await HealthAsync()
        );
        Assert.Contains("(receipt R-1, 2001-10-01)", (await admin.GetAsync("/users")).Alert);
        var generator = await site.AsAsync("bay");
        Assert.DoesNotContain("R-1", (await generator.GetAsync("/rates")).Body);

        office.Tamper("UPDATE receipts SET amount = amount - 1 WHERE id = 'R-1'");
        job.Verify();
        Assert.Equal("ok", (string?)(await site.Anonymous().GetAsync("/health")).Json["status"]);
        Assert.Equal("", (await admin.GetAsync("/users")).Alert);
    }

    [Fact]
    public async Task Metrics_reach_a_collector()
    {
        using var collector = new HttpListener { Prefixes = { $"http://127.0.0.1:{ScratchServer.FreePort()}/" } };
        collector.Start();
        await using var site = await Site.StartAsync(
            TestOffice.Plain(),
            runsJobs: false,
            $"Metrics:OtlpEndpoint={collector.Prefixes.Single()}v1/metrics",
            "Metrics:Seconds=1"
        );
        site.Office.Do("go-live");
        await site.Anonymous().GetAsync("/health");

        var missing = new List<string>
        {
            "costrecovery.write.duration",
            "costrecovery.steps.overdue",
            "costrecovery.verify.faults",
            "costrecovery.jobs.failed",
            "http.server.request.duration",
        };
        for (var export = 0; export < 10 && missing.Count > 0; export++)
        {
            var sent = await collector
                .GetContextAsync()
                .WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);
            using var body = new StreamReader(sent.Request.InputStream);
            var exported = await body.ReadToEndAsync(TestContext.Current.CancellationToken);
            missing.RemoveAll(exported.Contains);
            sent.Response.Close();
        }

        collector.Stop();
        Assert.Empty(missing);
    }
}
