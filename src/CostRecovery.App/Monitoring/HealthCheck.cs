using System.Data.Common;
using System.Text.Json.Serialization;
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
    /// <summary>Left out while controls are off.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? HeldSteps { get; init; }
}

internal sealed class HealthCheck(Watch watch, CalendarWork calendar, JobStorage queue, TimeProvider time)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    /// <summary>
    /// Only a node that cannot reach the books fails, since a balancer that dropped the others would leave nobody
    /// able to fix things.
    /// </summary>
    public IResult Check(bool runsJobs)
    {
        try
        {
            var overdueSteps = watch.OverdueSteps();
            var heldSteps = watch.HeldSteps();
            var verify = VerifyState();
            var jobs = runsJobs ? JobsState() : "off";
            var isWell = overdueSteps == 0 && heldSteps is null or 0 && verify != "faults" && jobs is "ok" or "off";
            var status = isWell ? "ok" : "degraded";
            var health = new Health(status, calendar.IsLive, Database: "ok", jobs, overdueSteps, verify);
            return Results.Json(health with { HeldSteps = heldSteps });
        }
        catch (DbException)
        {
            var down = new Health("down", Live: null, Database: "unreachable");
            return Results.Json(down, statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }

    private string VerifyState() =>
        watch.LastVerdict switch
        {
            null => "not run",
            { Faults: 0 } => "ok",
            _ => "faults",
        };

    private string JobsState()
    {
        // Hangfire keeps the machine's time, and not the books'.
        var now = time.GetUtcNow().UtcDateTime;
        using var connection = queue.GetConnection();
        var servers = queue.GetMonitoringApi().Servers();
        if (!servers.Any(server => now - (server.Heartbeat ?? server.StartedAt) < LongestSilence))
        {
            return "stopped";
        }

        return connection.GetRecurringJobs().Exists(IsFailing) ? "failing" : "ok";
    }

    /// <summary>A job that is scheduled is waiting for its retry.</summary>
    private static bool IsFailing(RecurringJobDto job) =>
        job.LastJobState is "Failed" or "Scheduled" || job.Error is { Length: > 0 };
}
