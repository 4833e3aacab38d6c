using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal sealed class DemandTable() : Table<Demand, (string, LocalDate, int?, DemandKind)>("demand", "Each SC's demand, by the hour or by the day", [Sc, Date, Hour, Kind], [Mwh])
{
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<LocalDate> Date = Required("date", Values.Date, "The trade date");
    private static readonly Column<int?> Hour = Optional("hour", Values.Hour, "The hour ending. The spring day has no 3, and the autumn day a 25. Blank: the day's total");
    private static readonly Column<DemandKind> Kind = Defaulted("kind", Values.Choice<DemandKind>, DemandKind.Metered, $"{OneOf<DemandKind>()}. Blank: metered");
    private static readonly Column<Quantity> Mwh = Required("mwh", Values.Measure, "The demand, MWh");

    public override bool IsListedByMonth => true;

    protected override Demand Read(Cells cells) => new(cells.Get(Sc), cells.Get(Date), cells.Get(Hour), cells.Get(Kind), cells.Get(Mwh));

    protected override (string, LocalDate, int?, DemandKind) KeyOf(Demand row) => (row.Sc, row.Date, row.Hour, row.Kind);

    protected override void Check(Demand row, Cells cells)
    {
        if (row.Hour is { } hour && !row.Date.HasHour(hour))
        {
            cells.Require(false, Hour, $"{row.Date.Iso()} has no hour {hour}: the spring clock change skips hour 3, and only the autumn one has an hour 25");
        }
    }

    protected override IQueryable<Demand> Near(IQueryable<Demand> stored, IReadOnlyList<Demand> rows)
    {
        var (first, last) = (rows.Min(row => row.Date), rows.Max(row => row.Date));
        return stored.Where(row => row.Date >= first && row.Date <= last);
    }

    protected override IQueryable<Demand> Listed(IQueryable<Demand> stored, YearMonth? month)
    {
        var shown = month ?? stored.Max(row => (LocalDate?)row.Date)?.ToYearMonth();
        var (first, last) = (shown?.FirstDay(), shown?.LastDay());
        return stored.Where(row => row.Date >= first && row.Date <= last);
    }

    /// <summary>A day given both ways would be charged twice.</summary>
    protected override void Finish(IReadOnlyCollection<Placed<Demand>> rows, bool allWereRead, InputBatch batch, ImportCall call)
    {
        var mixed = Near(call.Change.Db.Demand, [.. rows.Select(placed => placed.Row)])
            .GroupBy(row => new { row.Date, row.Sc, row.Kind })
            .Where(day => day.Count() > 1 && day.Count(row => row.Hour == null) > 0)
            .Select(day => day.Key)
            .ToHashSet();
        foreach (var day in rows.Where(placed => mixed.Contains(new { placed.Row.Date, placed.Row.Sc, placed.Row.Kind })).GroupBy(placed => (placed.Row.Date, placed.Row.Sc, placed.Row.Kind)))
        {
            call.Problems.Add(day.MinBy(placed => placed.Row.Hour ?? 0).Problem(Hour, $"{day.Key.Sc} would have both a daily total and hours for {day.Key.Date.Iso()}, counting what is stored: a day keeps the form in which it first came"));
        }
    }
}
