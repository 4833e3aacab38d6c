using CostRecovery.BackOffice.Agenda;
using Hangfire;

namespace CostRecovery.App.Jobs;

/// <summary>Asks what is due and not done, so a missed or repeated firing is harmless.</summary>
public sealed partial class CalendarJob(Office office, CalendarWork calendar, ILogger<CalendarJob> log)
{
    [AutomaticRetry(Attempts = 3)]
    public void DoDueSteps()
    {
        if (!calendar.IsLive)
        {
            Told("The books are not live, so no calendar step was done.");
            return;
        }

        try
        {
            var outcome = calendar.Run(office.Today, "calendar job");
            foreach (var line in outcome.Lines().Concat(outcome.Notes))
            {
                Told(line);
            }
        }
        catch (RefusedException refusal)
        {
            // Retrying cannot help: a person has to act first.
            Refused(refusal.Message);
        }
    }

    [LoggerMessage(LogLevel.Information, "{Line}")]
    private partial void Told(string line);

    [LoggerMessage(LogLevel.Error, "{Cause}")]
    private partial void Refused(string cause);
}
