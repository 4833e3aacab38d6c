using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Dashboard;
using Hangfire.InMemory;

namespace CostRecovery.App.Jobs;

internal static class JobsSetup
{
    public static IServiceCollection AddJobs(this IServiceCollection services, bool runsJobs)
    {
        // The queue need not outlive the process: what is done, and what is still to be mailed, is recorded in the books.
        services.AddSingleton<JobStorage>(_ => new InMemoryStorage()).AddSingleton<JobActivator, AspNetCoreJobActivator>().AddHangfire(_ => { });
        return runsJobs ? services.AddHangfireServer(server => server.WorkerCount = 3) : services;
    }

    /// <summary>Each job also fires at once, to catch up on whatever fell due while the server was down.</summary>
    public static void MapJobs(this WebApplication app, Settings settings, bool runsJobs)
    {
        var dashboard = new DashboardOptions
        {
            Authorization = [],
            IsReadOnlyFunc = context => context.GetHttpContext().User.Actor()?.Role != Roles.Administrator,
            DisplayStorageConnectionString = false,
        };
        app.MapHangfireDashboard("/jobs", dashboard).Allow(Who.Overseers);

        var jobs = app.Services.GetRequiredService<IRecurringJobManager>();
        Schedule<CalendarJob>(jobs, "calendar", job => job.DoDueSteps(), settings, "Jobs:Cron", runsJobs);
        Schedule<MitigationJob>(jobs, "mitigation", job => job.FixClosedHours(), settings, "Jobs:MitigationCron", runsJobs);
        if (app.Services.GetRequiredService<Postman>().IsSetUp)
        {
            Schedule<MailJob>(jobs, "mail", job => job.SendWaiting(), settings, "Jobs:MailCron", runsJobs);
        }
    }

    private static void Schedule<T>(IRecurringJobManager jobs, string id, System.Linq.Expressions.Expression<Action<T>> work, Settings settings, string key, bool isOn)
    {
        try
        {
            jobs.AddOrUpdate(id, work, isOn ? settings.Text(key) : Cron.Never(), new RecurringJobOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById(PacificTime.Zone.Id) });
        }
        catch (ArgumentException)
        {
            throw Settings.Bad(key, $"is '{settings.Text(key)}', which is not a cron expression like '0 17 * * *'");
        }

        if (isOn)
        {
            jobs.Trigger(id);
        }
    }
}
