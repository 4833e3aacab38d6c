namespace CostRecovery.Core.Trusts;

/// <summary>In the order in which they are done within a day.</summary>
public enum StepKind
{
    Billing,
    PaymentRun,
    RateNotice,
}

/// <summary>A step that has not been done: the day it falls due, and what it waits for, if anything.</summary>
public sealed record OpenStep(Book Book, StepKind Kind, YearMonth Month, LocalDate Date, string? WaitsFor)
{
    /// <summary>It waits because of an exception.</summary>
    public bool IsHeld { get; init; }
}

/// <summary>The marker by which a step is done at most once.</summary>
/// <param name="Rate">The rate that a notice left in force, or at which a month was billed.</param>
/// <param name="InputsVersion">The last import that the step could see.</param>
public sealed record DoneStep(
    Book Book,
    StepKind Kind,
    YearMonth Month,
    LocalDate Date,
    Rate? Rate,
    string Outcome,
    long InputsVersion,
    string Author,
    Instant Recorded
);
