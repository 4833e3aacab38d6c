using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.BackOffice.Agenda;

internal static class AgendaQueries
{
    /// <summary>Null until the trust has a forecast. It reads from <paramref name="db"/>, so it lives no longer than that.</summary>
    public static TrustAgenda? AgendaOf(this BooksContext db, Book book, PaymentsCalendar calendar)
    {
        var forecast = db.Forecasts.Where(month => month.Book == book).ToList();
        return forecast.Count == 0 ? null : new TrustAgenda(
            book,
            calendar,
            new Forecast(forecast),
            db.Steps.Where(step => step.Book == book),
            month => db.DemandIn(month).Any(),
            db.GoLive.Any(),
            LastOf(db.WorkedDays.Where(day => day.Book == book).Select(day => day.Date)),
            PaymentRuns.Pending(db, book).Select(run => run.Number).SingleOrDefault());
    }

    /// <summary>The last day on which the calendar was worked, in any book.</summary>
    public static LocalDate? LastWorkedDay(this BooksContext db) => new[] { LastOf(db.WorkedDays.Select(day => day.Date)), LastOf(db.Steps.Select(step => step.Date)) }.Max();

    /// <summary>The day on which the books stand: the last one worked, or that of the latest entry that is not in the future.</summary>
    public static LocalDate? BooksDate(this BooksContext db, LocalDate today) =>
        new[] { db.LastWorkedDay(), LastOf(db.Entries.Select(entry => entry.Date).Where(date => date <= today)) }.Max();

    /// <summary>Live books never go back in time, so one mistyped year would stop them until it came.</summary>
    public static void RefuseWrongDay(this Change change, LocalDate day)
    {
        if (day > change.Now.PacificDate().PlusYears(1))
        {
            throw new RefusedException($"{day.Iso()} is more than a year from now, so nothing is done as of that day.");
        }

        if (change.Db.LastWorkedDay() is { } last && day < last)
        {
            throw new RefusedException($"The books have been worked through {last.Iso()}, so nothing can now be done as of {day.Iso()}.");
        }
    }

    public static void MarkWorked(this Change change, Book book, LocalDate day)
    {
        if (!change.Db.WorkedDays.Any(worked => worked.Book == book && worked.Date >= day))
        {
            change.Add(new WorkedDay(book, day));
        }
    }

    private static LocalDate? LastOf(IQueryable<LocalDate> dates) => dates.Max(date => (LocalDate?)date);
}
