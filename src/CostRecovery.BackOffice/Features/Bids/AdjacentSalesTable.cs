using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

internal sealed class AdjacentSalesTable()
    : ReliefTable<AdjacentSale>(
        "adjacent-sales",
        "Surplus energy offered to adjacent control areas (2.3.4.3). Its money is settled outside these books",
        [Area, Mw, Price]
    )
{
    private static readonly Column<string> Area = Required("area", Values.Line, "The control area");
    private static readonly Column<Money?> Price = Optional(
        "price",
        Values.Price,
        "$/MWh, negative if the ISO pays. Blank: the estimated hourly price"
    );

    public override Series Series { get; } = new("SALE-");

    protected override AdjacentSale Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(Hour), cells.Get(Area), cells.Get(Mw), cells.Get(Price));

    protected override string KeyOf(AdjacentSale row) => row.Id;
}
