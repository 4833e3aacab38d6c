namespace CostRecovery.Core.Controls;

public enum ExceptionCode
{
    DemandMissing,
    DemandIncomplete,
    DemandOutlier,
    RateJump,
    StaleGasPrice,
    ClaimOutlier,
    BackDated,
    LikelyDuplicate,
}

/// <summary>The work that an exception is found in.</summary>
public enum ExceptionStep
{
    Billing,
    RateNotice,
    Verification,
    Receipt,
}

/// <summary>An exception: a figure that a careful clerk would question.</summary>
/// <param name="Sc">Empty where it is about no single SC.</param>
/// <param name="Subject">The claim, receipt or corrected month that it is about. Otherwise empty.</param>
/// <param name="Detail">The figure, and what it was compared with.</param>
public sealed record ExceptionItem(
    Book Book,
    ExceptionStep Step,
    YearMonth Month,
    ExceptionCode Code,
    string Sc,
    string Subject,
    string Detail
);
