namespace CostRecovery.Core.Trusts;

/// <summary>
/// A manual debit (positive) or credit to an SC (2.5.23.3.6.5, 2.5.23.3.7.5). It reaches the SC's account on its next
/// invoice.
/// </summary>
public sealed record Adjustment(string Id, LocalDate Date, Book Book, string Sc, Money Amount, string Reason)
    : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Adjustment, Id),
            $"Adjustment {Id} of {Amount} entered for {Sc}",
            new Digest().Add(Sc).Add(Amount).Add(Reason).Finish(),
            []
        );

    internal InvoiceLine ToLine(string section)
    {
        var label = $"Adjustment {Id}";
        var step = new Working(label, $"entered by the ISO, dated {Date.Iso()}: {Reason}", "", $"{Amount}", section);
        var line = InvoiceLine.Unnumbered(
            LineKind.Adjustment,
            Date.ToYearMonth(),
            Amount,
            $"{label}: {Reason}",
            new Workings([step])
        );
        return line with { AdjustmentId = Id };
    }
}
