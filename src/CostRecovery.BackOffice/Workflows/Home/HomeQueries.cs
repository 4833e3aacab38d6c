using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Workflows.Calendar;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>Gathers the home page from every feature.</summary>
internal sealed class HomeQueries
{
    private readonly BooksContext db;
    private readonly Actor reader;
    private readonly HomeFacts facts;
    private readonly InputItems inputs;
    private readonly CalendarItems calendar;
    private readonly PaymentItems payments;
    private readonly BankItems bank;
    private readonly ChecklistQueries oddments;

    public HomeQueries(BooksContext db, Office office, Actor reader)
    {
        this.db = db;
        this.reader = reader;
        facts = new HomeFacts(db, office);
        inputs = new InputItems(db, facts, reader);
        calendar = new CalendarItems(db, facts);
        payments = new PaymentItems(db, office, facts, reader);
        bank = new BankItems(db, office, facts);
        oddments = new ChecklistQueries(db, office);
    }

    public HomeDetails Load()
    {
        var cycle = Cycle();
        var steps = StepsOf(cycle);
        var ofSteps = steps.SelectMany(step => step.Items).Where(item => item.State == WorkState.ToDo);
        List<WorkItem> toDo = [.. SetUp(), .. Holds(), .. ofSteps, .. payments.OtherApprovals()];
        return new HomeDetails(
            facts.Day,
            facts.IsLive,
            Now: [.. toDo.Where(item => item.IsFor(reader)).OrderByDescending(IsDue).ThenBy(IsShared)],
            ForOthers: toDo.FindAll(item => !item.IsFor(reader)),
            Checklist: facts.Books.Count == 0 ? null : ChecklistOf(cycle, steps)
        )
        {
            FollowUps = [.. FollowUps()],
            Coming = [.. calendar.Coming()],
            Alarms = db.DoublePaymentWarnings(facts.Batches),
            Exceptions = facts.Exceptions,
            Notes = [.. oddments.StandingNotes()],
        };
    }

    private bool IsDue(WorkItem item) => item.Date <= facts.Day;

    /// <summary>What another role could do too comes after the reader's own work.</summary>
    private bool IsShared(WorkItem item) => item.DoneBy != reader.Role;

    /// <summary>In the order of the work. Without a trust or a market, only claims and runs can be open.</summary>
    private List<ChecklistStep> StepsOf(YearMonth cycle) =>
        [
            new("Demand", [.. inputs.Demand(cycle)]),
            new("Market data", [.. inputs.Trades(cycle)]),
            new("Gas prices", [.. inputs.GasPrices()]),
            new("Claims", [.. inputs.Claims()]),
            new("Rate", [.. calendar.Rate(cycle)]),
            new("Invoices", [.. calendar.Invoices(cycle)]),
            new("Receipts", [.. payments.Receipts(cycle)]),
            new("Bank statement", [.. bank.Statements(cycle)]),
            new("Matching", [.. bank.Matching(cycle)]),
            new("Payment run", [.. calendar.Runs(cycle)]),
            new("Approval", [.. payments.RunApprovals(cycle)]),
            new("Payment file", [.. payments.MissingBankDetails(), .. payments.Files(cycle)]),
            new("Reconciliation", [.. bank.Reconciliations(cycle)]),
            new("Close", [.. bank.Closes(cycle)]),
        ];

    /// <summary>A later month's inputs are asked for ahead of time, but are not this month's work.</summary>
    private MonthChecklist ChecklistOf(YearMonth cycle, List<ChecklistStep> steps)
    {
        bool IsOwn(WorkItem item) => item.TradeMonth is null || item.TradeMonth <= cycle;

        var own = steps.Select(step => step with { Items = [.. step.Items.Where(IsOwn).OrderBy(item => item.State)] });
        return new MonthChecklist(cycle, facts.MonthToClose(cycle), [.. own.Where(step => step.Items.Count > 0)]);
    }

    /// <summary>The trade month last due to be invoiced, until it is paid out and closed. Then the next.</summary>
    private YearMonth Cycle()
    {
        var month = facts.Day.ToYearMonth();
        while (facts.Calendar.InvoiceDate(month) > facts.Day)
        {
            month = month.PlusMonths(-1);
        }

        var hasSteps = facts.Steps.Exists(step => step.Kind != StepKind.RateNotice && step.Month == month);
        IEnumerable<WorkItem> ending = [.. payments.Files(month), .. bank.Closes(month)];
        if (hasSteps && ending.Any(item => item.State != WorkState.Done))
        {
            return month;
        }

        var first = facts.Trusts.Min(trust => (YearMonth?)trust.Forecast.First);
        return first > month ? first.Value : month.PlusMonths(1);
    }

    private IEnumerable<WorkItem> SetUp()
    {
        if (!facts.IsLive)
        {
            const string Why = "Nothing is published, invoiced or paid until the books are live.";
            yield return new WorkItem(WorkState.ToDo, "Finish setting up the office", Why)
            {
                DoneBy = Roles.Administrator,
                Link = new("Continue setting up", new WorkplaceTopic(Workplace.Setup)),
            };
        }
    }

    /// <summary>One whose release is proposed is among the approvals.</summary>
    private IEnumerable<WorkItem> Holds() =>
        from hold in facts.Exceptions
        where hold is { IsHeld: true, Release: null, Step: not ExceptionStep.Verification }
        select new WorkItem(WorkState.ToDo, $"Held: the {hold.Caption}", "Put its figures right, or release it.")
        {
            Date = hold.Deadline ?? hold.Due,
            Link = new("See why", new ExceptionsTopic()),
        };

    private IEnumerable<WorkItem> FollowUps()
    {
        foreach (var overdue in payments.Overdue())
        {
            yield return overdue;
        }

        if (oddments.OpenDisputes() is > 0 and var disputes)
        {
            yield return new WorkItem(WorkState.Waiting, Sentence.Count(disputes, "open dispute"))
            {
                Link = new("See the disputes", new ReportTopic("disputes", new Filter())),
            };
        }

        if (oddments.OverdueJustifications() is > 0 and int duties)
        {
            yield return new WorkItem(WorkState.Waiting, Sentence.Count(duties, "overdue justification"))
            {
                Link = new("See the sellers", new WorkplaceTopic(Workplace.OverdueJustifications)),
            };
        }
    }
}
