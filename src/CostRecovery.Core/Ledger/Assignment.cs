namespace CostRecovery.Core.Ledger;

/// <summary>
/// The part of a receipt that settles one invoice. A receipt's latest round takes the place of those before it.
/// </summary>
public sealed record Assignment(Book Book, string Receipt, int Round, string Invoice, LocalDate Date, Money Amount)
    : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Assignment, $"{Receipt}/{Round}/{Invoice}"),
            $"{Amount} of receipt {Receipt} assigned to {Invoice}",
            new Digest().Add(Amount).Finish(),
            []
        );
}
