using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Billing;

internal sealed class DemandTable()
    : DailyTable<Demand, (string, LocalDate, int?, DemandKind)>(
        "demand",
        "Each SC's demand, by the hour or by the day",
        key: [Sc, Date, AnyHour, Kind],
        others: [Mwh]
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
        blank: DemandKind.Metered,
        $"{OneOf<DemandKind>()}. Blank: metered"
    );
    private static readonly Column<Quantity> Mwh = Required("mwh", Values.Measure, "The demand, MWh");

    public override Filters ListedBy => Filters.Month;

    protected override Demand Read(Cells cells) =>
        new(cells.Get(Sc), cells.Get(Date), cells.Get(AnyHour), cells.Get(Kind), cells.Get(Mwh));

    protected override (string, LocalDate, int?, DemandKind) KeyOf(Demand row) =>
        (row.Sc, row.Date, row.Hour, row.Kind);

    protected override (LocalDate, int?) When(Demand row) => (row.Date, row.Hour);

    protected override void Finish(
        IReadOnlyCollection<Placed<Demand>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var stored = Candidates(call.Change.Db.Demand, [.. rows.Select(placed => placed.Row)]);
        var mixed = DaysWithTotalAndHours(stored);
        if (mixed.Count == 0)
        {
            return;
        }

        var days = rows.GroupBy(placed => new DemandDay(placed.Row.Date, placed.Row.Sc, placed.Row.Kind));
        foreach (var day in days.Where(day => mixed.Contains(day.Key)))
        {
            var first = day.MinBy(placed => placed.Row.Hour ?? 0);
            call.Refuse(first, ParticipantValidation.DemandGivenBothWays(first.Row));
        }
    }

    /// <summary>The database finds them, so that a large file's rows are not read back.</summary>
    private static HashSet<DemandDay> DaysWithTotalAndHours(IQueryable<Demand> stored) =>
        stored
            .GroupBy(row => new
            {
                row.Date,
                row.Sc,
                row.Kind,
            })
            .Where(day => day.Count() > 1 && day.Count(row => row.Hour == null) > 0)
            .Select(day => new DemandDay(day.Key.Date, day.Key.Sc, day.Key.Kind))
            .ToHashSet();

    private sealed record DemandDay(LocalDate Date, string Sc, DemandKind Kind);
}
