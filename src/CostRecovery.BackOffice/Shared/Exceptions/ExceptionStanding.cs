namespace CostRecovery.BackOffice.Exceptions;

/// <summary>An exception, and what has become of it.</summary>
/// <param name="Release">The proposal that released it or, while it is held, one that awaits approval.</param>
public sealed record ExceptionStanding(ExceptionItem Item, ExceptionStatus Status, string? Release)
{
    /// <summary>Of a step that nothing holds, and which is therefore done.</summary>
    internal static ExceptionStanding Warning(ExceptionItem item) =>
        new(item, ExceptionStatus.Warning, Release: null) { IsDone = true };

    /// <summary>Whether its step has been done.</summary>
    public bool IsDone { get; init; }

    /// <summary>The day on which its calendar step falls due, while that is still to do.</summary>
    public LocalDate? Due { get; init; }

    public bool IsHeld => Status == ExceptionStatus.Held;

    /// <summary>The last day on which a held rate can still be published.</summary>
    public LocalDate? Deadline =>
        IsHeld && Item.Step == ExceptionStep.RateNotice ? RateExceptions.Deadline(Item.Month) : null;

    /// <summary>How to put the inputs right. A step that is done needs a correction instead.</summary>
    public string? Remedy =>
        (IsDone && Item.Step != ExceptionStep.Receipt) || Status == ExceptionStatus.Released
            ? null
            : Holds.Remedy(Item);
}
