using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

internal sealed class SchedulesTable()
    : DailyTable<Schedule, (LocalDate, int, string)>(
        "schedules",
        "Where each resource is set to run. With no row, it is at pmin with pmax available",
        key: [Date, Hour, Resource],
        others: [Mw, AvailableMw, SelfProvidedMw]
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

    public override bool CanWithdraw => true;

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

    protected override void Finish(
        IReadOnlyCollection<Placed<Schedule>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var units = new Units(call.Change.Db.Resources);
        var doubtful = rows.Select(placed => placed.Row).Where(row => IsOutsideOperatingLimits(row, units));
        foreach (var row in doubtful.Take(ProblemList.Cap))
        {
            var hour = new TradeHour(row.Date, row.Hour);
            call.Notes.Add(
                $"{row.Resource}'s schedule for {hour} leaves MW available outside its operating limits. "
                    + "Mitigation counts as supply all that is above pmin."
            );
        }
    }

    private static bool IsOutsideOperatingLimits(Schedule row, Units units) =>
        units.On(row.Resource, row.Date) is { } unit && BidValidation.IsOutsideOperatingLimits(row, unit);
}
