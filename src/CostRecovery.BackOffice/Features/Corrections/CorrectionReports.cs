using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>The correcting entries, proposed and decided.</summary>
internal static class CorrectionReports
{
    public static Report Corrections =>
        Of(
            "mends",
            "Reversals, amendments, write-offs, refunds and outcomes, with their approvals. "
                + "Its month is that of the decision, or until then of the proposal",
            Filters.Book | Filters.Month,
            Proposals,
            r => new MendTopic(r.Proposal.Number),
            ("book", r => r.Proposal.Book),
            (Naming("mend"), r => r.Proposal.Number),
            ("status", r => Decision.StatusOf(r.Decision)),
            ("kind", r => r.Proposal.Kind.Code()),
            ("subject", r => Cell.Of(r.Proposal.Subject, CorrectionLinks.SubjectOf(r.Proposal))),
            ("amount", r => r.Proposal.Amount),
            ("proposed_by", r => r.Proposal.ProposedBy),
            ("decided", r => r.Decision?.Date),
            ("decided_by", r => r.Decision?.Author),
            ("reason", r => r.Proposal.Reason),
            ("rate", r => r.Proposal.Rate)
        );

    private static IEnumerable<ProposalRow> Proposals(ReportScope scope)
    {
        var decisions = scope.Db.Decisions.ToDictionary(decision => decision.Proposal);
        var proposals = scope.Db.ProposedMends.OrderBy(proposal => proposal.Number).ToList();
        return proposals
            .Select(proposal => new ProposalRow(proposal, decisions.GetValueOrDefault(proposal.Number)))
            .Where(row => scope.Filter.Has(row.Proposal.Book) && scope.Filter.Has(row.Month));
    }

    private sealed record ProposalRow(ProposedMend Proposal, Decision? Decision)
    {
        public YearMonth Month => (Decision?.Date ?? Proposal.Recorded.PacificDate()).ToYearMonth();
    }
}
