namespace CostRecovery.Core.Market;

/// <summary>
/// What has been billed for a month: its last run's totals, and the days behind all its lines so far.
/// </summary>
public sealed record BilledMonth(
    string Settlement,
    IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> Totals,
    IReadOnlyList<(LocalDate Date, string Sc, MarketCharge Charge, Money Amount)> Daily
);

/// <summary>
/// Turns settled months into invoices and payment advices. A month that was billed before is billed only its
/// differences.
/// </summary>
public static class MarketBilling
{
    public static IEnumerable<DraftLine> Lines(MonthSettlement month, string settlement, BilledMonth? before)
    {
        var reversed = before?.Daily.Select(day => day with { Amount = -day.Amount }) ?? [];
        var days = month.Daily.Concat(reversed).ToLookup(day => (day.Sc, day.Charge), day => (day.Date, day.Amount));
        var neutralityNumbers = month.NeutralityNumbers();
        var charges = month.Totals.Keys.Union(before?.Totals.Keys ?? []);
        foreach (var (sc, charge) in charges.OrderBy(key => key.Charge))
        {
            var now = month.Totals.GetValueOrDefault((sc, charge));
            var billed = before?.Totals.GetValueOrDefault((sc, charge)) ?? Money.Zero;
            if (now == billed)
            {
                continue;
            }

            var terms = ChargeTerms.Of(charge);
            var total =
                charge == MarketCharge.Neutrality
                    ? new Working(terms.Title, terms.Formula, neutralityNumbers(sc), $"{now}", terms.Section)
                    : SumStep(terms, now);
            var kind = before is null ? LineKind.Charge : LineKind.Correction;
            Working[] steps = before is null ? [total] : [total, CorrectionStep(settlement, now, before, billed)];
            var line = MarketLine.Draft(kind, month.Month, charge, settlement, terms.Title, now - billed, steps);
            yield return new DraftLine(sc, line, NetByDay(days[(sc, charge)]));
        }
    }

    public static DraftLine Line(Adjustment adjustment) =>
        new(adjustment.Sc, adjustment.ToLine(BookTerms.Settlements), []);

    /// <summary>
    /// An SC that nets below zero gets a payment advice, and any other an invoice. Each series is numbered in the order
    /// of the SCs' ids.
    /// </summary>
    public static IReadOnlyList<Invoice> Issue(
        YearMonth month,
        LocalDate date,
        IEnumerable<DraftLine> lines,
        PaymentsCalendar calendar,
        Position position,
        int invoicesIssued,
        int advicesIssued
    )
    {
        var inInvoiceOrder = lines.OrderBy(each => each.Line.Kind).ThenBy(each => each.Line.ForMonth);
        var bySc = inInvoiceOrder.GroupBy(each => each.Sc).OrderBy(sc => sc.Key, StringComparer.Ordinal);
        var issued = new List<Invoice>();
        foreach (var sc in bySc)
        {
            var isAdvice = sc.Sum(each => each.Line.Amount) < Money.Zero;
            var number = isAdvice
                ? Series.MarketAdvices.Number(++advicesIssued)
                : Series.Invoices(Book.Market).Number(++invoicesIssued);
            issued.Add(DraftLine.Issue(sc, number, Book.Market, month, date, calendar, position));
        }

        return issued;
    }

    private static Working SumStep(ChargeTerms terms, Money total)
    {
        var formula = $"the month's sum of: {terms.Formula}, each to the cent. The interval detail lists them";
        return new Working(terms.Title, formula, "", $"{total}", terms.Section);
    }

    private static Working CorrectionStep(string settlement, Money now, BilledMonth before, Money billed) =>
        MarketLine.CorrectionStep($"as settled by {settlement} - as settled by {before.Settlement}", now, billed);

    private static List<(LocalDate Date, Quantity Mwh, Money? Amount)> NetByDay(
        IEnumerable<(LocalDate Date, Money Amount)> amounts
    )
    {
        var nets = amounts.SumBy(day => day.Date, day => day.Amount);
        var changed = nets.Where(day => day.Value != Money.Zero).OrderBy(day => day.Key);
        return [.. changed.Select(day => (day.Key, Quantity.Zero, (Money?)day.Value))];
    }
}
