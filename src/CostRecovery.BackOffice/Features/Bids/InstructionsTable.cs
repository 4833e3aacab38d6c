using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

internal sealed class InstructionsTable()
    : ReliefTable<Instruction>(
        "instructions",
        "Mandatory instructions to units and imports to reduce (2.3.4.5)",
        [Resource, Mw]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();

    public override Roles Readers => Who.AnyUser;

    public override Series Series { get; } = new("INS-");

    protected override Instruction Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(Hour), cells.Get(Resource), cells.Get(Mw));

    protected override string KeyOf(Instruction row) => row.Id;

    protected override bool IsHeld(Instruction row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);
}
