using CostRecovery.App;
using CostRecovery.App.Jobs;
using CostRecovery.BackOffice.Agenda;
using Hangfire;
using Hangfire.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class ServerTests
{
    // Still 21 November in California.
    private static readonly Instant Evening = Instant.FromUtc(2001, 11, 22, 3, 0);

    [Fact]
    public async Task The_server_catches_up_in_pacific_time_and_posts_only_the_rates()
    {
        using var office = new TestOffice(TestOffice.Sqlite);
        office.Do("import", Sample("small/1"));
        office.Replay("2001-11-15");
        office.Do("go-live");
        office.Clock.Reset(Evening);

        await using var server = await Server.StartAsync(
            office.Open(),
            Settings.Load([new("Data", office.Data), new("Urls", "http://127.0.0.1:0")]),
            runsJobs: true
        );
        var storage = server.Services.GetRequiredService<JobStorage>();
        server.Services.GetRequiredService<IRecurringJobManager>().Trigger("calendar");
        int Runs<T>() => storage.GetMonitoringApi().SucceededJobs(0, 100).Count(job => job.Value.Job.Type == typeof(T));
        await Expect.EventuallyAsync(() => Runs<CalendarJob>() >= 2 && Runs<MitigationJob>() >= 1);

        Assert.InRange(Runs<CalendarJob>(), 2, 3);
        Assert.NotEqual(0, Runs<MitigationJob>());
        var schedules = storage.GetConnection().GetRecurringJobs();
        Assert.Equal(["America/Los_Angeles"], schedules.Select(job => job.TimeZoneId).Distinct());
        office.Report("invoices", "--month", "2001-09").ShouldBe(Enumerable.Repeat("invoice_date: 2001-11-21", 6));

        using var visitor = new Visitor(new Uri(server.Urls.Single()));
        async Task<string> ReadAsync(string path)
        {
            var reply = await visitor.GetAsync(path);
            Assert.Equal(200, reply.Status);
            return reply.Body;
        }

        Assert.StartsWith(
            """{"status":"ok","live":true,"database":"ok","jobs":"ok","overdue_steps":0""",
            await ReadAsync("/health")
        );
        Assert.Contains("0.05404", await ReadAsync("/rates"));
        Assert.StartsWith("%PDF", await ReadAsync("/rates/emissions-rate-notice-2001-12.pdf"));
        Assert.Equal(404, (await visitor.GetAsync("/rates/emissions-invoice-2001-07-ALDR-EM-INV-000001.pdf")).Status);
        await server.StopAsync(TestContext.Current.CancellationToken);
    }

    [Fact]
    public void The_job_does_no_step_before_go_live()
    {
        using var office = TestOffice.Small();
        office.Clock.Reset(Evening);
        var opened = office.Open();
        new CalendarJob(opened, new CalendarWork(opened), NullLogger<CalendarJob>.Instance).DoDueSteps();
        Assert.Empty(office.Report("invoices", "--month", "2001-09"));
    }
}
