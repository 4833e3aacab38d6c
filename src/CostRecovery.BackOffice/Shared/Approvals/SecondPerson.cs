namespace CostRecovery.BackOffice.Shared.Approvals;

/// <summary>What one person proposes, only another may approve. Anyone who may decide it may decline it, its proposer too.</summary>
internal static class SecondPerson
{
    /// <summary>Making the same decision again changes nothing.</summary>
    /// <param name="whyDeclined">Null to approve.</param>
    public static Decision Decide(
        Change change,
        string number,
        string proposedBy,
        string? whyDeclined,
        Func<LocalDate> day,
        Action<LocalDate> carryOut
    )
    {
        var approves = whyDeclined is null;
        if (change.Db.Decisions.SingleOrDefault(decision => decision.Proposal == number) is { } earlier)
        {
            return earlier.IsApproved == approves
                ? earlier
                : throw new ConflictException(
                    $"{number} was {Decision.StatusOf(earlier)} by {earlier.Author} on {earlier.Date.Iso()}, and that stands."
                );
        }

        if (approves && string.Equals(proposedBy, change.Author, StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusedException($"{number} was proposed by {proposedBy}, so someone else must approve it.");
        }

        var decided = new Decision(number, approves, day(), whyDeclined ?? "", change.Author, change.Now);
        if (approves)
        {
            carryOut(decided.Date);
        }

        change.Add(decided);
        change.Log(approves ? "approve" : "decline", approves ? number : $"{number}: {whyDeclined}");
        return decided;
    }
}
