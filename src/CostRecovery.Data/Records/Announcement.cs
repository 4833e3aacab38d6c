namespace CostRecovery.Data;

/// <summary>
/// A hold or a duty to justify, when the calendar first found it. Both are worked out from the inputs on every
/// reading, so no other record says when they became news.
/// </summary>
/// <param name="Subject">What is held, or the resource and trade date, in words.</param>
/// <param name="Deadline">The day by which it must be dealt with, if there is one.</param>
public sealed record Announcement(
    Matter Matter,
    string Reference,
    string Subject,
    LocalDate? Deadline,
    Instant Recorded
)
{
    /// <summary>Null for what only staff are told.</summary>
    public string? Sc { get; init; }

    public string? Owner { get; init; }
}
