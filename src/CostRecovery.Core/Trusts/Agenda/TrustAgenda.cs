namespace CostRecovery.Core.Trusts;

/// <summary>Which of a trust's calendar steps are open, when each falls due, and in what order they are done.</summary>
/// <param name="isLive">Live steps are dated the day they are done. Replayed ones keep their calendar dates.</param>
/// <param name="workedThrough">The last day whose steps have all been tried.</param>
/// <param name="pendingRun">The payment run that awaits approval, behind which later ones queue.</param>
public sealed class TrustAgenda(
    Book book, PaymentsCalendar calendar, Forecast forecast, IEnumerable<DoneStep> done, Func<YearMonth, bool> hasDemand, bool isLive, LocalDate? workedThrough, string? pendingRun)
{
    private readonly Dictionary<(StepKind Kind, YearMonth Month), DoneStep> done = done.ToDictionary(step => (step.Kind, step.Month));

    public Forecast Forecast => forecast;

    public IEnumerable<DoneStep> Done => done.Values;

    public bool IsDone(StepKind kind, YearMonth month) => done.ContainsKey((kind, month));

    /// <summary>The steps that fall due by a day, in the order in which they are done on it.</summary>
    public IReadOnlyList<OpenStep> OpenThrough(LocalDate day)
    {
        var tradeMonths = forecast.First.Onwards().TakeWhile(month => calendar.InvoiceDate(month) <= day).ToList();
        var open = NotDone(StepKind.RateNotice, forecast.Months.Select(month => month.Month)).Select(month => RateNotice(month, day))
            .Concat(NotDone(StepKind.Billing, tradeMonths).Select(month => Billing(month, day)))
            .Concat(NotDone(StepKind.PaymentRun, tradeMonths).Select(PaymentRun))
            .Where(step => step.Date <= day);

        // Live steps all bear today's date, so the order within a day holds for them all. Overdue rates go first, since billing needs them.
        return isLive
            ? [.. open.OrderByDescending(step => step.Kind == StepKind.RateNotice && PaymentsCalendar.IsTooLateForNotice(step.Month, day)).ThenBy(step => step.Kind).ThenBy(step => step.Month)]
            : [.. open.OrderBy(step => step.Date).ThenBy(step => step.Kind).ThenBy(step => step.Month)];
    }

    /// <summary>The month's rate, if it has one yet. A month beyond the forecast keeps the rate before it.</summary>
    public Rate? RateFor(YearMonth month) =>
        done.GetValueOrDefault((StepKind.Billing, month))?.Rate
        ?? done.GetValueOrDefault((StepKind.RateNotice, month))?.Rate
        ?? (month > forecast.Last ? RateBefore(month) : null);

    /// <summary>
    /// The rate that stays in force when none may be published for the month, and why. A rate takes effect only
    /// after five days' notice (2.5.23.3.6.4, 2.5.23.3.7.4), unless it is the trust's very first.
    /// </summary>
    public (Rate Rate, string Why)? KeptRate(YearMonth month, LocalDate day)
    {
        if (done.GetValueOrDefault((StepKind.Billing, month))?.Rate is { } billedAt)
        {
            return (billedAt, "the month was billed before it had a forecast");
        }

        return isLive && PaymentsCalendar.IsTooLateForNotice(month, day) && RateBefore(month) is { } before
            ? (before, $"fewer than {PaymentsCalendar.LeastNoticeDays} days' notice remained")
            : null;
    }

    private Rate? RateBefore(YearMonth month) => done.Values.Where(step => step.Kind == StepKind.RateNotice && step.Month < month).MaxBy(step => step.Month)?.Rate;

    private IEnumerable<YearMonth> NotDone(StepKind kind, IEnumerable<YearMonth> months) => months.Where(month => !IsDone(kind, month));

    private OpenStep RateNotice(YearMonth month, LocalDate day) => new(
        book, StepKind.RateNotice, month, calendar.RateNoticeDate(month), KeptRate(month, day) is null ? forecast.MissingFor(month, Months(StepKind.Billing)) : null);

    private IEnumerable<YearMonth> Months(StepKind kind) => done.Keys.Where(step => step.Kind == kind).Select(step => step.Month);

    private OpenStep Billing(YearMonth month, LocalDate day)
    {
        var step = new OpenStep(book, StepKind.Billing, month, calendar.InvoiceDate(month), null);
        var missing = !hasDemand(month) ? $"demand for {month.Iso()}" : RateFor(month) is null ? $"the rate for {month.Iso()}" : null;
        if (missing is not null || isLive)
        {
            return step with { WaitsFor = missing };
        }

        // A replay never goes back: a month that waited is billed on the first invoice date still to come.
        var next = month.Onwards().Select(calendar.InvoiceDate).First(date => workedThrough is null || date > workedThrough);
        return next <= day ? step with { Date = next } : step with { WaitsFor = $"the next invoice date, {next.Iso()}" };
    }

    /// <summary>It counts from the day the month was billed, and is held even if the month was not.</summary>
    private OpenStep PaymentRun(YearMonth month)
    {
        var invoiceDate = done.GetValueOrDefault((StepKind.Billing, month))?.Date ?? calendar.InvoiceDate(month);
        return new OpenStep(book, StepKind.PaymentRun, month, calendar.PaymentRunDate(invoiceDate), pendingRun is null ? null : $"the approval of {pendingRun}");
    }
}
