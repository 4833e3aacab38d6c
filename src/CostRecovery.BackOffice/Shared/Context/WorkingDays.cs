namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>The day on which the books stand, and how it moves.</summary>
internal static class WorkingDays
{
    private const int MostIdleDays = 31;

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

    private static LocalDate? LastOf(IQueryable<LocalDate> dates) => dates.Max(date => (LocalDate?)date);
}
