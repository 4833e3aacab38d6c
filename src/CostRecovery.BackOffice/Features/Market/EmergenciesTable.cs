using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class EmergenciesTable()
    : Table<Emergency, (int, Instant)>(
        "emergencies",
        "The System Emergencies that the ISO declared",
        key: [Stage, Start],
        others: [End, Cancelled]
    )
{
    private static readonly Column<int> Stage = Required("stage", Values.Whole(1, 3), "1, 2 or 3");
    private static readonly Column<Instant> Start = Required("start", Values.Time, "When it began");
    private static readonly Column<Instant> End = Required(
        "end",
        Values.Time,
        "When it ended. That instant is outside it"
    );
    private static readonly Column<bool> Cancelled = CancelledColumn();

    public override Roles Readers => Who.AnyUser;

    protected override Emergency Read(Cells cells) =>
        new(cells.Get(Stage), cells.Get(Start), cells.Get(End), cells.Get(Cancelled));

    protected override (int, Instant) KeyOf(Emergency row) => (row.Stage, row.Start);

    protected override (LocalDate? First, LocalDate? Last) SpanOf(Emergency row) =>
        (row.Start.PacificDate(), row.End.PacificDate());

    protected override bool IsHeld(Emergency row, Holdings holdings) => true;

    protected override void Check(Emergency row, Cells cells) => this.Refuse(cells, MarketValidation.Check(row));
}
