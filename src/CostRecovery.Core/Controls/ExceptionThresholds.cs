namespace CostRecovery.Core.Controls;

/// <summary>How far a figure may stray before a careful clerk would question it. All are our choice.</summary>
public sealed record ExceptionThresholds
{
    /// <summary>An SC's daily average may be this many times the month before's, or the inverse.</summary>
    public Quantity DemandOutlierRatio { get; init; } = new(1_500_000);

    public Quantity RateJumpPercent { get; init; } = Quantity.Whole(25);

    /// <summary>How much older than its gas day a start's proxy may be.</summary>
    public int StaleGasPriceDays { get; init; } = 7;

    /// <summary>A claim may be up to this many times the largest verified for its unit.</summary>
    public Quantity ClaimOutlierRatio { get; init; } = Quantity.Whole(5);
}
