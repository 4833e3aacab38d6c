using System.Collections.Concurrent;

namespace CostRecovery.Core.Calendar;

/// <summary>
/// The ISO Payments Calendar (2.5.23.3.6.1, 2.5.23.3.7.1): when a trade month's rate is posted, billed, due and paid
/// out.
/// </summary>
public sealed class PaymentsCalendar
{
    /// <summary>
    /// An adjusted rate is published at least this many days before it takes effect (2.5.23.3.6.4, 2.5.23.3.7.4).
    /// </summary>
    public const int LeastNoticeDays = 5;

    private readonly int invoiceBusinessDays;
    private readonly int dueBusinessDays;
    private readonly int paymentRunBusinessDays;
    private readonly int rateNoticeDays;
    private readonly IReadOnlyList<Holiday> holidays;

    // Planning asks for the same dates again after every step.
    private readonly ConcurrentDictionary<(LocalDate, int), LocalDate> counted = new();

    public PaymentsCalendar(
        int invoiceBusinessDays,
        int dueBusinessDays,
        int paymentRunBusinessDays,
        int rateNoticeDays,
        IEnumerable<Holiday> holidays
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(invoiceBusinessDays);
        ArgumentOutOfRangeException.ThrowIfNegative(dueBusinessDays);
        ArgumentOutOfRangeException.ThrowIfNegative(paymentRunBusinessDays);
        ArgumentOutOfRangeException.ThrowIfLessThan(rateNoticeDays, LeastNoticeDays);
        this.invoiceBusinessDays = invoiceBusinessDays;
        this.dueBusinessDays = dueBusinessDays;
        this.paymentRunBusinessDays = paymentRunBusinessDays;
        this.rateNoticeDays = rateNoticeDays;
        this.holidays = [.. holidays];
    }

    public IReadOnlyList<Holiday> Holidays => holidays;

    public PaymentsCalendar With(IReadOnlyList<HolidayChange> changes)
    {
        if (changes.Count == 0)
        {
            return this;
        }

        var changedNames = changes.Select(change => Holiday.KeyOf(change.Name)).ToHashSet();
        var kept = holidays.Where(holiday => !changedNames.Contains(Holiday.KeyOf(holiday.Name)));
        var added = changes
            .Select(change => change.Rule is null ? null : Holiday.Parse(change.Rule, change.Name))
            .OfType<Holiday>();
        return new(invoiceBusinessDays, dueBusinessDays, paymentRunBusinessDays, rateNoticeDays, kept.Concat(added));
    }

    public static bool IsTooLateForNotice(YearMonth month, LocalDate day) =>
        day.PlusDays(LeastNoticeDays) > month.FirstDay();

    public LocalDate RateNoticeDate(YearMonth month) => month.FirstDay().PlusDays(-rateNoticeDays);

    public LocalDate InvoiceDate(YearMonth tradeMonth) => AddBusinessDays(tradeMonth.LastDay(), invoiceBusinessDays);

    public LocalDate DueDate(LocalDate invoiceDate) => AddBusinessDays(invoiceDate, dueBusinessDays);

    public LocalDate PaymentRunDate(LocalDate invoiceDate) =>
        AddBusinessDays(DueDate(invoiceDate), paymentRunBusinessDays);

    public bool IsBusinessDay(LocalDate date) =>
        date.DayOfWeek is not (IsoDayOfWeek.Saturday or IsoDayOfWeek.Sunday)
        && !holidays.Any(holiday => holiday.IsObservedOn(date));

    public LocalDate AddBusinessDays(LocalDate start, int days) =>
        days == 0 ? start : counted.GetOrAdd((start, days), _ => BusinessDaysAfter(start).ElementAt(days - 1));

    private IEnumerable<LocalDate> BusinessDaysAfter(LocalDate day) =>
        Enumerable.InfiniteSequence(1, 1).Select(day.PlusDays).Where(IsBusinessDay);
}
