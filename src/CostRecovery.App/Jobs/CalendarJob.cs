using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.Data;
using Hangfire;

namespace CostRecovery.App.Jobs;

/// <summary>Asks what is due and not done, so a missed or repeated firing is harmless.</summary>
public sealed partial class CalendarJob(Office office, ILogger<CalendarJob> log)
{
    private const string Id = "calendar";

    [AutomaticRetry(Attempts = 3)]
    public void DoDueSteps()
    {
        var work = new CalendarWork(office);
        if (!work.IsLive)
        {
            Told("The books are not live, so no calendar step was done.");
            return;
        }

        try
        {
            var outcome = work.Run(office.Today, "calendar job");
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

    /// <summary>It also fires at once, to catch up on whatever fell due while the server was down.</summary>
    internal static void Schedule(IRecurringJobManager jobs, Settings settings)
    {
        try
        {
            jobs.AddOrUpdate<CalendarJob>(Id, job => job.DoDueSteps(), settings.Text("Jobs:Cron"), new RecurringJobOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById(PacificTime.Zone.Id) });
        }
        catch (ArgumentException)
        {
            throw Settings.Bad("Jobs:Cron", $"is '{settings.Text("Jobs:Cron")}', which is not a cron expression like '0 17 * * *'");
        }

        jobs.Trigger(Id);
    }

    [LoggerMessage(LogLevel.Information, "{Line}")]
    private partial void Told(string line);

    [LoggerMessage(LogLevel.Error, "{Cause}")]
    private partial void Refused(string cause);
}
