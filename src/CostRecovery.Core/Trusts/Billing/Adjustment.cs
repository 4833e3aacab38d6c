namespace CostRecovery.Core.Trusts;

/// <summary>A manual debit (positive) or credit to an SC (2.5.23.3.6.5, 2.5.23.3.7.5). It reaches the SC's account on its next invoice.</summary>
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

    internal InvoiceLine ToLine(string section) =>
        new(
            "",
            0,
            LineKind.Adjustment,
            Date.ToYearMonth(),
            null,
            null,
            Amount,
            Id,
            $"Adjustment {Id}: {Reason}",
            new Workings([
                new($"Adjustment {Id}", $"entered by the ISO, dated {Date.Iso()}: {Reason}", "", $"{Amount}", section),
            ])
        );
}
