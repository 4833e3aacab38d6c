namespace CostRecovery.Data;

public enum Matter
{
    Claim,
    Invoice,

    /// <summary>Of letters only: a step that an exception holds.</summary>
    Hold,

    /// <summary>Of letters only: an SC's bank details were changed.</summary>
    BankDetails,

    /// <summary>Of letters only: the link that sets a staff user's password.</summary>
    PasswordLink,

    /// <summary>Of letters only: one person reset an administrator.</summary>
    AdministratorReset,

    /// <summary>Of letters only: something that waits for a second person.</summary>
    Approval,

    /// <summary>Of letters only: a user's daily summary of what is new.</summary>
    News,

    /// <summary>Of announcements only: a day's bids need a cost justification.</summary>
    Justification,
}

/// <summary>The stages of Section 13.</summary>
public enum DisputeStage
{
    Negotiation,
    Mediation,
    Arbitration,
    Closed,
}

/// <summary>An objection to a claim's outcome or to an invoice. It moves no money.</summary>
public sealed record Dispute(
    string Number,
    Book Book,
    Matter Matter,
    string Reference,
    string Sc,
    string? Owner,
    Money Amount,
    LocalDate Opened
);

/// <summary>One turn in a dispute. The first gives its grounds, and the last its stage.</summary>
public sealed record DisputeNote(
    string Dispute,
    int Serial,
    DisputeStage Stage,
    string Text,
    string Author,
    Instant Recorded
);

public sealed record DisputeFile(string Dispute, int Serial, string Sha256, string FileName);

/// <summary>A mail to one address, queued in the transaction that made its news.</summary>
public sealed record Letter(Matter Matter, Book Book, string Reference, string Recipient, Instant Queued)
{
    public long Id { get; init; }
}

/// <summary>The mark by which a letter is sent once. <paramref name="Failure"/> says why it never will be.</summary>
public sealed record Delivery(long Letter, string? Failure, Instant Recorded);
