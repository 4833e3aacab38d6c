using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Rates;

internal sealed class ForecastTable()
    : Table<ForecastMonth, (Book, YearMonth)>(
        "forecast",
        "Each trust's projections. Its months are consecutive, and the trust begins with the first",
        [TrustBook, Month],
        [Cost, Interest, DemandMwh]
    )
{
    private static readonly Column<Book> TrustBook = TrustColumn();
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "The month projected");
    private static readonly Column<Money> Cost = Required("cost", Values.Cost, "Projected claims, $");
    private static readonly Column<Money> Interest = Required("interest", Values.Amount, "Projected interest, $");
    private static readonly Column<Quantity> DemandMwh = Required(
        "demand_mwh",
        Values.Measure,
        "Projected chargeable demand, MWh"
    );

    protected override ForecastMonth Read(Cells cells) =>
        new(cells.Get(TrustBook), cells.Get(Month), cells.Get(Cost), cells.Get(Interest), cells.Get(DemandMwh));

    protected override (Book, YearMonth) KeyOf(ForecastMonth row) => (row.Book, row.Month);

    protected override void Finish(
        IReadOnlyCollection<Placed<ForecastMonth>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        // A row that could not be read is reported already, and would show here as a gap.
        if (!allWereRead)
        {
            return;
        }

        foreach (var trust in rows.GroupBy(placed => placed.Row.Book))
        {
            var db = call.Change.Db;
            var months = db
                .Forecasts.Where(month => month.Book == trust.Key)
                .Select(month => month.Month)
                .OrderBy(month => month)
                .ToList();
            foreach (
                var (before, after) in months.Zip(months.Skip(1)).Where(pair => pair.First.PlusMonths(1) != pair.Second)
            )
            {
                var edge = trust
                    .Where(placed => placed.Row.Month == after || placed.Row.Month == before)
                    .MaxBy(placed => placed.Row.Month);
                call.Problems.Add(
                    edge.Problem(
                        Month,
                        $"the {trust.Key.Code()} forecast has no row for {before.PlusMonths(1).Iso()}: its months must be consecutive"
                    )
                );
            }

            if (
                db.Steps.Where(step => step.Book == trust.Key).OrderBy(step => step.Month).FirstOrDefault() is { } first
                && months[0] < first.Month
                && !db.Openings.Any(opening => opening.Book == trust.Key)
                && trust.MinBy(placed => placed.Row.Month) is var earliest
                && earliest.Row.Month == months[0]
                && !db
                    .Forecasts.AtVersion(first.InputsVersion)
                    .Any(month => month.Book == trust.Key && month.Month == months[0])
            )
            {
                call.Problems.Add(
                    earliest.Problem(
                        Month,
                        $"the {trust.Key.Code()} trust has begun with a later month, and cannot now begin in {months[0].Iso()}"
                    )
                );
            }
        }
    }
}
