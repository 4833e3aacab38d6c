namespace CostRecovery.BackOffice.Workflows.Decisions;

/// <summary>A payment run, correcting entry, change of bank details or proposal, in the terms that all share.</summary>
/// <param name="Kind">As a report has it.</param>
/// <param name="Changes">What it does, with the old and new values where there are such.</param>
/// <param name="Topic">Where it is looked at and decided.</param>
public sealed record ApprovalItem(
    string Number,
    string Kind,
    string Title,
    string Subject,
    IReadOnlyList<string> Changes,
    string Reason,
    string ProposedBy,
    Instant Proposed,
    Topic Topic
)
{
    /// <summary>Null while it waits.</summary>
    public ItemDecision? Decision { get; init; }
}

public sealed record ItemDecision(string Status, string Author, Instant Recorded, string Reason);

/// <summary>Something that waits, with who can end that.</summary>
/// <param name="WhoApproves">The rule, as a sentence.</param>
/// <param name="Approvers">The users who may approve it now.</param>
public sealed record WaitingItem(ApprovalItem Item, string WhoApproves, IReadOnlyList<string> Approvers)
{
    /// <summary>The rule, and who meets it.</summary>
    public string WhoCanApprove =>
        Approvers.Count == 0
            ? $"{WhoApproves} Nobody can at present."
            : $"{WhoApproves} At present: {string.Join(", ", Approvers)}.";

    public bool IsFor(Actor actor) => Approvers.Contains(actor.Name, StringComparer.OrdinalIgnoreCase);
}
