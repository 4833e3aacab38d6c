using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.App.Demo;

/// <summary>
/// The synthetic market that ships with the program: eight SCs, from June 2001 to the middle of a cycle in August 2002.
/// </summary>
internal sealed class SampleMarket(
    Office office,
    DemoClock clock,
    CalendarWork calendar,
    Fixing mitigation,
    SampleInputs inputs
)
{
    private readonly Lock advancing = new();

    /// <summary>The author of the history's files, by which the demo knows its own books.</summary>
    public const string Loader = "demo";

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "sample");

    /// <summary>The sample's letterhead, and what keeps the demo from real databases, mail and sign-in.</summary>
    public static string SettingsFile => Path.Combine(Folder, "settings.json");

    /// <summary>The colleague who did the work so far, so that the visitor can be its second person.</summary>
    public static Actor Clerk { get; } = new("clerk2", Roles.Clerk);

    public static IReadOnlyList<(Actor Actor, string Does)> Cast { get; } =
    [
        (
            new("bayshore", Roles.Generator, "BAYP"),
            "Sends claims for Bayshore Power, and follows them until they are paid."
        ),
        (
            new("clerk", Roles.Clerk),
            "Works the month: verifies claims, matches the bank, and prepares the payment run."
        ),
        (
            new("finance", Roles.Finance),
            "Approves payment runs and correcting entries, and follows balances to their sources."
        ),
        (new("administrator", Roles.Administrator), "Manages users, SCs, resources, holidays and tariff parameters."),
        (new("auditor", Roles.Auditor), "Reads everything, with the audit log, and changes nothing."),
    ];

    public Office Office => office;

    /// <summary>Loads the sample and makes it live under controls, unless that is done.</summary>
    public static async Task<SampleMarket> OpenAsync(Settings settings, IClock real, IProgress<string>? progress = null)
    {
        if (settings.Database().IsShared)
        {
            throw new RefusedException(
                "The demo is not loaded into a database server. Add --set Database:Provider=Sqlite."
            );
        }

        ClaimFolder(settings.DataFolder);
        var clock = new DemoClock(real, Path.Combine(settings.DataFolder, "TODAY"));
        var office = settings.OpenOffice(clock);
        await using var services = new ServiceCollection()
            .AddLogging()
            .AddUsers(office, settings)
            .AddSingleton(clock)
            .AddSingleton<SampleBank>()
            .AddSingleton<SampleGenerator>()
            .AddSingleton<SampleHistory>()
            .AddSingleton<SampleInputs>()
            .AddSingleton<SampleMarket>()
            .AddSingleton<SampleTrades>()
            .AddSingleton<SampleUsers>()
            .BuildServiceProvider();
        if (services.GetRequiredService<ControlService>().AreOn)
        {
            RefuseOtherBooks(office, settings.DataFolder);
        }

        await services.GetRequiredService<SampleHistory>().LoadUnlessLiveAsync(progress);
        return services.GetRequiredService<SampleMarket>();
    }

    /// <summary>Does the rest of today's steps, as the evening's job would, and moves to the day of the next.</summary>
    public IReadOnlyList<string> Advance()
    {
        lock (advancing)
        {
            var done = calendar.Run(clock.Day, "calendar job").Done;
            clock.Day = DayOfNextStep();
            mitigation.DoDue(clock.GetCurrentInstant(), "mitigation job");

            List<string> notes = [$"It is now {clock.Day.InWords()}."];
            if (done.Count > 0)
            {
                notes.Add($"The evening job did the {done.Count} steps that were left.");
            }

            notes.AddRange(inputs.Supply());

            var checklist = Checklist.Of(office);
            notes.AddRange(checklist.PendingRuns.Select(run => AwaitsApproval(run.Number)));
            notes.Add(DueToday(checklist));
            return notes;
        }
    }

    /// <summary>Books can never be unwritten, so the sample goes only into a folder that is empty or its own.</summary>
    private static void ClaimFolder(string folder)
    {
        var marker = Path.Combine(folder, "SAMPLE");
        var isOwn = File.Exists(marker);
        Directory.CreateDirectory(folder);
        if (!isOwn && Directory.EnumerateFileSystemEntries(folder).Any())
        {
            throw new RefusedException(
                $"{folder} is not empty and is not the demo's, so the sample is not loaded into it. "
                    + "Give --data a new folder."
            );
        }

        File.WriteAllText(marker, "These books hold the sample market. The folder can be deleted.\n");
    }

    /// <summary>Anyone can put the marker beside real books, and the demo lets anyone sign in as anyone.</summary>
    private static void RefuseOtherBooks(Office office, string folder)
    {
        var loadedBy = office.Books.Read(db => db.Imports.OrderBy(import => import.Id).FirstOrDefault()?.Author);
        if (loadedBy != Loader)
        {
            throw new RefusedException(
                $"The books in {folder} are under controls and are not the demo's. Give --data a new folder."
            );
        }
    }

    private static string AwaitsApproval(string run) =>
        $"{run} awaits approval, and later runs queue behind it. Be Finance to approve it.";

    private static string DueToday(Checklist checklist)
    {
        var dueSteps = checklist.Steps.Where(step => step.Status == StepStatus.Due);
        var names = dueSteps
            .Select(step => $"the {step.Kind.Code().Replace('-', ' ')} for {step.Month.InWords()}")
            .Distinct()
            .ToList();
        if (names.Count == 0)
        {
            return "The next step waits. Home says for what.";
        }

        return $"Due today: {string.Join(" and ", names)}. "
            + "The clerk does that from Home, or the job does when you advance again.";
    }

    private LocalDate DayOfNextStep()
    {
        var laterDays = Checklist.Of(office).Steps.Select(step => step.Date).Where(day => day > clock.Day);
        return laterDays.DefaultIfEmpty(clock.Day.PlusMonths(1)).Min();
    }
}
