namespace CostRecovery.Core.Trusts;

/// <summary>A trust's steps: a rate notice for each forecast month, and a billing and a payment run for each month from the first.</summary>
public sealed class TrustAgenda(
    Book book,
    PaymentsCalendar calendar,
    Forecast forecast,
    Progress progress,
    Func<YearMonth, bool> hasDemand,
    WindingUp? windingUp
) : BookAgenda(book, calendar, progress)
{
    public Forecast Forecast => forecast;

    /// <summary>The last trade month that is charged, once the trust is winding up.</summary>
    public YearMonth? LastMonth => windingUp?.LastMonth;

    /// <summary>The month's rate, if it has one yet. A month beyond the forecast keeps the rate before it, unless the earlier office published one.</summary>
    public Rate? RateFor(YearMonth month) =>
        month > LastMonth
            ? RateFor(LastMonth.Value)
            : Find(StepKind.Billing, month)?.Rate
                ?? Find(StepKind.RateNotice, month)?.Rate
                ?? (month > forecast.Last && !AwaitsOpeningRate(month) ? RateBefore(month) : null);

    /// <summary>
    /// The rate that stays in force when none may be published for the month, and why. A rate takes effect only
    /// after five days' notice (2.5.23.3.6.4, 2.5.23.3.7.4), unless it is the trust's very first.
    /// </summary>
    public (Rate Rate, string Why)? KeptRate(YearMonth month, LocalDate day)
    {
        if (Find(StepKind.Billing, month)?.Rate is { } billedAt)
        {
            return (billedAt, "the month was billed before it had a forecast");
        }

        return IsLive && PaymentsCalendar.IsTooLateForNotice(month, day) && RateBefore(month) is { } before
            ? (before, $"fewer than {PaymentsCalendar.LeastNoticeDays} days' notice remained")
            : null;
    }

    /// <summary>Whether the month's notice was the earlier office's to publish, and is not in the books.</summary>
    public bool AwaitsOpeningRate(YearMonth month) =>
        Calendar.RateNoticeDate(month) <= Opening?.Date && !IsDone(StepKind.RateNotice, month);

    protected override IEnumerable<OpenStep> NotDone(LocalDate day) =>
        windingUp is not null
            ? LastSteps(windingUp, LocalDate.Max(day, windingUp.Since))
            : forecast
                .Months.Where(month => !IsDone(StepKind.RateNotice, month.Month))
                .Select(month => RateNotice(month.Month, day))
                .Concat(
                    TradeMonthsWithout(StepKind.Billing, forecast.First, day)
                        .Select(month => Billing(month, MissingToBill(month), day))
                )
                .Concat(TradeMonthsWithout(StepKind.PaymentRun, forecast.First, day).Select(PaymentRun));

    /// <summary>Winding up does not wait for the calendar: each step falls due as soon as it has something to do, under the next month that has had none.</summary>
    private IEnumerable<OpenStep> LastSteps(WindingUp trust, LocalDate day)
    {
        OpenStep Next(StepKind kind) =>
            new(Book, kind, trust.LastMonth.Onwards().First(month => !IsDone(kind, month)), day, null);
        return
        [
            .. trust.HasLeftovers(day) ? [Next(StepKind.Billing)] : Array.Empty<OpenStep>(),
            .. PendingRun is null && trust.CanPay(day) ? [Next(StepKind.PaymentRun)] : Array.Empty<OpenStep>(),
        ];
    }

    private string? MissingToBill(YearMonth month) =>
        !hasDemand(month) ? $"demand for {month.Iso()}"
        : RateFor(month) is null ? $"the rate for {month.Iso()}"
        : null;

    private Rate? RateBefore(YearMonth month) =>
        Done.Where(step => step.Kind == StepKind.RateNotice && step.Month < month).MaxBy(step => step.Month)?.Rate;

    /// <summary>A rate counts on what the unbilled months before it will bring in, so it needs their rates.</summary>
    private YearMonth? WithoutOpeningRate(YearMonth month) =>
        Opening is null ? null
        : AwaitsOpeningRate(month) ? month
        : forecast
            .Months.Where(each => each.Month < month && each.DemandMwh > Quantity.Zero && AwaitsOpeningRate(each.Month))
            .Min(each => (YearMonth?)each.Month);

    private OpenStep RateNotice(YearMonth month, LocalDate day) =>
        new(
            Book,
            StepKind.RateNotice,
            month,
            Calendar.RateNoticeDate(month),
            WithoutOpeningRate(month) is { } lacking
                    ? $"the rate that the earlier office published for {lacking.Iso()}, in opening-rates"
                : KeptRate(month, day) is null
                    ? forecast.MissingFor(
                        month,
                        Done.Where(step => step.Kind == StepKind.Billing).Select(step => step.Month)
                    )
                : null
        );
}
