using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Demo;

/// <summary>
/// The real time of day, on a date that only the demo moves. The date is kept in a file, so a restart goes on from it.
/// </summary>
internal sealed class DemoClock(IClock real, string path) : IClock
{
    public LocalDate Day
    {
        get;
        set
        {
            File.WriteAllText(path, value.Iso() + "\n");
            field = value;
        }
    } = File.Exists(path) ? Values.Date(File.ReadAllText(path).Trim()) : default;

    public Instant GetCurrentInstant()
    {
        var timeOfDay = real.GetCurrentInstant().InZone(PacificTime.Zone).TimeOfDay;
        return Day.At(timeOfDay).InZoneLeniently(PacificTime.Zone).ToInstant();
    }
}
