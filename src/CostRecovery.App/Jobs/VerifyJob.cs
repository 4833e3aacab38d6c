using CostRecovery.BackOffice.Operating;
using Hangfire;

namespace CostRecovery.App.Jobs;

/// <summary>
/// A verdict with faults is shown on the overseers' pages, in the health check and in the metrics, until a later one
/// is clean.
/// </summary>
internal sealed partial class VerifyJob(Watch watch, ILogger<VerifyJob> log)
{
    [AutomaticRetry(Attempts = 3)]
    public void Verify()
    {
        var verdict = watch.VerifyIfDue("verify job");
        if (verdict is { Faults: > 0 })
        {
            Faulty(verdict.Faults, verdict.FirstFault);
        }
    }

    [LoggerMessage(LogLevel.Critical, "The books do not verify. Faults found: {Faults}. The first: {FirstFault}")]
    private partial void Faulty(int faults, string firstFault);
}
