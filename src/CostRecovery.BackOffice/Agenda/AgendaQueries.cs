using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.BackOffice.Agenda;

internal static class AgendaQueries
{
    private const int DaysAhead = 31;
    private const int MostIdleDays = 31;

    /// <summary>Null until the trust has a forecast. It reads from <paramref name="db"/>, so it lives no longer than that.</summary>
    public static TrustAgenda? AgendaOf(this BooksContext db, Book book, PaymentsCalendar calendar)
    {
        var forecast = db.Forecasts.Where(month => month.Book == book).ToList();
        return forecast.Count == 0
            ? null
            : new TrustAgenda(
                book,
                calendar,
                new Forecast(forecast),
                ProgressOf(db, book),
                month => db.DemandIn(month).Any(),
                db.WindingUpAfter(book) is not { } last
                    ? null
                    : new WindingUp(
                        last,
                        db.Mends(book).WindUp!.Date,
                        day => BillingStep.HasLeftovers(db, book, day, calendar),
                        day => db.Position(book, day).Funds > Money.Zero && db.OwedClaims(book, day).Count > 0
                    )
            );
    }

    /// <summary>Any book's. The market's is null until something has been traded.</summary>
    public static BookAgenda? StepsOf(this BooksContext db, Book book, PaymentsCalendar calendar) =>
        book != Book.Market ? db.AgendaOf(book, calendar)
        : db.Backlog() is { } backlog ? new MarketAgenda(calendar, backlog, ProgressOf(db, book))
        : null;

    /// <summary>Every step that is done, due or waiting on a day, and the coming month's, by date.</summary>
    public static IEnumerable<AgendaLine> AgendaLines(
        this BooksContext db,
        Office office,
        IEnumerable<Book> books,
        LocalDate day
    )
    {
        IEnumerable<AgendaLine> Lines(Book book)
        {
            if (db.StepsOf(book, office.CalendarIn(db)) is not { } agenda)
            {
                return [];
            }

            var due = agenda.OpenThrough(day);
            var coming = agenda
                .OpenThrough(day.PlusDays(DaysAhead))
                .ExceptBy(due.Select(step => (step.Kind, step.Month)), step => (step.Kind, step.Month));
            AgendaLine Open(OpenStep step, StepStatus status) =>
                new(
                    book,
                    step.Kind,
                    step.Month,
                    step.Date,
                    status,
                    step.WaitsFor is null ? "" : $"needs {step.WaitsFor}"
                );
            return
            [
                .. agenda.Done.Select(step => new AgendaLine(
                    book,
                    step.Kind,
                    step.Month,
                    step.Date,
                    StepStatus.Done,
                    step.Outcome
                )),
                .. due.Select(step => Open(step, step.WaitsFor is null ? StepStatus.Due : StepStatus.Waiting)),
                .. coming.Select(step => Open(step, StepStatus.Coming)),
            ];
        }

        return books.SelectMany(Lines).OrderBy(step => step.Date).ThenBy(step => step.Kind).ThenBy(step => step.Month);
    }

    /// <summary>An office that runs the market alone is not told that its trusts have not begun.</summary>
    public static IEnumerable<string> BookNotes(this BooksContext db, Office office, Book book, LocalDate day)
    {
        if (book == Book.Market)
        {
            var history = new MarketHistory(db);
            return history
                .Billed.Order()
                .Where(month => history.HeldFor(month) is not null)
                .Select(month => $"The correction of the market's {month.Iso()} waits for {history.HeldFor(month)}.");
        }

        if (db.WindingUpAfter(book) is not null)
        {
            var left = new MendPlanner(db, office, day).WindUpObstacles(book).Append("return its surplus").ToList();
            return left.Count == 1 && db.Mends(book).HasEnded && db.Position(book).Cash == Money.Zero
                ? []
                : [$"The {book.Code()} trust is winding up. It must still {string.Join("; ", left)}."];
        }

        return db.AgendaOf(book, office.CalendarIn(db)) is not { } agenda
                ? (
                    db.Forecasts.Any() || db.MarketMonths().Count == 0
                        ? [$"The {book.Code()} trust has no forecast, so it has not begun."]
                        : []
                )
            : agenda.Forecast.EndsSoonAfter(day)
                ?
                [
                    $"The {book.Code()} forecast ends with {agenda.Forecast.Last.Iso()}. Later months keep the last rate until it is extended.",
                ]
            : [];
    }

    public static LocalDate WorkingDay(this BooksContext db, Office office) =>
        (db.GoLive.Any() ? null : db.LastWorkedDay()) ?? office.Today;

    /// <summary>The last day on which the calendar was worked, in any book.</summary>
    public static LocalDate? LastWorkedDay(this BooksContext db) =>
        new[] { LastOf(db.WorkedDays.Select(day => day.Date)), LastOf(db.Steps.Select(step => step.Date)) }.Max();

    /// <summary>The day on which the books stand: the last one worked, or that of the latest entry that is not in the future.</summary>
    public static LocalDate? BooksDate(this BooksContext db, LocalDate today) =>
        new[]
        {
            db.LastWorkedDay(),
            LastOf(
                db.Entries.Where(entry =>
                        entry.SourceKind != SourceKind.Payee
                        && entry.SourceKind != SourceKind.PaymentFile
                        && entry.Date <= today
                    )
                    .Select(entry => entry.Date)
                    .OrderByDescending(date => date)
                    .Take(1)
            ),
        }.Max();

    /// <summary>Live books never go back in time, so one mistyped year would stop them until it came.</summary>
    public static void RefuseWrongDay(this Change change, LocalDate day)
    {
        if (day > change.Now.PacificDate().PlusYears(1))
        {
            throw new RefusedException($"{day.Iso()} is more than a year from now, so nothing is done as of that day.");
        }

        if (change.Db.LastWorkedDay() is { } last && day < last)
        {
            throw new RefusedException(
                $"The books have been worked through {last.Iso()}, so nothing can now be done as of {day.Iso()}."
            );
        }
    }

    /// <summary>The day on which a person's decision is posted. Live books move to it. Until then it is the day that their history has reached.</summary>
    public static LocalDate ActOn(this Change change, Office office, Book book, LocalDate? asked)
    {
        var (day, last) = (asked ?? office.Today, change.Db.LastWorkedDay());
        if (!change.Db.GoLive.Any())
        {
            return last is not { } reached ? day
                : asked is null || asked == reached ? reached
                : throw new RefusedException(
                    $"The books are not live, and stand on {reached.Iso()}. Only 'costrecovery replay' moves them."
                );
        }

        change.RefuseWrongDay(day);
        if (asked is null && last?.PlusDays(MostIdleDays) < day)
        {
            throw new RefusedException(
                $"The books were last worked on {last.Value.Iso()}, and this would move them to {day.Iso()}. Have the due steps done first, or give --today on the command line."
            );
        }

        change.MarkWorked(book, day);
        return day;
    }

    public static void MarkWorked(this Change change, Book book, LocalDate day)
    {
        if (!change.Db.WorkedDays.Any(worked => worked.Book == book && worked.Date >= day))
        {
            change.Add(new WorkedDay(book, day));
        }
    }

    private static Progress ProgressOf(BooksContext db, Book book) =>
        new(
            db.Steps.Where(step => step.Book == book),
            db.GoLive.Any(),
            LastOf(db.WorkedDays.Where(day => day.Book == book).Select(day => day.Date)),
            PaymentRuns.Pending(db, book).Select(run => run.Number).SingleOrDefault(),
            db.Openings.SingleOrDefault(opening => opening.Book == book)
        );

    private static LocalDate? LastOf(IQueryable<LocalDate> dates) => dates.Max(date => (LocalDate?)date);
}
