using CostRecovery.BackOffice.Bidding;
using Hangfire;

namespace CostRecovery.App.Jobs;

/// <summary>Fixes whatever has closed and is not fixed, so a missed or repeated firing is harmless.</summary>
internal sealed partial class MitigationJob(Office office, ILogger<MitigationJob> log)
{
    [AutomaticRetry(Attempts = 0)]
    [DisableConcurrentExecution(timeoutInSeconds: 3600)]
    public void FixClosedHours()
    {
        foreach (var line in new Fixing(office).DoDue(office.Clock.GetCurrentInstant(), "mitigation job"))
        {
            Told(line);
        }
    }

    [LoggerMessage(LogLevel.Information, "{Line}")]
    private partial void Told(string line);
}
