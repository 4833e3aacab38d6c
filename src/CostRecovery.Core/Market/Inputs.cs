using System.Globalization;

namespace CostRecovery.Core.Market;

public enum BidKind
{
    Offered,
    Proxy,
    Mitigated,
}

public enum Service
{
    RegulationUp,
    RegulationDown,
    Spinning,
    NonSpinning,
    Replacement,
}

/// <summary>
/// A row is never deleted. One that was filed in error is filed again as cancelled, and then counts for nothing.
/// </summary>
public interface ICancellable
{
    bool Cancelled { get; }
}

/// <summary>
/// What the ISO's dispatch accepted. An increment is positive, and a <paramref name="Local"/> row was taken out of
/// merit order.
/// </summary>
public sealed record Dispatch(
    LocalDate Date,
    int Hour,
    int Interval,
    string Resource,
    int Step,
    Quantity Mwh,
    Money BidPrice,
    Quantity Mw,
    bool Local,
    BidKind BidKind,
    bool Cancelled
) : ICancellable
{
    public bool IsIncrement => Mwh > Quantity.Zero;
}

/// <summary>
/// Uninstructed energy. Short is negative, and <paramref name="CoverMwh"/> is what the SC still had on offer.
/// </summary>
public sealed record Deviation(
    LocalDate Date,
    int Hour,
    int Interval,
    string Sc,
    string Zone,
    Quantity Mwh,
    Quantity? CoverMwh,
    bool Cancelled
) : ICancellable;

/// <summary>A zone that is priced alone for an hour.</summary>
public sealed record Congestion(LocalDate Date, int Hour, string Zone, bool Cancelled) : ICancellable;

/// <summary>A declared System Emergency. It excludes its end instant.</summary>
public sealed record Emergency(int Stage, Instant Start, Instant End, bool Cancelled)
{
    internal bool OverlapsHour(Instant hourStart) => Start < hourStart + Duration.FromHours(1) && End > hourStart;

    internal bool CoversHour(Instant hourStart) => Start <= hourStart && End >= hourStart + Duration.FromHours(1);
}

public sealed record AncillaryAward(
    LocalDate Date,
    int Hour,
    Service Service,
    string Resource,
    Quantity Mw,
    Money BidPrice,
    bool Cancelled
) : ICancellable;

public sealed record AncillaryObligation(LocalDate Date, int Hour, Service Service, string Sc, Quantity Mw);

/// <summary>
/// One step of a Supplemental Energy bid (2.5.22.4.2). <paramref name="Price"/> is a number, "proxy" or "clearing".
/// </summary>
public sealed record BidStep(
    LocalDate Date,
    int Hour,
    string Resource,
    Quantity FromMw,
    Quantity ToMw,
    BidPrice Price,
    Instant? Submitted,
    Quantity? RampRate,
    bool Lapses,
    bool HourAhead
)
{
    /// <summary>How many of its MW lie between two levels.</summary>
    public Quantity Within(Quantity low, Quantity high) =>
        Quantity.Max(Quantity.Zero, Quantity.Min(ToMw, high) - Quantity.Max(FromMw, low));
}

/// <summary>A price in $/MWh, or an election to take the unit's Proxy Price or the clearing price.</summary>
public readonly record struct BidPrice(Money? Amount, bool IsProxy = false)
{
    public override string ToString() =>
        Amount switch
        {
            { } price => price.ToDecimal().ToString(CultureInfo.InvariantCulture),
            null when IsProxy => "proxy",
            null => "clearing",
        };
}

/// <summary>
/// All that is on file for one trade date. A month is settled a day at a time, so only this much is ever in memory.
/// </summary>
public sealed record TradeDay(
    LocalDate Date,
    IReadOnlyList<Dispatch> Dispatch,
    IReadOnlyList<Deviation> Deviations,
    IReadOnlyList<Congestion> Congestion,
    IReadOnlyList<AncillaryAward> Awards,
    IReadOnlyList<AncillaryObligation> Obligations,
    IReadOnlyList<Demand> Demand,
    IReadOnlyList<BidStep> Bids
);

/// <summary>Holds a month. Its message completes "it waits for".</summary>
public sealed class MissingInputException(string missing) : Exception(missing);
