using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

internal sealed class AgreedReferencesTable()
    : Table<AgreedReference, (string, LoadPeriod, int, LocalDate?)>(
        "agreed-references",
        "Reference levels agreed for segments that have neither accepted bids nor a cost-based bid",
        key: [Resource, Period, Segment, Effective],
        others: [Price]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<LoadPeriod> Period = Required(
        "period",
        Values.Choice<LoadPeriod>,
        OneOf<LoadPeriod>()
    );
    private static readonly Column<int> Segment = Required(
        "segment",
        Values.Whole(1, Segments.Count),
        "The tenth of its range, from 1 to 10"
    );
    private static readonly Column<LocalDate?> Effective = EffectiveColumn();
    private static readonly Column<Money> Price = Required("price", Values.Price, "The level, $/MWh");

    public override Roles Readers => Who.AnyUser;

    public override bool CanWithdraw => true;

    protected override AgreedReference Read(Cells cells) =>
        new(cells.Get(Resource), cells.Get(Period), cells.Get(Segment), cells.Get(Effective), cells.Get(Price));

    protected override (string, LoadPeriod, int, LocalDate?) KeyOf(AgreedReference row) =>
        (row.Resource, row.Period, row.Segment, row.Effective);

    protected override bool IsHeld(AgreedReference row, Holdings holdings) => holdings.Holds(row.Resource);
}
