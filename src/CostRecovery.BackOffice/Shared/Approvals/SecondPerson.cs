namespace CostRecovery.BackOffice.Shared.Approvals;

/// <summary>The two-person rule: what one person proposes or prepares, only another may approve.</summary>
internal static class SecondPerson
{
    public static bool IsAnother(string first, string second) =>
        !string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    public static void Require(ProposedMend proposal, string approver) =>
        Require(proposal.Number, "proposed", proposal.ProposedBy, approver);

    public static void Require(PayeeAccount details, string approver) =>
        Require(details.Number, "proposed", details.ProposedBy, approver);

    public static void Require(Proposal proposal, string approver) =>
        Require(proposal.Number, "proposed", proposal.ProposedBy, approver);

    public static void Require(PaymentRun run, string approver) =>
        Require(run.Number, "prepared", run.PreparedBy, approver);

    private static void Require(string number, string made, string author, string approver)
    {
        if (!IsAnother(author, approver))
        {
            throw new RefusedException($"{number} was {made} by {author}, so someone else must approve it.");
        }
    }
}
