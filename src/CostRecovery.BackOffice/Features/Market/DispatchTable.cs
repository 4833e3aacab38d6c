using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class DispatchTable()
    : DailyTable<Dispatch, (LocalDate, int, int, string, int)>(
        "dispatch",
        "The Imbalance Energy bids that the ISO accepted",
        key: [Date, Hour, Interval, Resource, Step],
        others: [Mwh, BidPrice, Mw, Local, Kind, Cancelled]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<int> Step = Defaulted(
        "step",
        Values.Whole(1, 100),
        blank: 1,
        "The step of its bid. Blank: 1"
    );
    private static readonly Column<Quantity> Mwh = Required(
        "mwh",
        Values.Number,
        "The energy, MWh. An increment is positive"
    );
    private static readonly Column<Money> BidPrice = Required("bid_price", Values.Price, "The bid, $/MWh");
    private static readonly Column<Quantity> Mw = Required("mw", Values.Number, "The operating level, MW");
    private static readonly Column<bool> Local = Defaulted(
        "local",
        Values.Flag,
        blank: false,
        "Whether it was taken out of merit order, for a local need. Blank: no"
    );
    private static readonly Column<BidKind> Kind = Defaulted(
        "bid_kind",
        Values.Choice<BidKind>,
        blank: BidKind.Offered,
        $"{OneOf<BidKind>()}. Blank: offered"
    );

    public override Roles Readers => Who.AnyUser;

    protected override Dispatch Read(Cells cells) =>
        new(
            cells.Get(Date),
            cells.Get(Hour),
            cells.Get(Interval),
            cells.Get(Resource),
            cells.Get(Step),
            cells.Get(Mwh),
            cells.Get(BidPrice),
            cells.Get(Mw),
            cells.Get(Local),
            cells.Get(Kind),
            cells.Get(Cancelled)
        );

    protected override (LocalDate, int, int, string, int) KeyOf(Dispatch row) =>
        (row.Date, row.Hour, row.Interval, row.Resource, row.Step);

    protected override (LocalDate, int?) When(Dispatch row) => (row.Date, row.Hour);

    protected override bool IsHeld(Dispatch row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);
}
