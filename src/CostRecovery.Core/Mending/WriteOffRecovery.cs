namespace CostRecovery.Core.Mending;

/// <summary>What undoes part of a write-off.</summary>
public enum RecoveryCause
{
    /// <summary>The month was corrected downward.</summary>
    Correction,

    /// <summary>Money quotes the invoice, or is assigned to it.</summary>
    Receipt,

    /// <summary>The SC's credit, or its market advice, is set off.</summary>
    SetOff,
}

/// <summary>
/// Undoes part of a write-off, which then counts as billed again (2.5.23.3.6.4, 2.5.23.3.7.4).
/// A negative one takes an earlier one back, as when its receipt is reversed.
/// </summary>
/// <param name="Basis">The invoice, receipt, run or correcting entry that brought it about.</param>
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
);
