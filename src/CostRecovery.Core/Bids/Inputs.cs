namespace CostRecovery.Core.Bids;

/// <summary>Where a resource is set to run in an hour. With no row, it is at pmin with pmax available.</summary>
public sealed record Schedule(
    LocalDate Date,
    int Hour,
    string Resource,
    Quantity Mw,
    Quantity? AvailableMw,
    Quantity? SelfProvidedMw
);

/// <summary>A zone's projected imbalance. A surplus is negative.</summary>
public sealed record Requirement(LocalDate Date, int Hour, string Zone, Quantity Mw);

public sealed record AgreedReference(
    string Resource,
    LoadPeriod Period,
    int Segment,
    LocalDate? Effective,
    Money Price
);

/// <summary>
/// Surplus energy offered to an adjacent control area (2.3.4.3). A negative price is paid by the ISO.
/// </summary>
public sealed record AdjacentSale(string Id, LocalDate Date, int Hour, string Area, Quantity Mw, Money? Price);

/// <summary>A mandatory instruction to a unit or import to reduce (2.3.4.5).</summary>
public sealed record Instruction(string Id, LocalDate Date, int Hour, string Resource, Quantity Mw);

/// <summary>All that is on file for one hour before it begins.</summary>
public sealed class BidHour(
    TradeHour hour,
    IEnumerable<BidStep> bids,
    IEnumerable<Schedule> schedules,
    IReadOnlyList<Requirement> requirements,
    IEnumerable<Congestion> congestion
)
{
    private readonly Dictionary<string, Schedule> schedules = schedules.ToDictionary(row => row.Resource);

    public TradeHour Hour => hour;

    public IReadOnlyList<Requirement> Requirements => requirements;

    internal ILookup<string, BidStep> Curves { get; } =
        bids.OrderBy(step => step.FromMw.Millionths).ToLookup(step => step.Resource);

    internal HashSet<string> Congested { get; } = [.. congestion.Select(row => row.Zone)];

    internal UnitSchedule ScheduleOf(Resource unit) =>
        schedules.TryGetValue(unit.Id, out var row)
            ? new UnitSchedule(row.Mw, row.AvailableMw ?? unit.Pmax, row.SelfProvidedMw ?? Quantity.Zero)
            : new UnitSchedule(unit.Pmin, unit.Pmax, SelfProvidedMw: Quantity.Zero);
}

/// <summary>A resource's <see cref="Schedule"/>, with the defaults for what was not filed.</summary>
internal readonly record struct UnitSchedule(Quantity ScheduledMw, Quantity AvailableMw, Quantity SelfProvidedMw);
