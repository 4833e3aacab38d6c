namespace CostRecovery.Core.Mending;

/// <summary>What undoes part of a write-off.</summary>
public enum RecoveryCause
{
    /// <summary>The month was corrected downward.</summary>
    Correction,

    /// <summary>Money quotes the invoice, or is assigned to it.</summary>
    Receipt,

    /// <summary>The SC's market advice is set off.</summary>
    SetOff,
}

/// <summary>
/// Undoes part of a write-off, which then counts as billed again (2.5.23.3.6.4, 2.5.23.3.7.4).
/// A negative one takes an earlier one back, as when its receipt is reversed.
/// </summary>
/// <param name="Basis">The invoice, receipt or payment run that brought it about.</param>
public sealed record WriteOffRecovery(
    string Number,
    Book Book,
    string Invoice,
    string Sc,
    LocalDate Date,
    RecoveryCause Cause,
    string Basis,
    Money Amount,
    Workings Workings
) : IJournalled
{
    public string Description =>
        Cause switch
        {
            RecoveryCause.Correction => $"Write-off on {Invoice} reduced by the correction on {Basis}",
            RecoveryCause.SetOff => $"Write-off on {Invoice} recovered from an advice, before {Basis}",
            _ when Amount < Money.Zero => $"Recovery on {Invoice} by receipt {Basis} taken back",
            _ => $"Write-off on {Invoice} recovered by receipt {Basis}",
        };

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Recovery, Number),
            $"{Description}, {Number}",
            new Digest().Add(Invoice).Add(Cause.Code()).Add(Basis).Add(Workings).Finish(),
            JournalEntry.Transfer(Amount, Account.Receivable(Sc), new Account(AccountKind.WriteOffs))
        );
}
