namespace CostRecovery.Core.Participants;

public enum ResourceKind
{
    Generator,
    SystemUnit,
    Load,
    SystemResource,
}

public enum Fuel
{
    Gas,
    Hydro,
    Other,
}

/// <summary>
/// A unit as it stands from <paramref name="Effective"/> on, or from the beginning. Its owner is a generating company
/// with its affiliates.
/// </summary>
public sealed record Resource(
    string Id,
    LocalDate? Effective,
    string Name,
    string Sc,
    string Owner,
    string Zone,
    ResourceKind Kind,
    Fuel Fuel,
    bool MustOffer,
    bool Agreement,
    Quantity Pmin,
    Quantity Pmax,
    Quantity? StartupMinutes,
    bool EnergyLimited,
    Quantity? OmCost,
    bool HourlyOnly
);

/// <summary>A filed point of a unit's average heat rate, in Btu/kWh (2.5.23.3.3). Confidential.</summary>
public sealed record HeatRatePoint(
    string Unit,
    Quantity Mw,
    LocalDate? Effective,
    Quantity HeatRate,
    Quantity? NoxRate
);
