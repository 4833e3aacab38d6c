using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Exceptions;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>
/// Finds the books whose next step today is of one kind. Steps keep the calendar's order, since a run and a rate rest
/// on the invoices before them.
/// </summary>
internal sealed class DueStepQueries(BooksContext db, Office office, StepKind kind, LocalDate day)
{
    private readonly PaymentsCalendar calendar = office.CalendarIn(db);

    /// <summary>The books that have a step of that kind to do.</summary>
    public IEnumerable<Book> Books => Next.Select(each => each.Step.Book);

    private List<BookSteps> Begun => field ??= [.. Enum.GetValues<Book>().Select(StepsOf).OfType<BookSteps>()];

    private List<NextStep> Next =>
        field ??= [.. Begun.Select(NextOf).OfType<NextStep>().Where(next => next.Step.Kind == kind)];

    /// <summary>Any set-offs must be stored first.</summary>
    public DueSteps Plan(string user)
    {
        var planner = new StepPlanner(db, calendar, user, progress: null);
        var steps = Next.ConvertAll(next =>
            planner.Plan(next.Step, next.Of.Agenda, next.Of.Checks.Of(next.Step)) with
            {
                Replaces = next.Replaces,
            }
        );
        var leftOut = Begun.SelectMany(book => book.Open).Where(step => step.Kind == kind && step.WaitsFor is not null);
        var notices = steps.Select(step => step.Notice).OfType<RateNotice>();
        return new DueSteps(kind, steps, [.. leftOut], [.. steps.SelectMany(WarningsOf), .. OnUnmatchedEntries()])
        {
            RateMoves =
            [
                .. from notice in notices
                let table = Comparisons.RateTable(db, notice)
                where table is not null
                select (notice.Book, table),
            ],
        };
    }

    private BookSteps? StepsOf(Book book)
    {
        if (db.StepsOf(book, calendar) is not { } agenda)
        {
            return null;
        }

        var checks = new StepChecks(db, office, book, agenda, day, office.DemandSums);
        return new BookSteps(book, agenda, checks, [.. checks.WithHolds(agenda.OpenThrough(day))]);
    }

    private NextStep? NextOf(BookSteps book)
    {
        if (book.Open.Find(step => step.WaitsFor is null) is { } first)
        {
            return new NextStep(book, first with { Date = day }, Replaces: null);
        }

        if (
            db.WithLines(db.PendingRuns(book.Book)) is [var pending]
            && PaymentStep.WhyStale(db, pending, day) is { } why
        )
        {
            var again = new OpenStep(book.Book, StepKind.PaymentRun, pending.Month, day, WaitsFor: null);
            return new NextStep(book, again, new StaleRun(pending.Number, why));
        }

        return null;
    }

    private IEnumerable<string> WarningsOf(PlannedStep planned) =>
        planned switch
        {
            { Run: { } run } => [.. OnSetOffs(run), .. db.OnUnconfirmed(run, day), .. OnOpenClaims(run.Book)],
            { MarketBill: { Outcome: null, Attempts: [.., var attempt] } } =>
            [
                $"The market's {attempt.Month.InWords()} cannot be settled. It waits for {attempt.Missing}.",
            ],
            { Step: { Kind: StepKind.Billing, Book: not Book.Market } step } => db.AdjustmentWarnings(
                step.Book,
                planned.Invoices
            ),
            _ => [],
        };

    private IEnumerable<string> OnUnmatchedEntries()
    {
        if (kind == StepKind.PaymentRun && db.CountUnmatched() is > 0 and var count)
        {
            yield return $"Bank entries that are not matched yet: {count:N0}. A run does not count their money.";
        }
    }

    private IEnumerable<string> OnSetOffs(PaymentRun run) =>
        from setOff in db.SetOffs.Where(each => each.Run == run.Number).OrderBy(each => each.Advice).ToList()
        select $"{setOff.Amount} of {setOff.Advice} is first set off against the overdue invoices of {setOff.Sc}.";

    private IEnumerable<string> OnOpenClaims(Book book)
    {
        var open = book == Book.Market ? [] : db.JudgeOpen(book).Where(claim => claim.Rejection is null).ToList();
        if (open.Count > 0)
        {
            yield return $"Not verified yet, and so left out of the {book.Code()} trust's run: "
                + $"{Sentence.List(open.ConvertAll(claim => claim.Claim))}.";
        }
    }

    private sealed record BookSteps(Book Book, BookAgenda Agenda, StepChecks Checks, List<OpenStep> Open);

    private sealed record NextStep(BookSteps Of, OpenStep Step, StaleRun? Replaces);
}
