using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Cutover;

internal sealed class OpeningTable()
    : CutoverTable<Opening, Book>(
        "opening",
        "each book's cash on the day that it is taken over",
        [InBook],
        [Date, Cash, BilledThrough, Recovery]
    )
{
    private static readonly Column<LocalDate> Date = Required(
        "date",
        Values.Date,
        "The last day that the earlier office worked"
    );
    private static readonly Column<Money> Cash = Required(
        "cash",
        Values.Amount,
        "Its cash by its books at the end of that day, $"
    );
    private static readonly Column<YearMonth> BilledThrough = Required(
        "billed_through",
        Values.Month,
        "The last trade month that it billed"
    );
    private static readonly Column<Money> Recovery = Required(
        "recovery",
        Values.Amount,
        "Its over-recovery for the months through that one, $. An under-recovery is negative. 0 for the market"
    );

    protected override Opening Read(Cells cells) =>
        new(cells.Get(InBook), cells.Get(Date), cells.Get(Cash), cells.Get(BilledThrough), cells.Get(Recovery));

    protected override Book KeyOf(Opening row) => row.Book;

    protected override Book BookOf(Opening row) => row.Book;

    protected override void Check(Opening row, Cells cells)
    {
        cells.Require(row.Date <= cells.Today, Date, $"{row.Date.Iso()} is still to come");
        cells.Require(
            row.BilledThrough.LastDay() < row.Date,
            BilledThrough,
            $"{row.BilledThrough.Iso()} was not over before {row.Date.Iso()}, so it cannot have been billed"
        );
        cells.Require(
            row.Book != Book.Market || row.Recovery == Money.Zero,
            Recovery,
            "must be 0: the market has no rate to recover by"
        );
    }

    protected override (Column, string)? Obstacle(Opening row, BooksContext db) =>
        db.Steps.Any(step => step.Book == row.Book)
        || db.Receipts.Any(each => each.Book == row.Book && each.Date <= row.Date)
        || db.Interest.Any(each => each.Book == row.Book && each.Date <= row.Date)
            ? (
                Date,
                $"the {row.Book.Code()} book has history of its own by then. An office replays its history or loads its position, not both"
            )
            : null;

    protected override void Stored(Opening row, Change change) => change.MarkWorked(row.Book, row.Date);
}
