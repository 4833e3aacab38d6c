namespace CostRecovery.Core.Trusts;

/// <summary>The monthly charge (2.5.23.3.6.1, 2.5.23.3.7.1) with its corrections and adjustments (2.5.23.3.6.5, 2.5.23.3.7.5).</summary>
public sealed class InvoiceCalculation(Trust trust, Tariff tariff, PaymentsCalendar calendar)
{
    /// <summary>One invoice for each SC that has a line, numbered in the order of their ids.</summary>
    /// <param name="earlier">Months billed before whose MWh may have changed since.</param>
    /// <param name="unbilled">Adjustments on no invoice yet. Those dated after <paramref name="date"/> are left for a later one.</param>
    public IReadOnlyList<Invoice> Bill(
        BillingMonth month,
        LocalDate date,
        IEnumerable<BillingMonth> earlier,
        IEnumerable<Adjustment> unbilled,
        Position position,
        int invoicesIssued
    )
    {
        var adjustments = unbilled
            .Where(a => a.Date <= date)
            .OrderBy(a => a.Date)
            .ThenBy(a => a.Id, StringComparer.Ordinal);
        var drafts = Charges(month)
            .Concat(earlier.OrderBy(m => m.Month).SelectMany(Corrections))
            .Concat(adjustments.Select(AdjustmentLine));
        return
        [
            .. drafts
                .GroupBy(draft => draft.Sc)
                .OrderBy(sc => sc.Key, StringComparer.Ordinal)
                .Select(
                    (sc, index) =>
                        DraftLine.Issue(
                            sc,
                            Series.Invoices(trust.Book).Number(invoicesIssued + index + 1),
                            trust.Book,
                            month.Month,
                            date,
                            calendar,
                            position
                        )
                ),
        ];
    }

    private IEnumerable<DraftLine> Charges(BillingMonth month)
    {
        foreach (var sc in month.Demand.GroupBy(demand => demand.Sc))
        {
            var (days, mwh, mwhStep) = ChargeableMwh(month.Month, [.. sc]);
            if (mwh == Quantity.Zero)
            {
                continue;
            }

            var (amount, amountStep) = Price("Charge", month.Rate, mwh);
            var shares = Split.ByLargestRemainder(amount, days.Select(day => (day.Key.Iso(), day.Value.Millionths)));
            yield return new DraftLine(
                sc.Key,
                new InvoiceLine(
                    "",
                    0,
                    LineKind.Charge,
                    month.Month,
                    mwh,
                    month.Rate,
                    amount,
                    null,
                    trust.ChargeName,
                    new Workings([mwhStep, amountStep])
                ),
                [
                    .. days.OrderBy(day => day.Key)
                        .Select(day => (day.Key, day.Value, (Money?)shares[day.Key.Iso()].Amount)),
                ]
            );
        }
    }

    /// <summary>The month is priced again as a whole, so that corrections never pile up rounding.</summary>
    private IEnumerable<DraftLine> Corrections(BillingMonth month)
    {
        var demand = month.Demand.ToLookup(row => row.Sc);
        foreach (var sc in demand.Select(rows => rows.Key).Union(month.Billed.Keys))
        {
            var before = month.Billed.GetValueOrDefault(sc, BilledSoFar.Nothing);
            var billedMwh = before.MwhByDay.Sum(day => day.Value);
            var (days, mwh, mwhStep) = ChargeableMwh(month.Month, [.. demand[sc]]);
            if (mwh == billedMwh)
            {
                continue;
            }

            var (whole, wholeStep) = Price("Charge as it should be", month.Rate, mwh);
            var workings = new Workings([
                mwhStep,
                new(
                    "Change, MWh",
                    "MWh now on file - MWh billed so far",
                    $"{mwh} - {billedMwh}",
                    $"{mwh - billedMwh}",
                    trust.Sections.CreditsAndDebits
                ),
                wholeStep,
                new(
                    "Correction",
                    "charge as it should be - charge and corrections billed so far",
                    $"{whole} - {before.Amount}",
                    $"{whole - before.Amount}",
                    trust.Sections.CreditsAndDebits
                ),
            ]);
            yield return new DraftLine(
                sc,
                new InvoiceLine(
                    "",
                    0,
                    LineKind.Correction,
                    month.Month,
                    mwh - billedMwh,
                    month.Rate,
                    whole - before.Amount,
                    null,
                    "Correction for revised demand",
                    workings
                ),
                [
                    .. days
                        .Keys.Union(before.MwhByDay.Keys)
                        .Order()
                        .Select(day =>
                            (
                                Date: day,
                                Change: days.GetValueOrDefault(day) - before.MwhByDay.GetValueOrDefault(day),
                                (Money?)null
                            )
                        )
                        .Where(day => day.Change != Quantity.Zero),
                ]
            );
        }
    }

    private DraftLine AdjustmentLine(Adjustment adjustment) =>
        new(adjustment.Sc, adjustment.ToLine(trust.Sections.CreditsAndDebits), []);

    /// <summary>Metered demand and exports that serve demand within California, on the days when the charge is levied.</summary>
    private (Dictionary<LocalDate, Quantity> Days, Quantity Mwh, Working Step) ChargeableMwh(
        YearMonth month,
        List<Demand> demand
    )
    {
        var charged = demand.FindAll(row =>
            row.Kind != DemandKind.ExportOutOfState && tariff.LeviesTrustChargesOn(row.Date)
        );
        var mwh = charged.Sum(row => row.Mwh);
        var metered = charged.Where(row => row.Kind == DemandKind.Metered).Sum(row => row.Mwh);
        var leftOut = demand.Sum(row => row.Mwh) - mwh;
        var note =
            leftOut == Quantity.Zero
                ? ""
                : $"; {leftOut} MWh exported out of state, or on days without the charge, are left out";
        var step = new Working(
            $"Demand in {month.Iso()}, MWh",
            $"metered demand + exports serving demand in California{note}",
            $"{metered} + {mwh - metered}",
            $"{mwh}",
            trust.Sections.Charge
        );
        return (charged.SumBy(row => row.Date, row => row.Mwh), mwh, step);
    }

    private (Money Amount, Working Step) Price(string label, Rate rate, Quantity mwh)
    {
        var exact = rate.Exact * mwh.Exact;
        var amount = Money.Round(exact);
        return (
            amount,
            Working.Rounding(label, "the month's rate × MWh", $"{rate} × {mwh}", exact, trust.Sections.Charge)
        );
    }
}
