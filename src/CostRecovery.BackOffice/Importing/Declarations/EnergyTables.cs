using CostRecovery.BackOffice.Access;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal sealed class DispatchTable()
    : DailyTable<Dispatch, (LocalDate, int, int, string, int)>(
        "dispatch",
        "The Imbalance Energy bids that the ISO accepted",
        [Date, Hour, Interval, Resource, Step],
        [Mwh, BidPrice, Mw, Local, Kind, Cancelled]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<int> Step = Defaulted(
        "step",
        Values.Whole(1, 100),
        1,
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
        false,
        "Whether it was taken out of merit order, for a local need. Blank: no"
    );
    private static readonly Column<BidKind> Kind = Defaulted(
        "bid_kind",
        Values.Choice<BidKind>,
        BidKind.Offered,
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

internal sealed class DeviationsTable()
    : DailyTable<Deviation, (LocalDate, int, int, string, string)>(
        "deviations",
        "Each SC's uninstructed energy (11.2.4.1)",
        [Date, Hour, Interval, Sc, Zone],
        [Mwh, CoverMwh, Cancelled]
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
        InputBatch batch,
        ImportCall call
    ) => call.DoubtZones(rows, row => row.Zone, Zone);
}

internal sealed class CongestionTable()
    : DailyTable<Congestion, (LocalDate, int, string)>(
        "congestion",
        "The zones that are priced alone for an hour (2.5.23.1)",
        [Date, Hour, Zone],
        [Cancelled]
    )
{
    private static readonly Column<string> Zone = ZoneColumn();

    public override Roles Readers => Who.AnyUser;

    public override Reporting.Filters ListedBy => Reporting.Filters.Month;

    protected override Congestion Read(Cells cells) =>
        new(cells.Get(Date), cells.Get(Hour), cells.Get(Zone), cells.Get(Cancelled));

    protected override (LocalDate, int, string) KeyOf(Congestion row) => (row.Date, row.Hour, row.Zone);

    protected override (LocalDate, int?) When(Congestion row) => (row.Date, row.Hour);

    protected override bool IsHeld(Congestion row, Holdings holdings) => true;

    protected override void Finish(
        IReadOnlyCollection<Placed<Congestion>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    ) => call.DoubtZones(rows, row => row.Zone, Zone);
}

internal sealed class EmergenciesTable()
    : Table<Emergency, (int, Instant)>(
        "emergencies",
        "The System Emergencies that the ISO declared",
        [Stage, Start],
        [End, Cancelled]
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

    protected override void Check(Emergency row, Cells cells) =>
        cells.Require(row.End > row.Start, End, $"{row.End.Iso()} is not after the start, at {row.Start.Iso()}");
}
