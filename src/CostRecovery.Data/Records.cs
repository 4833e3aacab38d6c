namespace CostRecovery.Data;

/// <summary>One file or form taken in. Its id is the version of the inputs that it left.</summary>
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

/// <summary>A settling of a month that left no run, so that it is not tried again until an input changes.</summary>
/// <param name="Missing">What held it. Null if it found just what the last run had.</param>
public sealed record SettlementAttempt(YearMonth Month, long InputsVersion, string? Missing);

/// <summary>Where an imported row came from.</summary>
public readonly record struct Origin(long ImportId, int Row);

/// <summary>A file's bytes, stored once under their hash.</summary>
public sealed record StoredFile(string Sha256, byte[] Content);

/// <summary>A file that supports a claim.</summary>
public sealed record Evidence(Book Book, string Claim, string Sha256, string FileName, string Author, Instant Recorded);

/// <summary>A PDF as it was first handed out. Two renderings differ in their bytes, so the first is kept.</summary>
public sealed record IssuedDocument(string Name, string Sha256, Instant Recorded);

public enum RunOutcome
{
    Approved,
    Superseded,
}

/// <summary>What became of a prepared payment run.</summary>
public sealed record RunDecision(
    string Run,
    RunOutcome Outcome,
    LocalDate Date,
    string Reason,
    string Author,
    Instant Recorded
)
{
    /// <summary>The reason given for a run of history, which was paid before these books were kept.</summary>
    public const string Replayed = "replayed";
}

/// <summary>A mend that waits for a second person. Its effect is worked out again when it is approved.</summary>
public sealed record ProposedMend(
    string Number,
    Book Book,
    MendKind Kind,
    string Subject,
    Money Amount,
    string Reason,
    string ProposedBy,
    Instant Recorded
);

/// <summary>What became of a proposed mend, or of proposed bank details.</summary>
public sealed record Decision(
    string Proposal,
    bool IsApproved,
    LocalDate Date,
    string Reason,
    string Author,
    Instant Recorded
)
{
    public static string StatusOf(Decision? decision) =>
        decision is null ? "pending"
        : decision.IsApproved ? "approved"
        : "declined";
}

/// <summary>A day through which a book's calendar steps have all been tried.</summary>
public sealed record WorkedDay(Book Book, LocalDate Date);

/// <summary>The end of loading history. There is at most one.</summary>
public sealed record GoLive(string Author, Instant Recorded)
{
    public int Id { get; init; } = 1;
}

/// <summary>A line in the log of who did what.</summary>
public sealed record LoggedAction(Instant Recorded, string Author, string Action, string Subject)
{
    public long Id { get; init; }
}

/// <summary>A request that was carried out under an idempotency key, and the id of what it made.</summary>
public sealed record KeyedRequest(string Author, string Key, string Fingerprint, string Outcome);

/// <summary>An uploaded file that waits between a preview and its confirmation.</summary>
public sealed record Draft(string Id, string Author, string FileName, byte[] Content, Instant Recorded);

/// <summary>What a scheduled verify found.</summary>
public sealed record VerifyOutcome(Instant Recorded, long Entries, int Faults, string FirstFault);
