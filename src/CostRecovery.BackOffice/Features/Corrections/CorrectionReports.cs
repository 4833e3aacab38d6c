using CostRecovery.BackOffice.Mending;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>The correcting entries, proposed and decided.</summary>
internal static class CorrectionReports
{
    public static Report Corrections =>
        Of(
            "mends",
            "Reversals, amendments, write-offs, refunds and outcomes, with their approvals. Its month is that of the decision, or until then of the proposal",
            Filters.Book | Filters.Month,
            scope =>
                scope
                    .Db.ProposedMends.OrderBy(proposal => proposal.Number)
                    .Select(proposal => new
                    {
                        Proposal = proposal,
                        Decision = scope.Db.Decisions.FirstOrDefault(each => each.Proposal == proposal.Number),
                    })
                    .AsEnumerable()
                    .Where(r =>
                        scope.Filter.Has(r.Proposal.Book)
                        && scope.Filter.Has((r.Decision?.Date ?? r.Proposal.Recorded.PacificDate()).ToYearMonth())
                    ),
            r => new MendTopic(r.Proposal.Number),
            ("book", r => r.Proposal.Book),
            (Naming("mend"), r => r.Proposal.Number),
            ("status", r => Decision.StatusOf(r.Decision)),
            ("kind", r => r.Proposal.Kind.Code()),
            ("subject", r => Cell.Of(r.Proposal.Subject, MendDesk.SubjectOf(r.Proposal))),
            ("amount", r => r.Proposal.Amount),
            ("proposed_by", r => r.Proposal.ProposedBy),
            ("decided", r => r.Decision?.Date),
            ("decided_by", r => r.Decision?.Author),
            ("reason", r => r.Proposal.Reason)
        );
}
