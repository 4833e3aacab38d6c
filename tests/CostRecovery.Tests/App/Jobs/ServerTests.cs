using System.Net;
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
        var cancel = TestContext.Current.CancellationToken;
        using var office = new TestOffice("Sqlite:");
        office.Do("import", Sample("small/1"));
        office.Do("replay", "--through", "2001-11-15");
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
        for (var tries = 0; tries < 1200 && (Runs<CalendarJob>() < 2 || Runs<MitigationJob>() < 1); tries++)
        {
            await Task.Delay(100, cancel);
        }

        Assert.InRange(Runs<CalendarJob>(), 2, 3);
        Assert.NotEqual(0, Runs<MitigationJob>());
        Assert.Equal(
            "America/Los_Angeles",
            storage.GetConnection().GetRecurringJobs().Select(job => job.TimeZoneId).Distinct().Single()
        );
        Assert.Equal(Enumerable.Repeat("2001-11-21", 6), office.Rows("invoices", "invoice_date", "--month", "2001-09"));

        using var http = new HttpClient(new HttpClientHandler { UseProxy = false })
        {
            BaseAddress = new Uri(server.Urls.Single()),
        };
        Assert.StartsWith(
            """{"status":"ok","live":true,"database":"ok","jobs":"ok","overdue_steps":0""",
            await http.GetStringAsync("/health", cancel)
        );
        Assert.Contains("0.05404", await http.GetStringAsync("/rates", cancel));
        Assert.StartsWith("%PDF", await http.GetStringAsync("/rates/emissions-rate-notice-2001-12.pdf", cancel));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await http.GetAsync("/rates/emissions-invoice-2001-07-ALDR-EM-INV-000001.pdf", cancel)).StatusCode
        );
        await server.StopAsync(cancel);
    }

    [Fact]
    public void The_job_does_no_step_before_go_live()
    {
        using var office = TestOffice.Small();
        office.Clock.Reset(Evening);
        var opened = office.Open();
        new CalendarJob(opened, new CalendarWork(opened), NullLogger<CalendarJob>.Instance).DoDueSteps();
        Assert.Empty(office.Rows("invoices", "invoice", "--month", "2001-09"));
    }
}
