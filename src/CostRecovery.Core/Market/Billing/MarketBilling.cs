namespace CostRecovery.Core.Market;

/// <summary>What has been billed for a month: its last run's totals, and the days behind all its lines so far.</summary>
public sealed record BilledMonth(
    string Settlement,
    IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> Totals,
    IReadOnlyList<(LocalDate Date, string Sc, MarketCharge Charge, Money Amount)> Daily
);

/// <summary>Turns settled months into invoices and payment advices. A month that was billed before is billed only its differences.</summary>
public static class MarketBilling
{
    public static IEnumerable<DraftLine> Lines(MonthSettlement month, string settlement, BilledMonth? before)
    {
        var days = month
            .Daily.Concat(before?.Daily.Select(day => day with { Amount = -day.Amount }) ?? [])
            .ToLookup(day => (day.Sc, day.Charge));
        var neutrality = month.NeutralityNumbers();
        foreach (var key in month.Totals.Keys.Union(before?.Totals.Keys ?? []).OrderBy(key => key.Charge))
        {
            var (terms, now, billed) = (
                ChargeTerms.Of(key.Charge),
                month.Totals.GetValueOrDefault(key),
                before?.Totals.GetValueOrDefault(key) ?? Money.Zero
            );
            if (now == billed)
            {
                continue;
            }

            var total =
                key.Charge == MarketCharge.Neutrality
                    ? new Working(terms.Title, terms.Formula, neutrality(key.Sc), $"{now}", terms.Section)
                    : new Working(
                        terms.Title,
                        $"the month's sum of: {terms.Formula}, each to the cent. The interval detail lists them",
                        "",
                        $"{now}",
                        terms.Section
                    );
            Working[] steps = before is null
                ? [total]
                :
                [
                    total,
                    new(
                        "Correction",
                        $"as settled by {settlement} - as settled by {before.Settlement}",
                        $"{now} - ({billed})",
                        $"{now - billed}",
                        BookTerms.Settlements
                    ),
                ];
            yield return new DraftLine(
                key.Sc,
                new InvoiceLine(
                    "",
                    0,
                    before is null ? LineKind.Charge : LineKind.Correction,
                    month.Month,
                    null,
                    null,
                    now - billed,
                    null,
                    terms.Title,
                    new Workings(steps)
                )
                {
                    Charge = key.Charge,
                    Basis = settlement,
                },
                [
                    .. days[key]
                        .SumBy(day => day.Date, day => day.Amount)
                        .Where(day => day.Value != Money.Zero)
                        .OrderBy(day => day.Key)
                        .Select(day => (day.Key, Quantity.Zero, (Money?)day.Value)),
                ]
            );
        }
    }

    public static DraftLine Line(Adjustment adjustment) =>
        new(adjustment.Sc, adjustment.ToLine(BookTerms.Settlements), []);

    /// <summary>An SC that nets below zero gets a payment advice, and any other an invoice. Each series is numbered in the order of the SCs' ids.</summary>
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
        var issued = new List<Invoice>();
        foreach (
            var sc in lines
                .OrderBy(each => each.Line.Kind)
                .ThenBy(each => each.Line.ForMonth)
                .GroupBy(each => each.Sc)
                .OrderBy(sc => sc.Key, StringComparer.Ordinal)
        )
        {
            var number =
                sc.Sum(each => each.Line.Amount) < Money.Zero
                    ? Series.MarketAdvices.Number(++advicesIssued)
                    : Series.Invoices(Book.Market).Number(++invoicesIssued);
            issued.Add(DraftLine.Issue(sc, number, Book.Market, month, date, calendar, position));
        }

        return issued;
    }
}
