using System.Data.Common;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Operating;
using Hangfire;
using Hangfire.Storage;

namespace CostRecovery.App.Monitoring;

/// <summary>It needs no sign-in, so it tells states and counts only.</summary>
internal sealed record Health(
    string Status,
    bool? Live,
    string Database,
    string? Jobs = null,
    int? OverdueSteps = null,
    string? Verify = null
)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    /// <summary>Only a node that cannot reach the books fails, since a balancer that dropped the others would leave nobody able to mend things.</summary>
    public static IResult Check(Office office, JobStorage queue, bool runsJobs, TimeProvider time)
    {
        try
        {
            var watch = new Watch(office);
            var (overdue, verify) = (
                watch.OverdueSteps(),
                watch.LastVerdict switch
                {
                    null => "not run",
                    { Faults: 0 } => "ok",
                    _ => "faults",
                }
            );
            var jobs = runsJobs ? JobsOf(queue, time.GetUtcNow().UtcDateTime) : "off";
            return Results.Json(
                new Health(
                    overdue == 0 && verify != "faults" && jobs is "ok" or "off" ? "ok" : "degraded",
                    new CalendarWork(office).IsLive,
                    "ok",
                    jobs,
                    overdue,
                    verify
                )
            );
        }
        catch (DbException)
        {
            return Results.Json(
                new Health("down", null, "unreachable"),
                statusCode: StatusCodes.Status503ServiceUnavailable
            );
        }
    }

    /// <param name="now">By the machine's clock, which Hangfire keeps.</param>
    private static string JobsOf(JobStorage queue, DateTime now)
    {
        using var connection = queue.GetConnection();
        return !queue
                .GetMonitoringApi()
                .Servers()
                .Any(server => now - (server.Heartbeat ?? server.StartedAt) < LongestSilence)
                ? "stopped"
            : connection
                .GetRecurringJobs()
                .Exists(job => job.LastJobState is "Failed" or "Scheduled" || job.Error is { Length: > 0 })
                ? "failing"
            : "ok";
    }
}
