using System.Text;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Demo;

/// <summary>The synthetic market that ships with the program: eight SCs, from June 2001 to the middle of a cycle in August 2002.</summary>
internal sealed class SampleMarket
{
    private const string User = "demo";

    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "sample");
    private static readonly string[] Phases = ["1", "2"];

    private readonly DemoClock clock;
    private readonly Lock advancing = new();

    private SampleMarket(Office office, DemoClock clock) => (Office, this.clock) = (office, clock);

    /// <summary>The sample's letterhead, and the settings that keep the demo away from real databases, mail and sign-in.</summary>
    public static string SettingsFile => Path.Combine(Folder, "settings.json");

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
            "Approves payment runs and mends, follows balances to their sources, and downloads PDFs."
        ),
        (new("administrator", Roles.Administrator), "Manages users, SCs, resources, holidays and tariff parameters."),
        (new("auditor", Roles.Auditor), "Reads everything, with the log of who did what, and changes nothing."),
    ];

    public Office Office { get; }

    /// <summary>Loads the sample and makes it live, unless that is done.</summary>
    public static SampleMarket Open(Settings settings, IClock real, IProgress<string>? progress = null)
    {
        if (settings.Database().IsShared)
        {
            throw new RefusedException(
                "The demo is not loaded into a database server. Add --set Database:Provider=Sqlite."
            );
        }

        // Books can never be unwritten, so the sample goes only into a folder that is empty or its own.
        var marker = Path.Combine(settings.DataFolder, "SAMPLE");
        if (!File.Exists(marker) && Directory.CreateDirectory(settings.DataFolder).EnumerateFileSystemInfos().Any())
        {
            throw new RefusedException(
                $"{settings.DataFolder} is not empty and is not the demo's, so the sample is not loaded into it. Give --data a new folder."
            );
        }

        File.WriteAllText(marker, "These books hold the sample market. The folder can be deleted.\n");
        var clock = new DemoClock(real, Path.Combine(settings.DataFolder, "TODAY"));
        var market = new SampleMarket(settings.OpenOffice(clock), clock);
        if (!new CalendarWork(market.Office).IsLive)
        {
            market.Load(progress);
        }

        return market;
    }

    /// <summary>Does what is left of today's steps, as the evening's job would, and moves to the day of the next.</summary>
    public IReadOnlyList<string> Advance()
    {
        lock (advancing)
        {
            var done = new CalendarWork(Office).Run(clock.Day, "calendar job").Done;
            clock.Day = Checklist
                .Of(Office)
                .Steps.Where(step => step.Date > clock.Day)
                .Select(step => step.Date)
                .DefaultIfEmpty(clock.Day.PlusMonths(1))
                .Min();
            new Fixing(Office).DoDue(clock.GetCurrentInstant(), "mitigation job");
            var arrived = new SampleInputs(Office, new Actor(User, Roles.Clerk))
                .Supply()
                .Concat(new SampleBank(Office, new Actor(User, Roles.Clerk)).Supply())
                .ToList();
            var due = Checklist
                .Of(Office)
                .Steps.Where(step => step.Status == StepStatus.Due)
                .Select(step => $"the {step.Kind.Code().Replace('-', ' ')} for {step.Month.InWords()}")
                .Distinct()
                .ToList();
            return
            [
                $"It is now {clock.Day.InWords()}.",
                .. done.Count == 0
                    ? Array.Empty<string>()
                    : [$"The evening job did the {done.Count} steps that were left."],
                .. arrived,
                .. Checklist
                    .Of(Office)
                    .PendingRuns.Select(run =>
                        $"{run.Number} awaits approval, and later runs queue behind it. Be Finance to approve it."
                    ),
                due.Count == 0
                    ? "The next step waits. The checklist says for what."
                    : $"Due today: {string.Join(" and ", due)}. The clerk does that from the checklist, or the job does when you advance again.",
            ];
        }
    }

    private void Load(IProgress<string>? progress)
    {
        var calendar = new CalendarWork(Office);
        var trades = new SampleTrades(Office, new Actor(User, Roles.Clerk), Path.Combine(Folder, "market"));
        var unbilled = new Queue<YearMonth>(SampleTrades.Months);
        foreach (var phase in Phases)
        {
            clock.Day = Values.Date(File.ReadAllText(Path.Combine(Folder, $"{phase}.through")).Trim());
            new Importer(Office).Import(
                InputBatch.FromPaths([Path.Combine(Folder, phase)]),
                User,
                new ImportOptions(),
                progress
            );
            trades.Load();
            while (unbilled.TryPeek(out var month) && Office.Calendar.InvoiceDate(month) <= clock.Day)
            {
                calendar.Replay(Office.Calendar.InvoiceDate(month), User, progress);
                trades.Pay(unbilled.Dequeue());
            }

            calendar.Replay(clock.Day, User, progress);
        }

        trades.Finish();
        var (generator, files) = (Cast[0].Actor, new ClaimFiles(Office));
        foreach (var claim in files.ToVerify(new Filter { Book = Book.Emissions }).Select(open => open.Judgement))
        {
            var statement =
                $"A sample, standing in for the air district's statement of {claim.Unit}'s fees in {claim.CostMonth.InWords()}.\n";
            new ClaimVerdicts(Office).Attach(
                new Actor(User, Roles.Clerk),
                claim.Book,
                claim.Claim,
                [
                    new InputFile(
                        $"statement-{claim.Unit}-{claim.CostMonth.Iso()}.txt",
                        Encoding.UTF8.GetBytes(statement)
                    ),
                ]
            );
        }

        var rejected = files
            .List(generator, new Filter())
            .Select(claim => claim.Judgement)
            .Last(claim => claim is { IsFinal: true, Rejection: Rejection.NoDispatch });
        var grounds = new Dictionary<string, string>
        {
            ["amount"] = "4200",
            ["grounds"] = "The instruction came by telephone, and our control room's log shows it.",
        };
        new DisputeDesk(Office).Open(
            Matter.Claim,
            rejected.Book,
            rejected.Claim,
            new Submission(generator, grounds, "sample")
        );
        new SampleBank(Office, new Actor(User, Roles.Clerk)).Load();
        calendar.GoLive(User);
    }
}
