using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data;

namespace CostRecovery.App;

/// <summary>The synthetic market that ships with the program: eight SCs, from June 2001 to the middle of a cycle in August 2002.</summary>
internal static class SampleMarket
{
    private const string User = "demo";
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "sample");
    private static readonly string[] Phases = ["1", "2"];

    public static string Letterhead => Path.Combine(Folder, "letterhead.json");

    /// <summary>Loads the sample, unless it is loaded. The office that it gives has stopped on the sample's last day.</summary>
    public static Office Open(Settings settings, IClock clock, IProgress<string> progress)
    {
        // Books can never be unwritten, so the sample goes only into a folder that is empty or its own.
        var marker = Path.Combine(settings.DataFolder, "SAMPLE");
        if (!File.Exists(marker) && Directory.CreateDirectory(settings.DataFolder).EnumerateFileSystemInfos().Any())
        {
            throw new RefusedException($"{settings.DataFolder} is not empty and is not the demo's, so the sample is not loaded into it. Give --data a new folder.");
        }

        File.WriteAllText(marker, "These books hold the sample market. The folder can be deleted.\n");
        var office = settings.OpenOffice(clock);
        var calendar = new CalendarWork(office);
        foreach (var phase in Phases.Where(_ => !calendar.IsLive))
        {
            new Importer(office).Import(InputBatch.FromPaths([Path.Combine(Folder, phase)]), User, new ImportOptions(), progress);
            calendar.Replay(Through(phase), User, progress);
        }

        return office with { Clock = new StoppedClock(Through(Phases[^1]).At(LocalTime.Noon).InZoneLeniently(PacificTime.Zone).ToInstant()) };
    }

    private static LocalDate Through(string phase) => Values.Date(File.ReadAllText(Path.Combine(Folder, $"{phase}.through")).Trim());

    private sealed class StoppedClock(Instant now) : IClock
    {
        public Instant GetCurrentInstant() => now;
    }
}
