using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class AwardsTable()
    : DailyTable<AncillaryAward, (LocalDate, int, Service, string)>(
        "ancillary-awards",
        "The ancillary service bids that the ISO accepted (2.5.27.7)",
        key: [Date, Hour, Service, Resource],
        others: [Mw, BidPrice, Cancelled]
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
