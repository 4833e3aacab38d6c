namespace CostRecovery.Core.Market;

/// <summary>What the market's agenda asks of the books.</summary>
/// <param name="First">The first month with any dispatch, deviation or award.</param>
/// <param name="Missing">What a month with trades is known to lack, if anything.</param>
/// <param name="HasLeftovers">Whether corrections, refunds or adjustments wait for an invoice of that date.</param>
public sealed record MarketBacklog(
    YearMonth First,
    Func<YearMonth, bool> HasTrades,
    Func<YearMonth, string?> Missing,
    Func<LocalDate, bool> HasLeftovers
);

/// <summary>
/// The market's steps: a billing for each month with trades, and a payment run for each month from the first.
/// </summary>
public sealed class MarketAgenda(PaymentsCalendar calendar, MarketBacklog backlog, Progress progress)
    : BookAgenda(Book.Market, calendar, progress)
{
    protected override IEnumerable<OpenStep> NotDone(LocalDate day)
    {
        var billings = TradeMonthsWithout(StepKind.Billing, backlog.First, day).Select(month => BillingOf(month, day));
        var runs = TradeMonthsWithout(StepKind.PaymentRun, FirstRunMonth(), day).Select(PaymentRun);
        return billings.OfType<OpenStep>().Concat(runs);
    }

    private OpenStep? BillingOf(YearMonth month, LocalDate day)
    {
        if (backlog.HasTrades(month))
        {
            return Billing(month, backlog.Missing(month), day);
        }

        // A month without trades lends its invoice date to what is left over, or a last correction would never be
        // billed.
        var invoiceDate = Calendar.InvoiceDate(month);
        var billsLeftovers = IsStillToCome(invoiceDate) && backlog.HasLeftovers(invoiceDate);
        return billsLeftovers ? Billing(month, missing: null, day) : null;
    }

    /// <summary>
    /// Trades filed late for a month before the first run get no run in the past. The next one pays them.
    /// </summary>
    private YearMonth FirstRunMonth() =>
        Done.Where(step => step.Kind == StepKind.PaymentRun).Min(step => (YearMonth?)step.Month) ?? backlog.First;
}
