namespace CostRecovery.Data;

/// <summary>One imported file or form. Its id is the version of the inputs that it left.</summary>
public sealed record Import(
    long Id,
    string TableName,
    string FileName,
    string Sha256,
    int Added,
    int Changed,
    string Author,
    Instant Recorded
)
{
    /// <summary>Which sheet of a workbook it was, and the options that it was read with.</summary>
    public string Reading { get; init; } = "";

    /// <summary>The first trade date that its rows bear on. Null: from the beginning.</summary>
    public LocalDate? FirstDay { get; init; }

    /// <summary>The last. Null: without end.</summary>
    public LocalDate? LastDay { get; init; }
}

/// <summary>Import options under a name. The latest with a name is in force.</summary>
/// <param name="Keeper">The generator's user whose own it is. Empty for the staff's.</param>
public sealed record ImportProfile(string Name, string Keeper, string Options, string Author, Instant Recorded)
{
    public long Id { get; init; }
}

/// <summary>Where an imported row came from.</summary>
public readonly record struct Origin(long ImportId, int Row);

/// <summary>An uploaded file that waits between a preview and its confirmation.</summary>
public sealed record Draft(string Id, string Author, string FileName, byte[] Content, Instant Recorded);

/// <summary>A request that was carried out under an idempotency key, and the id of what it made.</summary>
public sealed record KeyedRequest(string Author, string Key, string Fingerprint, string Outcome);
