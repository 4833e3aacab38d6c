namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>The day on which the books stand, and how it moves.</summary>
internal static class WorkingDays
{
    private const int MostIdleDays = 31;

    public static bool IsLive(this BooksContext db) => db.GoLive.Any();

    /// <summary>Neither live nor under controls. Books that have been live never are again.</summary>
    public static bool IsBeingSetUp(this BooksContext db) => !db.IsLive() && !db.ControlsAreOn();

    /// <summary>Today once the books are live. Until then, the day that their history has reached.</summary>
    public static LocalDate WorkingDay(this BooksContext db, Office office) =>
        db.IsLive() ? office.Today : db.LastWorkedDay() ?? office.Today;

    /// <summary>
    /// The working day, unless the books stand so far behind it that an approval must name its day. It then counts
    /// from where they stand.
    /// </summary>
    public static LocalDate LikelyApprovalDay(this BooksContext db, Office office)
    {
        var day = db.WorkingDay(office);
        return db.LastWorkedDay() is { } last && last.PlusDays(MostIdleDays) < day ? last : day;
    }

    /// <summary>The last day on which the calendar was worked, in any book.</summary>
    public static LocalDate? LastWorkedDay(this BooksContext db)
    {
        var lastMarked = db.WorkedDays.Max(day => (LocalDate?)day.Date);
        var lastStep = db.Steps.Max(step => (LocalDate?)step.Date);
        return Later(lastMarked, lastStep);
    }

    /// <summary>The last day worked, or that of the latest record that stands and is not in the future.</summary>
    public static LocalDate? BooksDate(this BooksContext db, LocalDate today) =>
        Later(db.LastWorkedDay(), db.LastStandingDate(today));

    /// <summary>The first day of the books' latest twelve months. Null if they reach back no further.</summary>
    public static LocalDate? StartOfLatestYear(this BooksContext db, LocalDate today)
    {
        if (db.BooksDate(today) is not { } booksDate)
        {
            return null;
        }

        var start = booksDate.ToYearMonth().PlusMonths(-11).FirstDay();
        var reachesFurther = db.Entries.Any(entry => entry.Date < start && entry.SourceKind != SourceKind.Rate);
        return reachesFurther ? start : null;
    }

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

    /// <summary>The day on which a person's decision is posted. Live books move to it.</summary>
    /// <param name="asked">The day that the person named, if any.</param>
    public static LocalDate PostingDay(this Change change, Office office, Book book, LocalDate? asked)
    {
        var day = asked ?? office.Today;
        var lastWorked = change.Db.LastWorkedDay();
        if (!change.Db.IsLive())
        {
            RefuseMovingHistory(lastWorked, asked);
            return lastWorked ?? day;
        }

        change.RefuseWrongDay(day);
        if (asked is null)
        {
            RefuseLongJump(lastWorked, day);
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

    private static void RefuseMovingHistory(LocalDate? lastWorked, LocalDate? asked)
    {
        if (lastWorked is { } reached && asked is not null && asked != reached)
        {
            throw new RefusedException(
                $"The books are not live, and stand on {reached.Iso()}. Only 'costrecovery replay' moves them."
            );
        }
    }

    private static void RefuseLongJump(LocalDate? lastWorked, LocalDate day)
    {
        if (lastWorked is { } last && last.PlusDays(MostIdleDays) < day)
        {
            throw new RefusedException(
                $"The books were last worked on {last.Iso()}, and this would move them to {day.Iso()}. "
                    + "Have the due steps done first (--today names another day)."
            );
        }
    }

    private static LocalDate? Later(LocalDate? first, LocalDate? second) => new[] { first, second }.Max();
}
