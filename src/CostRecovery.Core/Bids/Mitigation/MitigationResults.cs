namespace CostRecovery.Core.Bids;

/// <summary>In the order in which they are tried.</summary>
public enum MitigationResult
{
    Screened,
    NoConduct,
    NoImpact,
    Mitigated,
}

/// <summary>A zone's prices in an hour's test. The first and second exist only where the impact test ran.</summary>
public sealed record ZoneMitigation(
    LocalDate Date,
    int Hour,
    string Zone,
    Money? Projected,
    Money? First,
    Money? Second,
    MitigationResult Result
);

/// <summary>
/// A piece, or with an <paramref name="Interval"/> a dispatch out of merit order, that is held to its reference level.
/// </summary>
public sealed record CappedBid(
    LocalDate Date,
    int Hour,
    int? Interval,
    string Resource,
    int Segment,
    Quantity FromMw,
    Quantity ToMw,
    Money Bid,
    Money Reference
)
{
    public int Serial { get; init; }
}
