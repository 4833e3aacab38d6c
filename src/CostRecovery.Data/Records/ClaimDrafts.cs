namespace CostRecovery.Data;

/// <summary>A claim's form as it was saved. It is no claim, and has no place in the queue.</summary>
/// <param name="Sc">Null for a clerk's draft.</param>
/// <param name="Owner">The owner of its unit, or the one to whom its author is limited.</param>
/// <param name="Fields">What was typed, as a JSON object.</param>
/// <param name="Author">Who saved it last.</param>
public sealed record ClaimDraft(
    string Id,
    Book Book,
    string? Sc,
    string? Owner,
    string Fields,
    string Author,
    Instant Recorded
)
{
    /// <summary>The claim that it became, so that sending it again makes no other.</summary>
    public string? SentAs { get; init; }
}

/// <summary>A file that was saved with a draft, and the form's field that it was chosen in.</summary>
public sealed record ClaimDraftFile(string Draft, string Field, string Sha256, string FileName, byte[] Content);
