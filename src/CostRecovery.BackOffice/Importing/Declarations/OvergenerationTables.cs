using CostRecovery.BackOffice.Access;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

/// <summary>What the ISO did about an hour's surplus. A row of 0 MW takes back one filed in error.</summary>
internal abstract class ReliefTable<T>(string name, string summary, IReadOnlyList<Column> own)
    : Table<T, string>(name, summary, [Id], [Date, Hour, .. own])
    where T : class
{
    protected static readonly Column<string> Id = IdOf("record");
    protected static readonly Column<LocalDate> Date = Required("date", Values.Date, "The trade date");
    protected static readonly Column<int> Hour = Required("hour", Values.Hour, "The hour ending");
    protected static readonly Column<Quantity> Mw = Required(
        "mw",
        Values.Measure,
        "MW. 0 takes back a row that was filed in error"
    );

    protected override void Check(T row, Cells cells) => cells.RequireHour(cells.Get(Date), cells.Get(Hour), Hour);
}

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

internal sealed class InstructionsTable()
    : ReliefTable<Instruction>(
        "instructions",
        "Mandatory instructions to units and imports to reduce (2.3.4.5)",
        [Resource, Mw]
    )
{
    private static readonly Column<string> Resource = ResourceColumn();

    public override Roles Readers => Who.AnyUser;

    public override Series Series { get; } = new("INS-");

    protected override Instruction Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Date), cells.Get(Hour), cells.Get(Resource), cells.Get(Mw));

    protected override string KeyOf(Instruction row) => row.Id;

    protected override bool IsHeld(Instruction row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);
}
