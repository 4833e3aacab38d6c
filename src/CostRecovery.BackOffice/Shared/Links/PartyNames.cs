namespace CostRecovery.BackOffice;

/// <summary>An SC or a unit, as a reader is shown it.</summary>
/// <param name="Name">Null, as is the topic, for one that the reader may not know.</param>
public sealed record Party(string Code, string? Name = null, Topic? Topic = null)
{
    public bool HasOwnName => Name is not null && Name != Code;

    /// <summary>For a sentence or an option, where no link can go.</summary>
    public override string ToString() => HasOwnName ? $"{Name} · {Code}" : Code;
}

/// <summary>The names of the SCs and units that one reader may know, by their codes.</summary>
public sealed class PartyNames(IReadOnlyDictionary<string, string> scs, IReadOnlyDictionary<string, string> units)
{
    public static PartyNames None { get; } = new(new Dictionary<string, string>(), new Dictionary<string, string>());

    /// <summary>In the order of their names.</summary>
    public IEnumerable<Party> Scs => scs.Keys.Select(Sc).OrderBy(sc => sc.Name, StringComparer.OrdinalIgnoreCase);

    public Party Sc(string code) =>
        scs.TryGetValue(code, out var name) ? new(code, name, new CoordinatorTopic(code)) : new(code);

    public Party Unit(string code) =>
        units.TryGetValue(code, out var name) ? new(code, name, new UnitTopic(code)) : new(code);

    /// <summary>The SC or unit whose code a table has in that column. Null for any other column or code.</summary>
    public Party? In(string column, string? code)
    {
        var party = (column, code) switch
        {
            (_, null) => null,
            ("sc" or "payee" or "payer", _) => Sc(code),
            ("unit" or "resource", _) => Unit(code),
            ("party", _) => scs.ContainsKey(code) ? Sc(code) : Unit(code),
            _ => null,
        };
        return party?.Name is null ? null : party;
    }
}
