using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Workflows.Calendar;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Agenda;

public sealed record CalendarOutcome(
    IReadOnlyList<DoneStep> Done,
    IReadOnlyList<OpenStep> Waiting,
    IReadOnlyList<string> Notes
)
{
    public IEnumerable<string> Lines() =>
        Done.Select(step => Line(step.Date.Iso(), step.Book, step.Kind, step.Month, step.Outcome))
            .Concat(
                Waiting.Select(step => Line("waiting", step.Book, step.Kind, step.Month, $"waits for {step.WaitsFor}"))
            );

    private static string Line(string when, Book book, StepKind kind, YearMonth month, string outcome) =>
        $"{when, -10}  {book.Code(), -9}  {kind.Code(), -11}  {month.Iso()}  {outcome}";
}

/// <summary>
/// Does the calendar steps that are due. Each is chosen, done and marked in one transaction,
/// so a missed, repeated, concurrent or interrupted call is harmless.
/// </summary>
public sealed class CalendarWork(Office office)
{
    public bool IsLive => office.Books.Read(db => db.GoLive.Any());

    /// <summary>Ends the loading of history for good. False if it had ended already.</summary>
    public bool GoLive(string user) => office.Books.Write(user, change =>
        {
            var wasLive = change.Db.GoLive.Any();
            if (!wasLive)
            {
                change.Add(new GoLive(user, change.Now));
                change.Log("go live", "the loading of history has ended");
            }

            return !wasLive;
        });

    /// <summary>Does each step as of its own calendar date, and approves the payment runs.</summary>
    public CalendarOutcome Replay(LocalDate through, string user, IProgress<string>? progress = null) =>
        Work(through, user, isLive: false, progress);

    /// <summary>Does each due step dated today. Payment runs wait for approval.</summary>
    public CalendarOutcome Run(LocalDate today, string user, IProgress<string>? progress = null) =>
        Work(today, user, isLive: true, progress);

    private CalendarOutcome Work(LocalDate day, string user, bool isLive, IProgress<string>? progress)
    {
        T Write<T>(Func<Change, T> write) => office.Books.Write(user, change =>
            {
                RefuseWrongCall(change, day, isLive);
                return write(change);
            });

        var (done, waiting, notes) = (new List<DoneStep>(), new List<OpenStep>(), new List<string>());
        foreach (var book in Enum.GetValues<Book>())
        {
            while (Write(change => DoNext(change, book, day, isLive, progress)) is { } step)
            {
                done.Add(step);
                progress?.Report($"{book.Code()}: {step.Kind.Code()} for {step.Month.Iso()}");
            }

            waiting.AddRange(Write(change => Close(change, book, day, notes)));
        }

        return new CalendarOutcome([.. done.OrderBy(step => step.Date)], waiting, notes);
    }

    private static void RefuseWrongCall(Change change, LocalDate day, bool isLive)
    {
        if (change.Db.GoLive.Any() != isLive)
        {
            throw new RefusedException(
                isLive
                    ? "The books are not live yet. Load their history with 'costrecovery replay', then end that with 'costrecovery go-live'."
                    : "The books are live, so history can no longer be replayed. Use 'costrecovery run'."
            );
        }

        if (isLive)
        {
            change.RefuseWrongDay(day);
        }
    }

    private DoneStep? DoNext(Change change, Book book, LocalDate day, bool isLive, IProgress<string>? progress)
    {
        // Only settling a month shows what it lacks. It then waits, and the next step is tried.
        while (
            change.Db.StepsOf(book, office.CalendarIn(change.Db)) is { } agenda
            && agenda.OpenThrough(day).FirstOrDefault(step => step.WaitsFor is null) is { } next
        )
        {
            if (Do(change, agenda, next, isLive ? day : next.Date, isLive, progress) is { } done)
            {
                return done;
            }
        }

        return null;
    }

    private DoneStep? Do(
        Change change,
        BookAgenda agenda,
        OpenStep next,
        LocalDate date,
        bool isLive,
        IProgress<string>? progress
    )
    {
        var book = next.Book;
        try
        {
            (Rate? rate, string? outcome) = (next.Kind, agenda) switch
            {
                (StepKind.RateNotice, TrustAgenda trust) => PublishRate(change, next, date, trust),
                (StepKind.Billing, TrustAgenda trust) => Bill(change, next, date, trust),
                (StepKind.Billing, _) => (
                    null,
                    new MarketStep(change, office.CalendarIn(change.Db), progress).Bill(next.Month, date)
                ),
                _ => (null, PrepareRun(change, next, date, approve: !isLive)),
            };
            if (outcome is null)
            {
                return null;
            }

            var done = new DoneStep(
                book,
                next.Kind,
                next.Month,
                date,
                rate,
                outcome,
                change.Db.InputsVersion(),
                change.Author,
                change.Now
            );
            change.Add(done);
            change.Log("calendar step", $"{book.Code()} {next.Kind.Code()} for {next.Month.Iso()}: {outcome}");
            change.MarkWorked(book, date.PlusDays(-1));
            return done;
        }
        catch (OverflowException)
        {
            throw new RefusedException(
                $"The {book.Code()} {next.Kind.Code()} for {next.Month.Iso()} comes to an amount too large to store. Check the forecast and the demand."
            );
        }
    }

    private static (Rate?, string) PublishRate(Change change, OpenStep step, LocalDate date, TrustAgenda agenda)
    {
        if (agenda.KeptRate(step.Month, date) is var (kept, why))
        {
            return (kept, $"{kept} $/MWh stays in force: {why}");
        }

        var notice = RateStep.Calculate(change.Db, step.Book, step.Month, date, agenda);
        change.Add(notice);
        return (notice.Rate, $"published at {notice.Rate} $/MWh");
    }

    private (Rate?, string) Bill(Change change, OpenStep step, LocalDate date, TrustAgenda agenda)
    {
        var rate = agenda.RateFor(step.Month)!.Value;
        var invoices = BillingStep.Calculate(
            change.Db,
            step.Book,
            step.Month,
            rate,
            date,
            office.CalendarIn(change.Db)
        );
        foreach (var invoice in invoices)
        {
            change.Add(invoice);
        }

        MailQueue.Queue(change, invoices);
        return (
            rate,
            $"{invoices.Count} {(invoices.Count == 1 ? "invoice" : "invoices")} for {invoices.Sum(invoice => invoice.Total)}"
        );
    }

    private static string PrepareRun(Change change, OpenStep step, LocalDate date, bool approve)
    {
        var run = PaymentRuns.Prepare(change, step.Book, step.Month, date);
        if (run.Total == Money.Zero)
        {
            return run.Owed == Money.Zero
                ? $"{run.Number}: no {BookTerms.Of(step.Book).Debt} is owed"
                : $"{run.Number}: no funds for the {run.Owed} owed";
        }

        if (approve)
        {
            PaymentRuns.Pay(change, run, date, RunDecision.Replayed);
        }

        return $"{run.Number} {(approve ? "paid" : "prepared, to pay")} {run.Total} of {run.Owed} owed";
    }

    /// <summary>Marks the day as worked, and gives what is left waiting.</summary>
    private IReadOnlyList<OpenStep> Close(Change change, Book book, LocalDate day, List<string> notes)
    {
        var db = change.Db;
        notes.AddRange(ClaimQueries.HeldNotes(book == Book.Market ? [] : db.JudgeOpen(book)));
        if (PaymentRuns.Renew(change, book, day) is { } renewal)
        {
            notes.Add(renewal);
        }

        notes.AddRange(db.BookNotes(office, book, day));
        if (db.StepsOf(book, office.CalendarIn(db)) is not { } agenda)
        {
            return [];
        }

        notes.AddRange(
            PaymentRuns
                .Pending(db, book)
                .AsEnumerable()
                .Select(run =>
                    $"{run.Number}, for {run.Total}, awaits approval by someone other than {run.PreparedBy}."
                )
        );
        change.MarkWorked(book, day);
        return [.. agenda.OpenThrough(day).Where(step => step.WaitsFor is not null)];
    }
}
