using CostRecovery.BackOffice.Explaining;

namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>A proposal as its approver sees it.</summary>
/// <param name="WhyStale">Why it cannot be approved, if it is pending and cannot.</param>
/// <param name="Approvers">The roles that may approve it on its page.</param>
public sealed record ProposalDetails(Proposal Proposal, Decision? Decision, string? WhyStale, Roles Approvers)
{
    public string Title => $"{ProposalTerms.Of(Proposal.Kind).Title}: {Proposal.Number}";

    public string Status => Decision.StatusOf(Decision);

    public IReadOnlyList<string> Changes => Proposal.Summary.Split('\n');

    /// <summary>The record that its approver should look at, if there is one.</summary>
    public bool BringsLogo => SettingChanges.LogoOf(Proposal).Length > 0;

    public Topic? About => ProposalTerms.Of(Proposal.Kind).About(Proposal);

    public string WhoApproves => Rule.WhoApproves;

    private ApprovalRule Rule =>
        new(Proposal.Number, Proposal.ProposedBy, Approvers)
        {
            Account = ProposalTerms.Of(Proposal.Kind).AccountOf(Proposal),
        };

    public bool MayBeApprovedBy(Actor actor) => Rule.WhyNotApprovedBy(actor) is null;

    /// <summary>Whoever proposed it may take it back.</summary>
    public bool MayBeDeclinedBy(Actor actor) => Rule.WhyNotDeclinedBy(actor) is null;

    public Explanation Explain() =>
        new(
            Title,
            [
                ("About", Proposal.Subject),
                .. Changes.Select((line, index) => (index == 0 ? "Effect" : "", line)),
                ("Reason", Proposal.Reason),
                ("Proposed", $"{Proposal.Recorded.Iso()} by {Proposal.ProposedBy}"),
                ("Status", StatusInFull()),
            ],
            []
        );

    private string StatusInFull()
    {
        if (Decision is not null)
        {
            return Status + ProposalDecisions.Describe(Decision.Date, Decision.Author, Decision.Reason);
        }

        return WhyStale is null ? Status : $"{Status}, but it cannot be approved: {WhyStale}";
    }
}
