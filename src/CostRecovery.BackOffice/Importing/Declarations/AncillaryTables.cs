using CostRecovery.BackOffice.Access;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal sealed class AwardsTable()
    : DailyTable<AncillaryAward, (LocalDate, int, Service, string)>(
        "ancillary-awards",
        "The ancillary service bids that the ISO accepted (2.5.27.7)",
        [Date, Hour, Service, Resource],
        [Mw, BidPrice, Cancelled]
    )
{
    private static readonly Column<Service> Service = Required("service", Values.Choice<Service>, OneOf<Service>());
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<Quantity> Mw = Required("mw", Values.Measure, "The capacity awarded, MW");
    private static readonly Column<Money> BidPrice = Required("bid_price", Values.Price, "The bid, $/MW");

    public override Roles Readers => Who.AnyUser;

    protected override AncillaryAward Read(Cells cells) =>
        new(
            cells.Get(Date),
            cells.Get(Hour),
            cells.Get(Service),
            cells.Get(Resource),
            cells.Get(Mw),
            cells.Get(BidPrice),
            cells.Get(Cancelled)
        );

    protected override (LocalDate, int, Service, string) KeyOf(AncillaryAward row) =>
        (row.Date, row.Hour, row.Service, row.Resource);

    protected override (LocalDate, int?) When(AncillaryAward row) => (row.Date, row.Hour);

    protected override bool IsHeld(AncillaryAward row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);
}

internal sealed class ObligationsTable()
    : DailyTable<AncillaryObligation, (LocalDate, int, Service, string)>(
        "ancillary-obligations",
        "Each SC's share of the ancillary services that the ISO bought",
        [Date, Hour, Service, Sc],
        [Mw]
    )
{
    private static readonly Column<Service> Service = Required("service", Values.Choice<Service>, OneOf<Service>());
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<Quantity> Mw = Required("mw", Values.Measure, "Its obligation, MW");

    public override Roles Readers => Who.AnyUser;

    protected override AncillaryObligation Read(Cells cells) =>
        new(cells.Get(Date), cells.Get(Hour), cells.Get(Service), cells.Get(Sc), cells.Get(Mw));

    protected override (LocalDate, int, Service, string) KeyOf(AncillaryObligation row) =>
        (row.Date, row.Hour, row.Service, row.Sc);

    protected override (LocalDate, int?) When(AncillaryObligation row) => (row.Date, row.Hour);

    protected override bool IsHeld(AncillaryObligation row, Holdings holdings) => holdings.HoldsSc(row.Sc);
}
