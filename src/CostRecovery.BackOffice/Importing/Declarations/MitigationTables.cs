using CostRecovery.BackOffice.Access;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal sealed class SchedulesTable()
    : DailyTable<Schedule, (LocalDate, int, string)>(
        "schedules",
        "Where each resource is set to run. With no row, it is at pmin with pmax available",
        [Date, Hour, Resource],
        [Mw, AvailableMw, SelfProvidedMw]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<Quantity> Mw = Required("mw", Values.Number, "Its schedule, MW");
    private static readonly Column<Quantity?> AvailableMw = Optional(
        "available_mw",
        Values.Number,
        "The most that it can run at, MW. Blank: pmax"
    );
    private static readonly Column<Quantity?> SelfProvidedMw = Optional(
        "self_provided_mw",
        Values.Measure,
        "The ancillary services that it self-provides, MW"
    );

    public override Roles Readers => Who.AnyUser;

    protected override Schedule Read(Cells cells) =>
        new(
            cells.Get(Date),
            cells.Get(Hour),
            cells.Get(Resource),
            cells.Get(Mw),
            cells.Get(AvailableMw),
            cells.Get(SelfProvidedMw)
        );

    protected override (LocalDate, int, string) KeyOf(Schedule row) => (row.Date, row.Hour, row.Resource);

    protected override (LocalDate, int?) When(Schedule row) => (row.Date, row.Hour);

    protected override bool IsHeld(Schedule row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);

    /// <summary>Mitigation takes a schedule as filed, so a slip here adds supply that is not there.</summary>
    protected override void Finish(
        IReadOnlyCollection<Placed<Schedule>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    )
    {
        var units = new Units(call.Change.Db.Resources);
        call.Notes.AddRange(
            rows.Select(placed => placed.Row)
                .Where(row =>
                    units.On(row.Resource, row.Date) is { MustOffer: true } unit
                    && (row.AvailableMw > unit.Pmax || (row.Mw < unit.Pmin && (row.AvailableMw ?? unit.Pmax) > row.Mw))
                )
                .Select(row =>
                    $"{row.Resource}'s schedule for {new TradeHour(row.Date, row.Hour)} leaves MW available outside its operating limits. Mitigation counts them as supply."
                )
                .Take(ProblemList.Cap)
        );
    }
}

internal sealed class RequirementsTable()
    : DailyTable<Requirement, (LocalDate, int, string)>(
        "requirements",
        "Each zone's projected imbalance",
        [Date, Hour, Zone],
        [Mw]
    )
{
    private static readonly Column<string> Zone = ZoneColumn();
    private static readonly Column<Quantity> Mw = Required(
        "mw",
        Values.Number,
        "The energy needed, MW. A surplus is negative"
    );

    protected override Requirement Read(Cells cells) =>
        new(cells.Get(Date), cells.Get(Hour), cells.Get(Zone), cells.Get(Mw));

    protected override (LocalDate, int, string) KeyOf(Requirement row) => (row.Date, row.Hour, row.Zone);

    protected override (LocalDate, int?) When(Requirement row) => (row.Date, row.Hour);

    protected override void Finish(
        IReadOnlyCollection<Placed<Requirement>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    ) => call.DoubtZones(rows, row => row.Zone, Zone);
}

internal sealed class AgreedReferencesTable()
    : Table<AgreedReference, (string, LoadPeriod, int, LocalDate?)>(
        "agreed-references",
        "Reference levels agreed for segments that have neither accepted bids nor a cost-based bid",
        [Resource, Period, Segment, Effective],
        [Price]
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

    protected override AgreedReference Read(Cells cells) =>
        new(cells.Get(Resource), cells.Get(Period), cells.Get(Segment), cells.Get(Effective), cells.Get(Price));

    protected override (string, LoadPeriod, int, LocalDate?) KeyOf(AgreedReference row) =>
        (row.Resource, row.Period, row.Segment, row.Effective);

    protected override bool IsHeld(AgreedReference row, Holdings holdings) => holdings.Holds(row.Resource);
}
