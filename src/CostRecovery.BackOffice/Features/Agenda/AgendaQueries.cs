using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Exceptions;
using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Features.Agenda;

/// <summary>Loads the books' agendas. One reads on from its context, so it lives no longer than that.</summary>
internal static class AgendaQueries
{
    private const int DaysAhead = 31;

    /// <summary>Null until the trust has a forecast.</summary>
    public static TrustAgenda? AgendaOf(this BooksContext db, Book book, PaymentsCalendar calendar)
    {
        var forecast = db.Forecasts.Where(month => month.Book == book).ToList();
        if (forecast.Count == 0)
        {
            return null;
        }

        return new TrustAgenda(
            book,
            calendar,
            new Forecast(forecast),
            ProgressOf(db, book),
            hasDemand: month => db.DemandIn(month).Any(),
            WindingUpOf(db, book, calendar)
        );
    }

    /// <summary>Any book's. The market's is null until something has been traded.</summary>
    public static BookAgenda? StepsOf(this BooksContext db, Book book, PaymentsCalendar calendar)
    {
        if (book != Book.Market)
        {
            return db.AgendaOf(book, calendar);
        }

        return db.Backlog() is { } backlog ? new MarketAgenda(calendar, backlog, ProgressOf(db, book)) : null;
    }

    /// <summary>Every step that is done, due or waiting on a day, and the coming month's, by date.</summary>
    public static IEnumerable<AgendaLine> AgendaLines(
        this BooksContext db,
        Office office,
        IEnumerable<Book> books,
        LocalDate day
    )
    {
        var calendar = office.CalendarIn(db);
        List<AgendaLine> LinesOfBook(Book book) =>
            db.StepsOf(book, calendar) is { } agenda
                ? LinesOf(agenda, new StepChecks(db, office, book, agenda, day, office.DemandSums), day)
                : [];

        return books
            .SelectMany(LinesOfBook)
            .OrderBy(step => step.Date)
            .ThenBy(step => step.Kind)
            .ThenBy(step => step.Month);
    }

    /// <summary>One book's: those that are done, the open ones in the order of doing, and the coming ones.</summary>
    public static List<AgendaLine> LinesOf(BookAgenda agenda, StepChecks checks, LocalDate day)
    {
        var due = checks.WithHolds(agenda.OpenThrough(day)).ToList();
        var coming = agenda
            .OpenThrough(day.PlusDays(DaysAhead))
            .Where(step => !due.Any(other => other.Kind == step.Kind && other.Month == step.Month));
        return
        [
            .. agenda.Done.Select(AgendaLine.Of),
            .. due.Select(step => AgendaLine.Of(step, step.WaitsFor is null ? StepStatus.Due : StepStatus.Waiting)),
            .. coming.Select(step => AgendaLine.Of(step, StepStatus.Coming)),
        ];
    }

    private static Progress ProgressOf(BooksContext db, Book book) =>
        new(
            Done: db.StepsInForce(book),
            IsLive: db.IsLive(),
            WorkedThrough: db.WorkedDays.Where(day => day.Book == book).Max(day => (LocalDate?)day.Date),
            PendingRun: db.PendingRuns(book).Select(run => run.Number).SingleOrDefault(),
            Opening: db.OpeningOf(book)
        )
        {
            DeclinedRun = db.DeclinedRuns(book).Select(run => run.Number).SingleOrDefault(),
        };

    private static WindingUp? WindingUpOf(BooksContext db, Book book, PaymentsCalendar calendar)
    {
        if (db.WindingUpAfter(book) is not { } lastMonth)
        {
            return null;
        }

        return new WindingUp(
            lastMonth,
            Since: db.Mends(book).WindUp!.Date,
            HasLeftovers: day => BillingStep.HasLeftovers(db, book, day, calendar),
            CanPay: day => FundsOn(db, book, day) > Money.Zero && db.OwedClaims(book, day).Count > 0
        );
    }

    private static Money FundsOn(BooksContext db, Book book, LocalDate day) =>
        db.NotToBePaidOut(book, day).LeftOutOf(db.Position(book, day)).Funds;
}
