using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Exceptions;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Workflows.Exceptions;
using CostRecovery.BackOffice.Workflows.News;

namespace CostRecovery.BackOffice.Workflows.Calendar;

internal enum CalendarMode
{
    /// <summary>Steps keep their calendar dates, and payment runs are approved at once.</summary>
    Replay,

    /// <summary>Steps are dated the day they are done, and payment runs wait for approval.</summary>
    Live,
}

/// <summary>One call's work on the calendar: every book's steps that are due by a day, in order.</summary>
internal sealed class CalendarRun(
    Office office,
    CalendarMode mode,
    LocalDate day,
    string user,
    IProgress<string>? progress
)
{
    private readonly List<DoneStep> done = [];
    private readonly List<OpenStep> waiting = [];
    private readonly List<string> notes = [];
    private readonly List<ExceptionStanding> passed = [];

    public CalendarOutcome DoDueSteps()
    {
        InTransaction(VerifyReleasedClaims);
        foreach (var book in Enum.GetValues<Book>())
        {
            while (InTransaction(change => DoNextStep(change, book)) is { } step)
            {
                done.Add(step);
                progress?.Report($"{book.Code()}: {step.Kind.Code()} for {step.Month.Iso()}");
            }

            waiting.AddRange(InTransaction(change => EndDay(change, book)));
        }

        var holds = InTransaction(AnnounceHolds);
        if (mode == CalendarMode.Live)
        {
            Announcements.AnnounceDuties(office, day, user);
        }

        return Outcome(holds);
    }

    /// <summary>The same in the caller's one transaction, which a preview rolls back.</summary>
    public CalendarOutcome DoDueStepsIn(Change change)
    {
        RefuseWrongCall(change);
        VerifyReleasedClaims(change);
        foreach (var book in Enum.GetValues<Book>())
        {
            while (DoNextStep(change, book) is { } step)
            {
                done.Add(step);
            }

            waiting.AddRange(EndDay(change, book));
        }

        return Outcome(AnnounceHolds(change));
    }

    private CalendarOutcome Outcome(IReadOnlyList<QuestionedStep> holds)
    {
        notes.AddRange(QuestionedStep.Notes(QuestionedStep.Group(passed)));
        return new CalendarOutcome([.. done.OrderBy(step => step.Date)], waiting, notes) { Holds = holds };
    }

    /// <summary>A claim's own verification date takes effect once its hold has ended.</summary>
    private List<Judgement> VerifyReleasedClaims(Change change) => change.FreezeVerified(office);

    private IReadOnlyList<QuestionedStep> AnnounceHolds(Change change)
    {
        var holds = new ExceptionQueries(change.Db, office, day, office.DemandSums).Held();
        HoldMail.Queue(change, holds, day);
        return holds;
    }

    private StepChecks ChecksOf(Change change, Book book, BookAgenda agenda) =>
        new(change.Db, office, book, agenda, day, office.DemandSums);

    private T InTransaction<T>(Func<Change, T> work) => office.Books.Write(user, change =>
        {
            RefuseWrongCall(change);
            return work(change);
        });

    private void RefuseWrongCall(Change change)
    {
        var isLive = change.Db.IsLive();
        if (mode == CalendarMode.Replay && isLive)
        {
            throw new RefusedException(
                "The books are live, so history can no longer be replayed. Use 'costrecovery run'."
            );
        }

        if (mode == CalendarMode.Live && !isLive)
        {
            throw new RefusedException(
                "The books are not live yet. Load their history with 'costrecovery replay', "
                    + "then end that with 'costrecovery go-live'."
            );
        }

        if (isLive)
        {
            change.RefuseWrongDay(day);
        }
    }

    /// <summary>Null once nothing more can be done.</summary>
    private DoneStep? DoNextStep(Change change, Book book)
    {
        // Only settling a month shows what it lacks. It then waits, and the next step is tried.
        while (true)
        {
            var calendar = office.CalendarIn(change.Db);
            if (change.Db.StepsOf(book, calendar) is not { } agenda)
            {
                return null;
            }

            var checks = ChecksOf(change, book, agenda);
            if (checks.WithHolds(agenda.OpenThrough(day)).FirstOrDefault(step => step.WaitsFor is null) is not { } next)
            {
                return null;
            }

            var dated = mode == CalendarMode.Live ? next with { Date = day } : next;
            var exceptions = checks.Of(dated);
            if (dated.Kind == StepKind.PaymentRun)
            {
                PaymentStep.StoreSetOffs(change, book, dated.Date);
            }

            var planned = new StepPlanner(change.Db, calendar, user, progress).Plan(dated, agenda, exceptions);
            if (new StepRunner(change, mode).Store(planned) is { } step)
            {
                passed.AddRange(exceptions.Select(each => each with { IsDone = true }));
                return step;
            }
        }
    }

    /// <summary>Marks the day as worked, and gives what is left waiting.</summary>
    private List<OpenStep> EndDay(Change change, Book book)
    {
        var db = change.Db;
        if (book != Book.Market)
        {
            notes.AddRange(ClaimQueries.HeldNotes(db.JudgeOpen(book)));
        }

        if (PaymentStep.SupersedeIfStale(change, book, day) is { } superseded)
        {
            notes.Add(superseded);
        }

        notes.AddRange(db.BookNotes(office, book, day));
        if (db.StepsOf(book, office.CalendarIn(db)) is not { } agenda)
        {
            return [];
        }

        foreach (var run in db.PendingRuns(book))
        {
            notes.Add($"{run.Number}, for {run.Total}, awaits approval by someone other than {run.PreparedBy}.");
        }

        if (mode == CalendarMode.Live)
        {
            notes.AddRange(db.OnLatestRun(book, day));
        }

        change.MarkWorked(book, day);
        var open = ChecksOf(change, book, agenda).WithHolds(agenda.OpenThrough(day));
        return [.. open.Where(step => step.WaitsFor is not null)];
    }
}
