using CostRecovery.BackOffice.Agenda;
using static CostRecovery.BackOffice.Workflows.Home.Wording;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>The calendar's rates, invoices and runs. Books that stand alike share an item.</summary>
internal sealed class CalendarItems(BooksContext db, HomeFacts facts)
{
    public IEnumerable<WorkItem> Coming() =>
        Open(facts.Steps.Where(step => step.Status == StepStatus.Coming)).OrderBy(item => item.Date);

    /// <summary>The rate that goes with a trade month's invoices is the one that is published beside them.</summary>
    public IEnumerable<WorkItem> Rate(YearMonth cycle)
    {
        var month = facts.MonthToClose(cycle).PlusMonths(1);
        var isForecast = facts.Trusts.Any(trust => trust.LastMonth is null && month <= trust.Forecast.Last);
        return Of(StepKind.RateNotice, month, isForecast ? facts.Calendar.RateNoticeDate(month) : null);
    }

    public IEnumerable<WorkItem> Invoices(YearMonth cycle) =>
        Of(StepKind.Billing, cycle, facts.Calendar.InvoiceDate(cycle));

    public IEnumerable<WorkItem> Runs(YearMonth cycle) =>
        [
            .. facts.StaleRuns.Select(stale => Stale(stale.Run, stale.Why)),
            .. facts.Books.SelectMany(ToAskForAgain),
            .. Of(StepKind.PaymentRun, cycle, facts.Calendar.PaymentRunDate(facts.Calendar.InvoiceDate(cycle))),
        ];

    private static string NounOf(StepKind kind) =>
        kind switch
        {
            StepKind.RateNotice => "rate",
            StepKind.Billing => "invoices",
            _ => "payment run",
        };

    private static string TitleOf(StepKind kind, YearMonth month) =>
        kind switch
        {
            StepKind.RateNotice => $"Publish the rate for {month.InWords()}",
            StepKind.Billing => $"Issue the invoices for {month.InWords()}",
            _ => $"Prepare the payment run for {month.InWords()}",
        };

    private static WorkItem Done(AgendaLine step) =>
        new(
            WorkState.Done,
            $"{Sentence.Capitalize(step.Book.Noun())}, {step.Month.InWords()}",
            $"{Sentence.Capitalize(step.Detail)}."
        )
        {
            Date = step.Date,
            Link = new($"See the {NounOf(step.Kind)}", step.Result!),
        };

    private static WorkItem Stale(PaymentRun run, string why) =>
        new(WorkState.ToDo, $"Prepare {run.Number} again", $"It cannot be paid as it stands: {why}.")
        {
            Link = new("Review the new run", new DueStepsTopic(StepKind.PaymentRun)),
        };

    private static WorkItem Waiting(WorkItem item, AgendaLine step)
    {
        var waiting = item with { State = WorkState.Waiting, Detail = $"{item.Detail} It {step.Detail}." };
        return step switch
        {
            { IsHeld: true } => waiting with
            {
                Detail = $"{item.Detail} It is held until its figures are put right, or two people release it.",
                Link = new("See why", new ExceptionsTopic()),
            },
            { Kind: StepKind.RateNotice } => waiting with
            {
                State = WorkState.ToDo,
                Link = new("See the forecast", new WorkplaceTopic(Workplace.Forecast)),
            },
            { Kind: StepKind.Billing } => waiting with
            {
                Link = new("Upload it", new WorkplaceTopic(Workplace.Upload)),
            },
            _ => waiting with { Link = new("See the approvals", new WorkplaceTopic(Workplace.Approvals)) },
        };
    }

    /// <summary>The month's own steps, and any others of that kind that are open.</summary>
    /// <param name="date">The calendar's date, for a step that lies too far ahead to be on the agenda.</param>
    private List<WorkItem> Of(StepKind kind, YearMonth month, LocalDate? date)
    {
        var steps = facts.Steps.FindAll(step => step.Kind == kind);
        var done = steps.Where(step => step.Status == StepStatus.Done && step.Month == month);
        var open = steps.Where(step =>
            step.Status is StepStatus.Due or StepStatus.Waiting
            || (step.Status == StepStatus.Coming && step.Month <= month)
        );
        List<WorkItem> items = [.. Open(open), .. done.Select(Done)];
        if (date > facts.Day && !steps.Exists(step => step.Month == month))
        {
            items.Add(new WorkItem(WorkState.Coming, TitleOf(kind, month)) { Date = date });
        }

        return items;
    }

    private IEnumerable<WorkItem> Open(IEnumerable<AgendaLine> steps) =>
        from step in steps
        orderby step.Month
        group step.Book by (Alike: step with { Book = default }, Ahead: StepAhead(step)) into books
        select Open(books.Key.Alike, books.Key.Ahead, NamesOf(books));

    private WorkItem Open(AgendaLine step, string? ahead, string books)
    {
        var item = new WorkItem(WorkState.Coming, TitleOf(step.Kind, step.Month), $"For {books}.") { Date = step.Date };
        return step.Status switch
        {
            StepStatus.Coming => item,
            StepStatus.Waiting => Waiting(item, step),
            _ when !facts.IsLive => item with
            {
                State = WorkState.Waiting,
                Detail = $"{item.Detail} It waits for an administrator to finish setting up.",
            },
            _ when ahead is not null => item with
            {
                State = WorkState.Waiting,
                Detail = $"{item.Detail} It follows {ahead}.",
            },
            _ => item with
            {
                State = WorkState.ToDo,
                Detail = item.Detail + DeadlineOf(step),
                Link = new($"Review the {NounOf(step.Kind)}", new DueStepsTopic(step.Kind)),
            },
        };
    }

    private string DeadlineOf(AgendaLine step) =>
        step.Kind == StepKind.RateNotice && RateExceptions.Deadline(step.Month) is var last && facts.Day <= last
            ? $" The last day to publish it is {last.InWords()}."
            : "";

    /// <summary>Null unless the step is due, and its book must do another first.</summary>
    private string? StepAhead(AgendaLine step)
    {
        var next = facts.Steps.Find(each => each.Book == step.Book && each.Status == StepStatus.Due);
        return step.Status != StepStatus.Due || next == step
            ? null
            : $"the {NounOf(next!.Kind)} for {next.Month.InWords()}";
    }

    private IEnumerable<WorkItem> ToAskForAgain(Book book)
    {
        var latest = db
            .PaymentRuns.Where(run => run.Book == book)
            .OrderByDescending(run => run.Number)
            .FirstOrDefault();
        if (latest is null || WhyAskAgain(latest) is not { } why)
        {
            yield break;
        }

        yield return new WorkItem(WorkState.ToDo, $"Prepare {latest.Number} again", why)
        {
            Link = new("Open the run", new RunTopic(latest.Number)),
        };
    }

    private string? WhyAskAgain(PaymentRun latest) =>
        db.DecisionOn(latest) switch
        {
            { Outcome: RunOutcome.Declined } declined => $"Declined on {declined.Date.InWords()} by {declined.Author}: "
                + $"“{declined.Reason}”. Later runs wait behind it.",
            null when latest is { Total.Cents: 0, Owed.Cents: > 0, Unconfirmed: { } leftOut } =>
                $"It paid nothing, and left out {Dollars(leftOut)} that no bank statement showed. "
                    + "Match the statement first.",
            _ => null,
        };
}
