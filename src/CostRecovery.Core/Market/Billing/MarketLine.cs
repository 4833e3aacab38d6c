namespace CostRecovery.Core.Market;

/// <summary>What the lines of settlements and of refunds have in common.</summary>
internal static class MarketLine
{
    /// <summary>It has no invoice or place yet, and neither MWh nor rate.</summary>
    public static InvoiceLine Draft(
        LineKind kind,
        YearMonth month,
        MarketCharge charge,
        string basis,
        string description,
        Money amount,
        Working[] steps
    ) =>
        new(
            Invoice: "",
            Line: 0,
            kind,
            month,
            Mwh: null,
            Rate: null,
            amount,
            AdjustmentId: null,
            description,
            new Workings(steps)
        )
        {
            Charge = charge,
            Basis = basis,
        };

    public static Working CorrectionStep(string formula, Money now, Money billed) =>
        new("Correction", formula, $"{now} - ({billed})", $"{now - billed}", BookTerms.Settlements);
}
