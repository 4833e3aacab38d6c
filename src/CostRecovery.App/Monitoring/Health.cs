using System.Data.Common;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Operating;
using Hangfire;

namespace CostRecovery.App.Monitoring;

/// <summary>It needs no sign-in, so it tells states and counts only.</summary>
internal sealed record Health(string Status, bool? Live, string Database, string? Jobs = null, int? OverdueSteps = null, string? Verify = null)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    /// <summary>Only a node that cannot reach the books fails, since a balancer that dropped the others would leave nobody able to mend things.</summary>
    public static IResult Check(Office office, JobStorage queue, bool runsJobs)
    {
        try
        {
            var watch = new Watch(office);
            var (overdue, verify) = (watch.OverdueSteps(), watch.LastVerdict switch { null => "not run", { Faults: 0 } => "ok", _ => "faults" });
            var jobs = runsJobs ? JobsOf(queue) : "off";
            return Results.Json(new Health(overdue == 0 && verify != "faults" && jobs is "ok" or "off" ? "ok" : "degraded", new CalendarWork(office).IsLive, "ok", jobs, overdue, verify));
        }
        catch (DbException)
        {
            return Results.Json(new Health("down", null, "unreachable"), statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }

    private static string JobsOf(JobStorage queue)
    {
        using var connection = queue.GetConnection();
        var now = ((Hangfire.Storage.JobStorageConnection)connection).GetUtcDateTime();
        return !queue.GetMonitoringApi().Servers().Any(server => now - (server.Heartbeat ?? server.StartedAt) < LongestSilence) ? "stopped"
            : Hangfire.Storage.StorageConnectionExtensions.GetRecurringJobs(connection).Exists(job => job.LastJobState is "Failed" or "Scheduled" || job.Error is { Length: > 0 }) ? "failing"
            : "ok";
    }
}
