using CostRecovery.BackOffice.Documents;

namespace CostRecovery.BackOffice.Banking;

/// <summary>A close that was undone, and the names under which its reconciliation and audit pack are kept.</summary>
/// <param name="ReopenedBy">The number of the correcting entry.</param>
public sealed record ReopenedClose(ClosedPeriod Close, string ReopenedBy)
{
    /// <summary>1 for the month's first close.</summary>
    public int Number => Close.Round + 1;

    public DocumentName Reconciliation =>
        new(DocumentKind.Reconciliation, Close.Book, Close.Month, Sc: null, $"close-{Number}");

    public string AuditPack => $"audit-pack-{Close.Book.Code()}-{Close.Month.Iso()}-close-{Number}.zip";
}
