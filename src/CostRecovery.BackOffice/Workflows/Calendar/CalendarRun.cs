using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Payments;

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

    public CalendarOutcome DoDueSteps()
    {
        foreach (var book in Enum.GetValues<Book>())
        {
            while (InTransaction(change => DoNextStep(change, book)) is { } step)
            {
                done.Add(step);
                progress?.Report($"{book.Code()}: {step.Kind.Code()} for {step.Month.Iso()}");
            }

            waiting.AddRange(InTransaction(change => EndDay(change, book)));
        }

        return new CalendarOutcome([.. done.OrderBy(step => step.Date)], waiting, notes);
    }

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
            var agenda = change.Db.StepsOf(book, calendar);
            var next = agenda?.OpenThrough(day).FirstOrDefault(step => step.WaitsFor is null);
            if (agenda is null || next is null)
            {
                return null;
            }

            var dated = mode == CalendarMode.Live ? next with { Date = day } : next;
            if (new StepRunner(change, calendar, mode, progress).Do(dated, agenda) is { } step)
            {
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

        change.MarkWorked(book, day);
        return [.. agenda.OpenThrough(day).Where(step => step.WaitsFor is not null)];
    }
}
