using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class CongestionTable()
    : DailyTable<Congestion, (LocalDate, int, string)>(
        "congestion",
        "The zones that are priced alone for an hour (2.5.23.1)",
        key: [Date, Hour, Zone],
        others: [Cancelled]
    )
{
    private static readonly Column<string> Zone = ZoneColumn();

    public override Roles Readers => Who.AnyUser;

    public override Filters ListedBy => Filters.Month;

    protected override Congestion Read(Cells cells) =>
        new(cells.Get(Date), cells.Get(Hour), cells.Get(Zone), cells.Get(Cancelled));

    protected override (LocalDate, int, string) KeyOf(Congestion row) => (row.Date, row.Hour, row.Zone);

    protected override (LocalDate, int?) When(Congestion row) => (row.Date, row.Hour);

    protected override bool IsHeld(Congestion row, Holdings holdings) => true;

    protected override void Finish(
        IReadOnlyCollection<Placed<Congestion>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    ) => call.WarnOfUnknownZones(rows, row => row.Zone, Zone);
}
