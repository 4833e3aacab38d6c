using CostRecovery.BackOffice.Disputes;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Disputes;

/// <summary>The register of disputes.</summary>
internal static class DisputeReports
{
    public static Report Disputes =>
        Of(
            "disputes",
            "Disputes of claims and invoices, and the stage that each has reached",
            Filters.Book | Filters.Sc | Filters.Owner,
            Histories,
            r => new DisputeTopic(r.Dispute.Number),
            (Naming("dispute"), r => r.Dispute.Number),
            ("trust", r => r.Dispute.Book),
            ("sc", r => r.Dispute.Sc),
            ("matter", r => r.Dispute.Matter.Code()),
            ("reference", r => Cell.Of(r.Dispute.Reference, r.Subject)),
            ("amount", r => r.Dispute.Amount),
            ("opened", r => r.Dispute.Opened),
            ("stage", r => r.Stage.Code()),
            ("last_note", r => r.Notes[^1].Recorded.PacificDate())
        );

    private static IEnumerable<DisputeHistory> Histories(ReportScope scope) =>
        scope
            .Db.WithNotes(scope.Db.Disputes)
            .Where(history => scope.Filter.Has(history.Dispute.Book))
            .Where(history => scope.Filter.HasParty(history.Dispute.Sc, history.Dispute.Owner));
}
