namespace CostRecovery.Core.Trusts;

/// <summary>One reason why an invoice's total differs from that of the invoice before it.</summary>
/// <param name="Before">What the earlier invoice had: a rate, MWh or an amount. So too the later.</param>
public sealed record InvoiceChange(string Cause, decimal? Before, decimal? Now, Money Effect, Working Step);

/// <summary>
/// Why an invoice differs from its SC's one before: in a trust by rate and volume, in the market by charge, and in
/// both by what they put right. The effects add up to the difference, to the cent.
/// </summary>
/// <param name="Before">With its lines, as is the other.</param>
public sealed record InvoiceComparison(Invoice Before, Invoice Now)
{
    public Money Difference => Now.Total - Before.Total;

    public IReadOnlyList<InvoiceChange> Changes =>
        [
            .. Now.Book == Book.Market ? ByCharge() : ByRateAndVolume(),
            .. Of("Corrections of earlier months", line => line.Kind is LineKind.Correction or LineKind.RateDifference),
            .. Of("Refunds", line => line.Kind == LineKind.Refund),
            .. Of("Adjustments", line => line.Kind == LineKind.Adjustment),
        ];

    public Workings Workings => new([.. Changes.Select(change => change.Step)]);

    private string Section => BookTerms.CreditSectionOf(Now.Book);

    private static InvoiceLine? ChargeOn(Invoice invoice) =>
        invoice.Lines.SingleOrDefault(line => line.Kind == LineKind.Charge);

    private IEnumerable<InvoiceChange> ByCharge()
    {
        var charged = Before.Lines.Concat(Now.Lines).Where(line => line.Kind == LineKind.Charge);
        var charges = charged.Select(line => line.Charge).OfType<MarketCharge>().Distinct().Order();
        return charges.SelectMany(charge =>
            Of(ChargeTerms.Of(charge).Title, line => line.Kind == LineKind.Charge && line.Charge == charge)
        );
    }

    private IEnumerable<InvoiceChange> ByRateAndVolume()
    {
        var before = ChargeOn(Before);
        var now = ChargeOn(Now);
        if (before is not { Rate: { } oldRate, Mwh: { } oldMwh } || now is not { Rate: { } rate, Mwh: { } mwh })
        {
            return Of("Charge on demand", line => line.Kind == LineKind.Charge);
        }

        // Each charge was rounded, so one effect must take the odd cent. One whose cause did not change never does.
        var change = now.Amount - before.Amount;
        var rateChange = new Rate(rate.HundredThousandths - oldRate.HundredThousandths);
        var ofRate = mwh == oldMwh ? change : Money.Round(rateChange.Exact * mwh.Exact);
        var ofVolume = change - ofRate;
        var section = now.Workings.Steps is [.., var last] ? last.Section : Section;
        var rateStep = new Working(
            "Rate",
            "the change in the rate, on this month's MWh",
            $"{rate} - {oldRate} = {rateChange}, × {mwh}",
            $"{ofRate}",
            section
        );
        var volumeStep = new Working(
            "Volume",
            "the change in MWh at the earlier rate, with any cent of rounding",
            $"{mwh} - {oldMwh} = {mwh - oldMwh}, × {oldRate}",
            $"{ofVolume}",
            section
        );
        return
        [
            new("Rate, $/MWh", oldRate.ToDecimal(), rate.ToDecimal(), ofRate, rateStep),
            new("Volume, MWh", oldMwh.ToDecimal(), mwh.ToDecimal(), ofVolume, volumeStep),
        ];
    }

    /// <summary>Nothing where neither invoice has such a line.</summary>
    private IEnumerable<InvoiceChange> Of(string cause, Func<InvoiceLine, bool> isOfCause)
    {
        if (!Before.Lines.Concat(Now.Lines).Any(isOfCause))
        {
            return [];
        }

        var before = Before.Lines.Where(isOfCause).Sum(line => line.Amount);
        var now = Now.Lines.Where(isOfCause).Sum(line => line.Amount);
        var formula = $"its lines on {Now.Number}, less those on {Before.Number}";
        var step = new Working(cause, formula, $"{now} less {before}", $"{now - before}", Section);
        return [new(cause, before.ToDecimal(), now.ToDecimal(), now - before, step)];
    }
}
