namespace CostRecovery.Core.Trusts;

public enum LineKind
{
    Charge,
    Correction,
    Refund,
    Adjustment,
    RateDifference,
}

/// <summary>On a correction, <paramref name="Mwh"/> is the change. An adjustment has neither MWh nor rate.</summary>
public sealed record InvoiceLine(
    string Invoice,
    int Line,
    LineKind Kind,
    YearMonth ForMonth,
    Quantity? Mwh,
    Rate? Rate,
    Money Amount,
    string? AdjustmentId,
    string Description,
    Workings Workings
)
{
    /// <summary>Which of the market's charges it is. A market line has neither MWh nor rate.</summary>
    public MarketCharge? Charge { get; init; }

    /// <summary>The settlement or refund order behind a market line, or the credit note that a line meets.</summary>
    public string? Basis { get; init; }

    /// <summary>A clerk's adjustment is for the month of its date, whatever it puts right.</summary>
    internal bool CorrectsItsMonth => Kind != LineKind.Charge && AdjustmentId is null;

    /// <summary>The months that one SC's lines correct downward, oldest first, each with how much.</summary>
    internal static IEnumerable<(YearMonth Month, Money Amount)> Reductions(IEnumerable<InvoiceLine> lines) =>
        lines
            .Where(line => line.CorrectsItsMonth)
            .SumBy(line => line.ForMonth, line => -line.Amount)
            .Where(month => month.Value > Money.Zero)
            .OrderBy(month => month.Key)
            .Select(month => (month.Key, month.Value));

    /// <summary>A line before it has an invoice and a place on it.</summary>
    internal static InvoiceLine Unnumbered(
        LineKind kind,
        YearMonth forMonth,
        Money amount,
        string description,
        Workings workings
    ) =>
        new(
            Invoice: "",
            Line: 0,
            kind,
            forMonth,
            Mwh: null,
            Rate: null,
            amount,
            AdjustmentId: null,
            description,
            workings
        );
}

/// <summary>
/// A day behind a line: for a charge its MWh and its share of the amount, for a correction the change in its MWh, and
/// in the market its amount alone.
/// </summary>
public sealed record InvoiceDay(string Invoice, int Line, LocalDate Date, Quantity Mwh, Money? Amount);
