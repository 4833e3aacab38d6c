using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.PostgreSql;
using CostRecovery.SqlServer;
using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Dashboard;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.SqlServer;
using Hangfire.Storage;

namespace CostRecovery.App.Jobs;

internal static class JobsSetup
{
    public static IServiceCollection AddJobs(this IServiceCollection services, Office office, bool runsJobs)
    {
        // Nodes that start together would otherwise both create Hangfire's tables.
        services
            .AddSingleton(_ =>
                office.Books.Database.IsShared
                    ? office.Books.Write("server", _ => QueueBeside(office.Books))
                    : QueueBeside(office.Books)
            )
            .AddSingleton<JobActivator, AspNetCoreJobActivator>()
            .AddHangfire(_ => { });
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
        Schedule<MitigationJob>(
            jobs,
            "mitigation",
            job => job.FixClosedHours(),
            settings,
            "Jobs:MitigationCron",
            runsJobs
        );
        Schedule<VerifyJob>(jobs, "verify", job => job.Verify(), settings, "Jobs:VerifyCron", runsJobs);
        if (app.Services.GetRequiredService<MailSender>().IsSetUp)
        {
            Schedule<MailJob>(jobs, "mail", job => job.SendWaiting(), settings, "Jobs:MailCron", runsJobs);
        }
    }

    /// <summary>Beside SQLite the queue need not outlive the process: what is done, and what is still to be mailed, is recorded in the books.</summary>
    private static JobStorage QueueBeside(Books books)
    {
        var postgres = new PostgreSqlStorageOptions
        {
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromMinutes(5),
            QueuePollInterval = TimeSpan.FromSeconds(2),
        };
        return books.Database switch
        {
            PostgreSqlDatabase server => new PostgreSqlStorage(
                new NpgsqlConnectionFactory(server.ConnectionString, postgres),
                postgres
            ),
            SqlServerDatabase server => new SqlServerStorage(server.ConnectionString),
            _ => new InMemoryStorage(),
        };
    }

    private static void Schedule<T>(
        IRecurringJobManager jobs,
        string id,
        System.Linq.Expressions.Expression<Action<T>> work,
        Settings settings,
        string key,
        bool isOn
    )
    {
        try
        {
            jobs.AddOrUpdate(
                id,
                work,
                isOn ? settings.Text(key) : Cron.Never(),
                new RecurringJobOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById(PacificTime.Zone.Id) }
            );
            if (isOn)
            {
                jobs.Trigger(id);
            }
        }
        catch (ArgumentException)
        {
            throw Settings.Bad(key, $"is '{settings.Text(key)}', which is not a cron expression like '0 17 * * *'");
        }
        catch (DistributedLockTimeoutException)
        {
            // A node died holding this job's lock, which lapses in ten minutes. The job is on the schedule, and this node must start meanwhile.
        }
    }
}
