namespace CostRecovery.Core.Ledger;

/// <summary>
/// Closes a month, and with it all before it. It holds the balances that were proven against the bank.
/// </summary>
public sealed record ClosedPeriod(Book Book, YearMonth Month, LocalDate Date, Money BankBalance, Money Cash)
    : IJournalled
{
    /// <summary>How often the month had been reopened before this close.</summary>
    public int Round { get; init; }

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Close, Month.Iso()),
            $"{Month.Iso()} closed with cash of {Cash}",
            new Digest().Add(BankBalance).Add(Cash).Finish(),
            []
        );
}
