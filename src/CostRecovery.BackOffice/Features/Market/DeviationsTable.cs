using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class DeviationsTable()
    : DailyTable<Deviation, (LocalDate, int, int, string, string)>(
        "deviations",
        "Each SC's uninstructed energy (11.2.4.1)",
        key: [Date, Hour, Interval, Sc, Zone],
        others: [Mwh, CoverMwh, Cancelled]
    )
{
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<string> Zone = ZoneColumn();
    private static readonly Column<Quantity> Mwh = Required(
        "mwh",
        Values.Number,
        "The deviation, MWh. Short is negative"
    );
    private static readonly Column<Quantity?> CoverMwh = Optional(
        "cover_mwh",
        Values.Measure,
        "The energy that its available resources still offered at or below the maximum bid level, MWh"
    );

    public override Roles Readers => Who.AnyUser;

    protected override Deviation Read(Cells cells) =>
        new(
            cells.Get(Date),
            cells.Get(Hour),
            cells.Get(Interval),
            cells.Get(Sc),
            cells.Get(Zone),
            cells.Get(Mwh),
            cells.Get(CoverMwh),
            cells.Get(Cancelled)
        );

    protected override (LocalDate, int, int, string, string) KeyOf(Deviation row) =>
        (row.Date, row.Hour, row.Interval, row.Sc, row.Zone);

    protected override (LocalDate, int?) When(Deviation row) => (row.Date, row.Hour);

    protected override bool IsHeld(Deviation row, Holdings holdings) => holdings.HoldsSc(row.Sc);

    protected override void Finish(
        IReadOnlyCollection<Placed<Deviation>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    ) => call.WarnOfUnknownZones(rows, row => row.Zone, Zone);
}
