using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.BackOffice.Features.Agenda;

internal static class AgendaQueries
{
    private const int DaysAhead = 31;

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

    private static Progress ProgressOf(BooksContext db, Book book) =>
        new(
            db.Steps.Where(step => step.Book == book),
            db.GoLive.Any(),
            db.WorkedDays.Where(day => day.Book == book).Max(day => (LocalDate?)day.Date),
            PaymentRuns.Pending(db, book).Select(run => run.Number).SingleOrDefault(),
            db.Openings.SingleOrDefault(opening => opening.Book == book)
        );
}
