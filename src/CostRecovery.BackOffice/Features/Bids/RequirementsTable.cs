using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

internal sealed class RequirementsTable()
    : DailyTable<Requirement, (LocalDate, int, string)>(
        "requirements",
        "Each zone's projected imbalance",
        key: [Date, Hour, Zone],
        others: [Mw]
    )
{
    private static readonly Column<string> Zone = ZoneColumn();
    private static readonly Column<Quantity> Mw = Required(
        "mw",
        Values.Number,
        "The energy needed, MW. A surplus is negative"
    );

    public override bool CanWithdraw => true;

    protected override Requirement Read(Cells cells) =>
        new(cells.Get(Date), cells.Get(Hour), cells.Get(Zone), cells.Get(Mw));

    protected override (LocalDate, int, string) KeyOf(Requirement row) => (row.Date, row.Hour, row.Zone);

    protected override (LocalDate, int?) When(Requirement row) => (row.Date, row.Hour);

    protected override void Finish(
        IReadOnlyCollection<Placed<Requirement>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    ) => call.WarnOfUnknownZones(rows, row => row.Zone, Zone);
}
