using CostRecovery.Documents;

namespace CostRecovery.BackOffice;

/// <summary>What every use case works with: the books, the settings that shape them, and the time.</summary>
public sealed record Office(Books Books, PaymentsCalendar Calendar, Letterhead Letterhead, IClock Clock)
{
    public LocalDate Today => Clock.GetCurrentInstant().PacificDate();
}
