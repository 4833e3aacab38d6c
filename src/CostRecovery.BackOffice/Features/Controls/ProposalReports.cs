using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Controls;

internal static class ProposalReports
{
    public static Report Proposals =>
        Of(
            "proposals",
            "Releases of holds, changes of settings and the turning off of controls, with their approvals",
            Filters.None,
            scope => scope.Db.ProposalStandings(),
            r => new ProposalTopic(r.Proposal.Number),
            (Naming("proposal"), r => r.Proposal.Number),
            ("status", r => Decision.StatusOf(r.Decision)),
            ("kind", r => r.Proposal.Kind.Code()),
            ("subject", r => r.Proposal.Subject),
            ("proposed", r => r.Proposal.Recorded.PacificDate()),
            ("proposed_by", r => r.Proposal.ProposedBy),
            ("decided", r => r.Decision?.Date),
            ("decided_by", r => r.Decision?.Author),
            ("reason", r => r.Proposal.Reason),
            ("effect", r => r.Proposal.Summary.ReplaceLineEndings(" "))
        );
}
