using CostRecovery.BackOffice.Bidding;
using Hangfire;

namespace CostRecovery.App.Jobs;

/// <summary>Fixes whatever has closed and is not fixed, so a missed or repeated firing is harmless.</summary>
internal sealed partial class MitigationJob(Office office, Fixing mitigation, ILogger<MitigationJob> log)
{
    [AutomaticRetry(Attempts = 0)]
    [DisableConcurrentExecution(timeoutInSeconds: 3600)]
    public void FixClosedHours()
    {
        var lines = mitigation.DoDue(office.Clock.GetCurrentInstant(), "mitigation job");
        foreach (var line in lines)
        {
            Told(line);
        }
    }

    [LoggerMessage(LogLevel.Information, "{Line}")]
    private partial void Told(string line);
}
