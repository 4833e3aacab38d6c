namespace CostRecovery.Core.Trusts;

/// <summary>
/// The monthly charge (2.5.23.3.6.1, 2.5.23.3.7.1) with its corrections and adjustments (2.5.23.3.6.5, 2.5.23.3.7.5).
/// </summary>
public sealed class InvoiceCalculation(Trust trust, Tariff tariff, PaymentsCalendar calendar)
{
    /// <summary>Oldest first. Downward corrections are billed net of them.</summary>
    public IReadOnlyList<UnusedCreditNote> CreditNotes { get; init; } = [];

    /// <summary>One invoice for each SC that has a line, numbered in the order of their ids.</summary>
    /// <param name="earlier">Months billed before whose MWh or right rate may have changed since.</param>
    /// <param name="unbilled">
    /// Adjustments on no invoice yet. Those dated after <paramref name="date"/> are left for a later one.
    /// </param>
    public IReadOnlyList<Invoice> Bill(
        BillingMonth month,
        LocalDate date,
        IEnumerable<BillingMonth> earlier,
        IEnumerable<Adjustment> unbilled,
        Position position,
        int invoicesIssued
    )
    {
        var charges = Charges(month);
        var corrections = CorrectionsOf(earlier);
        var adjustments = unbilled
            .Where(adjustment => adjustment.Date <= date)
            .OrderBy(adjustment => adjustment.Date)
            .ThenBy(adjustment => adjustment.Id, StringComparer.Ordinal)
            .Select(AdjustmentLine);
        var drafts = charges.Concat(corrections).Concat(adjustments);

        var invoices = new List<Invoice>();
        foreach (var sc in drafts.GroupBy(draft => draft.Sc).OrderBy(sc => sc.Key, StringComparer.Ordinal))
        {
            var number = Series.Invoices(trust.Book).Number(invoicesIssued + invoices.Count + 1);
            invoices.Add(DraftLine.Issue(sc, number, trust.Book, month.Month, date, calendar, position));
        }

        return invoices;
    }

    /// <summary>What is still to bill for earlier months, net of what credit notes have credited ahead of it.</summary>
    public List<DraftLine> CorrectionsOf(IEnumerable<BillingMonth> earlier)
    {
        var corrections = earlier.OrderBy(billed => billed.Month).SelectMany(Corrections).ToList();
        return [.. corrections, .. UnusedCreditNote.Against(corrections, CreditNotes)];
    }

    private IEnumerable<DraftLine> Charges(BillingMonth month)
    {
        foreach (var sc in month.Demand.GroupBy(demand => demand.Sc))
        {
            var demand = Chargeable(month.Month, [.. sc]);
            if (demand.Mwh == Quantity.Zero)
            {
                continue;
            }

            var charge = ChargeLine(sc.Key, month, demand);
            yield return charge;
            if (DifferenceToBill(sc.Key, month, demand.Mwh, charge.Line.Amount) is { } difference)
            {
                yield return difference.ToLine();
            }
        }
    }

    private IEnumerable<DraftLine> Corrections(BillingMonth month)
    {
        var rowsBySc = month.Demand.ToLookup(row => row.Sc);
        foreach (var sc in rowsBySc.Select(rows => rows.Key).Union(month.Billed.Keys))
        {
            var billed = month.Billed.GetValueOrDefault(sc, BilledSoFar.Nothing);
            if (DifferenceToBill(sc, month, billed.Mwh, billed.Amount) is { } difference)
            {
                yield return difference.ToLine();
                billed = billed with { Amount = difference.AtRightRate };
            }

            var demand = Chargeable(month.Month, [.. rowsBySc[sc]]);
            if (demand.Mwh != billed.Mwh)
            {
                yield return CorrectionLine(sc, month, demand, billed);
            }
        }
    }

    private static RateDifference? DifferenceToBill(string sc, BillingMonth month, Quantity mwh, Money billed)
    {
        if (month.RateCorrection is not { } right)
        {
            return null;
        }

        var difference = new RateDifference(right, month.Month, sc, mwh, billed);
        return difference.Amount == Money.Zero ? null : difference;
    }

    private DraftLine ChargeLine(string sc, BillingMonth month, ChargeableDemand demand)
    {
        var (amount, amountStep) = Price("Charge", month.Rate, demand.Mwh);
        var workings = new Workings([demand.Step, amountStep]);
        var line = InvoiceLine.Unnumbered(LineKind.Charge, month.Month, amount, trust.ChargeName, workings);

        var weights = demand.MwhByDay.Select(day => (day.Key.Iso(), day.Value.Millionths));
        var shares = Split.ByLargestRemainder(amount, weights);
        var days = demand
            .MwhByDay.OrderBy(day => day.Key)
            .Select(day => (Date: day.Key, Mwh: day.Value, Amount: (Money?)shares[day.Key.Iso()].Amount));
        return new DraftLine(sc, line with { Mwh = demand.Mwh, Rate = month.Rate }, [.. days]);
    }

    /// <summary>The month is priced again as a whole, so that corrections never pile up rounding.</summary>
    private DraftLine CorrectionLine(string sc, BillingMonth month, ChargeableDemand demand, BilledSoFar billed)
    {
        var change = demand.Mwh - billed.Mwh;
        var changeStep = new Working(
            "Change, MWh",
            "MWh now on file - MWh billed so far",
            $"{demand.Mwh} - {billed.Mwh}",
            $"{change}",
            trust.Sections.CreditsAndDebits
        );
        var (charge, chargeStep) = Price("Charge as it should be", month.RightRate, demand.Mwh);
        var amount = charge - billed.Amount;
        var amountStep = new Working(
            "Correction",
            "charge as it should be - charge and corrections billed so far",
            $"{charge} - {billed.Amount}",
            $"{amount}",
            trust.Sections.CreditsAndDebits
        );
        var workings = new Workings([demand.Step, changeStep, chargeStep, amountStep]);
        var line = InvoiceLine.Unnumbered(
            LineKind.Correction,
            month.Month,
            amount,
            "Correction for revised demand",
            workings
        );
        return new DraftLine(sc, line with { Mwh = change, Rate = month.RightRate }, [.. ChangedDays(demand, billed)]);
    }

    private static IEnumerable<(LocalDate Date, Quantity Mwh, Money? Amount)> ChangedDays(
        ChargeableDemand demand,
        BilledSoFar billed
    )
    {
        foreach (var day in demand.MwhByDay.Keys.Union(billed.MwhByDay.Keys).Order())
        {
            var change = demand.MwhByDay.GetValueOrDefault(day) - billed.MwhByDay.GetValueOrDefault(day);
            if (change != Quantity.Zero)
            {
                yield return (day, change, Amount: null);
            }
        }
    }

    private DraftLine AdjustmentLine(Adjustment adjustment) =>
        new(adjustment.Sc, adjustment.ToLine(trust.Sections.CreditsAndDebits), []);

    /// <summary>
    /// Metered demand and exports that serve demand within California, on the days when the charge is levied.
    /// </summary>
    private ChargeableDemand Chargeable(YearMonth month, List<Demand> demand)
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
        var mwhByDay = charged.SumBy(row => row.Date, row => row.Mwh);
        return new ChargeableDemand(mwhByDay, mwh, step);
    }

    private (Money Amount, Working Step) Price(string label, Rate rate, Quantity mwh)
    {
        var exact = rate.Exact * mwh.Exact;
        var step = Working.Rounding(label, "the month's rate × MWh", $"{rate} × {mwh}", exact, trust.Sections.Charge);
        return (Money.Round(exact), step);
    }

    private sealed record ChargeableDemand(Dictionary<LocalDate, Quantity> MwhByDay, Quantity Mwh, Working Step);
}
