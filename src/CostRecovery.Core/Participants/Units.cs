namespace CostRecovery.Core.Participants;

/// <summary>The resources table, read as of a day.</summary>
public sealed class Units(IEnumerable<Resource> resources)
{
    private readonly ILookup<string, Resource> byId = resources
        .OrderBy(unit => unit.Effective)
        .ToLookup(unit => unit.Id);

    public IEnumerable<Resource> AllRows => byId.SelectMany(rows => rows);

    /// <summary>In the order of their ids.</summary>
    public IEnumerable<Resource> AllOn(LocalDate date)
    {
        var inForce = byId.Select(rows => On(rows.Key, date)).OfType<Resource>();
        return inForce.OrderBy(unit => unit.Id, StringComparer.Ordinal);
    }

    public Resource? On(string id, LocalDate date) =>
        byId[id].LastOrDefault(unit => unit.Effective is null || unit.Effective <= date);
}
