namespace CostRecovery.Core.Ledger;

/// <summary>
/// Closes a month, and with it all before it. It holds the balances that were proven against the bank.
/// </summary>
public sealed record ClosedPeriod(Book Book, YearMonth Month, LocalDate Date, Money BankBalance, Money Cash)
    : IJournalled
{
    /// <summary>How often the month had been reopened before this close.</summary>
    public int Round { get; init; }

    /// <summary>The month of a close, from its entry's source.</summary>
    public static string MonthIn(Source close) => close.Id.Split('/')[0];

    /// <summary>A book takes each source once, so a month that is closed again also names the round.</summary>
    public Source ToSource() => new(SourceKind.Close, Round == 0 ? Month.Iso() : $"{Month.Iso()}/{Round}");

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            ToSource(),
            $"{Month.Iso()} closed with cash of {Cash}",
            new Digest().Add(BankBalance).Add(Cash).Finish(),
            []
        );
}
