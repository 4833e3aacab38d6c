using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>What the ISO did about an hour's surplus. A row of 0 MW takes back one filed in error.</summary>
internal abstract class ReliefTable<T>(string name, string summary, IReadOnlyList<Column> own)
    : Table<T, string>(name, summary, key: [Id], others: [Date, Hour, .. own])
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
