using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Billing;

internal sealed class DemandTable()
    : DailyTable<Demand, (string, LocalDate, int?, DemandKind)>(
        "demand",
        "Each SC's demand, by the hour or by the day",
        [Sc, Date, AnyHour, Kind],
        [Mwh]
    )
{
    private static readonly Column<string> Sc = ScColumn("The SC's id");
    private static readonly Column<int?> AnyHour = Optional(
        "hour",
        Values.Hour,
        "The hour ending. The spring day has no 3, and the autumn day a 25. Blank: the day's total"
    );
    private static readonly Column<DemandKind> Kind = Defaulted(
        "kind",
        Values.Choice<DemandKind>,
        DemandKind.Metered,
        $"{OneOf<DemandKind>()}. Blank: metered"
    );
    private static readonly Column<Quantity> Mwh = Required("mwh", Values.Measure, "The demand, MWh");

    public override Filters ListedBy => Filters.Month;

    protected override Demand Read(Cells cells) =>
        new(cells.Get(Sc), cells.Get(Date), cells.Get(AnyHour), cells.Get(Kind), cells.Get(Mwh));

    protected override (string, LocalDate, int?, DemandKind) KeyOf(Demand row) =>
        (row.Sc, row.Date, row.Hour, row.Kind);

    protected override (LocalDate, int?) When(Demand row) => (row.Date, row.Hour);

    /// <summary>A day given both ways would be charged twice.</summary>
    protected override void Finish(
        IReadOnlyCollection<Placed<Demand>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var mixed = Near(call.Change.Db.Demand, [.. rows.Select(placed => placed.Row)])
            .GroupBy(row => new
            {
                row.Date,
                row.Sc,
                row.Kind,
            })
            .Where(day => day.Count() > 1 && day.Count(row => row.Hour == null) > 0)
            .Select(day => day.Key)
            .ToHashSet();
        foreach (
            var day in rows.Where(placed =>
                    mixed.Contains(
                        new
                        {
                            placed.Row.Date,
                            placed.Row.Sc,
                            placed.Row.Kind,
                        }
                    )
                )
                .GroupBy(placed => (placed.Row.Date, placed.Row.Sc, placed.Row.Kind))
        )
        {
            call.Problems.Add(
                day.MinBy(placed => placed.Row.Hour ?? 0)
                    .Problem(
                        AnyHour,
                        $"{day.Key.Sc} would have both a daily total and hours for {day.Key.Date.Iso()}, counting what is stored: a day keeps the form in which it first came"
                    )
            );
        }
    }
}
