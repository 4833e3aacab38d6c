using CostRecovery.Documents;

namespace CostRecovery.BackOffice;

/// <summary>What every use case works with: the books, the settings that shape them, and the time.</summary>
public sealed record Office(Books Books, PaymentsCalendar Calendar, Letterhead Letterhead, IClock Clock)
{
    public LocalDate Today => Clock.GetCurrentInstant().PacificDate();

    /// <summary>When bidding for a trade date opens, on the day before. Null if it is always open.</summary>
    public LocalTime? DayAheadCloses { get; init; }

    /// <summary>The key under which account numbers are encrypted.</summary>
    public required string KeyFile { get; init; }

    /// <summary>The thresholds of exceptions, as the settings give them.</summary>
    public ExceptionThresholds Thresholds { get; init; } = new();

    /// <summary>Today once the books are live. Until then, the day that their history has reached.</summary>
    public LocalDate WorkingDay => Books.Read(db => db.WorkingDay(this));

    /// <summary>The first day of the books' latest twelve months, if they reach back further.</summary>
    public LocalDate? LatestYear => Books.Read(db => db.StartOfLatestYear(Today));

    internal ExceptionThresholds ThresholdsIn(BooksContext db) => Thresholds;

    internal PricingCache Priced { get; } = new();

    /// <summary>The settings' calendar, with the changes in the holidays table.</summary>
    internal PaymentsCalendar CalendarIn(BooksContext db) => Calendar.With([.. db.Holidays]);
}
