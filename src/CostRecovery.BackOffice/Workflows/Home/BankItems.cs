using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using static CostRecovery.BackOffice.Workflows.Home.Wording;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>The bank's statements, their matching, and each account's reconciliation and close.</summary>
internal sealed class BankItems(BooksContext db, Office office, HomeFacts facts)
{
    private const Roles Closers = Roles.Clerk | Roles.Finance;

    /// <summary>How long before a run the statement that confirms its funds is asked for.</summary>
    private const int DaysBeforeRun = 3;

    private static readonly Topic Bank = new WorkplaceTopic(Workplace.Bank);

    private readonly Dictionary<PeriodTopic, Standing> standings = [];
    private readonly int unmatched = db.CountUnmatched();

    /// <summary>How far an account's month has come.</summary>
    private enum Standing
    {
        NotOver,
        LacksStatement,
        LacksMatches,
        Differs,
        Reconciled,
        Proposed,
        Closed,
    }

    private List<BankAccount> Accounts => field ??= LoadAccounts();

    public IEnumerable<WorkItem> Statements(YearMonth cycle) =>
        from account in Accounts
        let month = PeriodOf(account, cycle).Month
        group account.Book by StatementOf(account, month) into books
        select books.Key with
        {
            Title = $"{books.Key.Title} for {NamesOf(books)}",
        };

    public IEnumerable<WorkItem> Matching(YearMonth cycle)
    {
        if (unmatched > 0)
        {
            var title = unmatched == 1 ? "Match 1 bank entry" : $"Match {unmatched:N0} bank entries";
            return
            [
                new WorkItem(WorkState.ToDo, title, "A month reconciles once every entry is matched.")
                {
                    Link = new("Match entries", Bank),
                },
            ];
        }

        return Statements(cycle).All(item => item.State == WorkState.Done)
            ? [new WorkItem(WorkState.Done, "Every bank entry is matched")]
            : [new WorkItem(WorkState.Coming, "Match the entries once the statement is imported")];
    }

    public IEnumerable<WorkItem> Reconciliations(YearMonth cycle) => ItemsOf(cycle, ReconciliationOf);

    public IEnumerable<WorkItem> Closes(YearMonth cycle) => ItemsOf(cycle, CloseOf).Distinct();

    private static WorkItem ReconciliationOf(Standing standing, YearMonth month, List<Book> books)
    {
        var title = $"Reconcile {month.InWords()}";
        var names = NamesOf(books);
        return standing switch
        {
            Standing.NotOver => new(WorkState.Coming, $"{title} once it is over"),
            Standing.LacksStatement => new(
                WorkState.Waiting,
                title,
                $"It waits for a clerk to import the statement for {names}."
            )
            {
                Link = new("Import it", Bank),
            },
            Standing.LacksMatches => new(
                WorkState.Waiting,
                title,
                $"It waits for a clerk to match the entries of {names}."
            )
            {
                Link = new("Match entries", Bank),
            },
            Standing.Differs => new(WorkState.ToDo, title, $"It does not yet reconcile for {names}.")
            {
                DoneBy = Closers,
                Link = new("See why", new PeriodTopic(books[0], month)),
            },
            _ => new(WorkState.Done, $"{month.InWords()} reconciles", $"For {names}."),
        };
    }

    private static WorkItem CloseOf(Standing standing, YearMonth month, List<Book> books)
    {
        var title = $"Close {month.InWords()}";
        var names = NamesOf(books);
        return standing switch
        {
            Standing.Closed => new(WorkState.Done, $"{month.InWords()} is closed", $"For {names}."),
            Standing.Proposed => new(
                WorkState.Waiting,
                title,
                $"It is proposed for {names}, and waits for a second person."
            )
            {
                Link = new("See the approvals", new WorkplaceTopic(Workplace.Approvals)),
            },
            Standing.Reconciled => new(
                WorkState.ToDo,
                $"{title} for {names}",
                "The bank, the ledger and the SCs’ balances agree."
            )
            {
                DoneBy = Closers,
                Link = new("Review the close", new PeriodTopic(books[0], month)),
            },
            _ => new(WorkState.Coming, $"{title} once it reconciles"),
        };
    }

    /// <summary>Accounts that stand alike share an item, unless each has a page to open.</summary>
    private IEnumerable<WorkItem> ItemsOf(YearMonth cycle, Func<Standing, YearMonth, List<Book>, WorkItem> itemOf) =>
        from account in Accounts
        let period = PeriodOf(account, cycle)
        let standing = StandingOf(account, period)
        let own = standing is Standing.Differs or Standing.Reconciled ? account : null
        group account.Book by (Standing: standing, period.Month, own) into books
        select itemOf(books.Key.Standing, books.Key.Month, [.. books]);

    private WorkItem StatementOf(BankAccount account, YearMonth month)
    {
        var import = new WorkLink("Import a statement", Bank);
        var title = $"Import the {month.InWords()} statement";
        if (month.LastDay() < facts.Day && !account.HasStatementThrough(month))
        {
            return new WorkItem(WorkState.ToDo, title, "The month cannot be closed without it.") { Link = import };
        }

        if (account.HasLaterReceipts && IsRunNear(account.Book))
        {
            const string Why = "A run leaves out the receipts that no statement shows yet.";
            return new WorkItem(WorkState.ToDo, "Import the latest statement", Why) { Link = import };
        }

        return account.HasStatementThrough(month)
            ? new WorkItem(WorkState.Done, $"The {month.InWords()} statement is in")
            : new WorkItem(WorkState.Coming, title) { Date = month.LastDay().PlusDays(1) };
    }

    /// <summary>The trade month's own, unless the month that has just ended has entries and is still open.</summary>
    private PeriodTopic PeriodOf(BankAccount account, YearMonth cycle)
    {
        var own = facts.MonthToClose(cycle);
        var ended = facts.Day.ToYearMonth().PlusMonths(-1);
        var isEndedOpen = account.Began <= ended.LastDay() && !(account.Closed >= ended);
        return new PeriodTopic(account.Book, ended < own && isEndedOpen ? ended : own);
    }

    private Standing StandingOf(BankAccount account, PeriodTopic period)
    {
        if (!standings.TryGetValue(period, out var standing))
        {
            standing = WorkOut(account, period.Month);
            standings[period] = standing;
        }

        return standing;
    }

    /// <summary>Reconciling reads the account's whole cash book, so it comes last.</summary>
    private Standing WorkOut(BankAccount account, YearMonth month) =>
        account switch
        {
            _ when account.Closed >= month => Standing.Closed,
            _ when facts.Day <= month.LastDay() => Standing.NotOver,
            _ when !account.HasStatementThrough(month) => Standing.LacksStatement,
            _ when Closing.Pending(db, account.Book, month).Count > 0 => Standing.Proposed,
            _ => StandingOf(db.Reconcile(office, account.Book, month).Reconciliation),
        };

    private Standing StandingOf(Reconciliation reconciliation) =>
        reconciliation switch
        {
            { Obstacles.Count: 0 } => Standing.Reconciled,
            { OnlyInBank.Count: > 0 } when unmatched > 0 => Standing.LacksMatches,
            _ => Standing.Differs,
        };

    private bool IsRunNear(Book book) =>
        facts.Steps.Exists(step =>
            step.Book == book
            && step is { Kind: StepKind.PaymentRun, Status: not StepStatus.Done }
            && step.Date <= facts.Day.PlusDays(DaysBeforeRun)
        );

    /// <summary>Once any account has had money, one that has had none is left out, or it would never be done.</summary>
    private List<BankAccount> LoadAccounts()
    {
        var all = facts.Books.Select(AccountOf).ToList();
        var used = all.FindAll(account => account.Began is not null || account.Stated is not null);
        return used.Count > 0 ? used : all;
    }

    private BankAccount AccountOf(Book book)
    {
        var stated = BankBalance.Latest(db, book)?.Date;
        var receipts = db.Receipts.Where(receipt => receipt.Book == book && receipt.Date <= facts.Day);
        var hasLaterReceipts = stated is { } last && db.ControlsAreOn() && receipts.Any(receipt => receipt.Date > last);
        var began = receipts.Min(receipt => (LocalDate?)receipt.Date);
        return new BankAccount(book, began, stated, db.LastClosed(book), hasLaterReceipts, facts.Calendar);
    }

    /// <param name="Began">The day of its first receipt.</param>
    /// <param name="Stated">The last day of its latest final statement.</param>
    private sealed record BankAccount(
        Book Book,
        LocalDate? Began,
        LocalDate? Stated,
        YearMonth? Closed,
        bool HasLaterReceipts,
        PaymentsCalendar Calendar
    )
    {
        /// <summary>A month's last statement may end on its last business day.</summary>
        public bool HasStatementThrough(YearMonth month) =>
            Stated is { } last && Calendar.AddBusinessDays(last, 1) > month.LastDay();
    }
}
