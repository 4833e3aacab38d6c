using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// A table whose rows each belong to a trade date. It may hold millions, so it is loaded and listed a few days at a
/// time.
/// </summary>
internal abstract class DailyTable<T, TKey>(
    string name,
    string summary,
    IReadOnlyList<Column> key,
    IReadOnlyList<Column> others
) : Table<T, TKey>(name, summary, key, others)
    where T : class
    where TKey : notnull
{
    protected static readonly Column<LocalDate> Date = Required("date", Values.Date, "The trade date");
    protected static readonly Column<int> Hour = Required("hour", Values.Hour, "The hour ending");
    protected static readonly Column<int> Interval = Required(
        "interval",
        Values.Whole(1, TradeHour.Intervals),
        "The ten minutes of the hour, from 1 to 6"
    );
    protected static readonly Column<bool> Cancelled = CancelledColumn();

    public override Filters ListedBy => Filters.Date;

    protected override bool IsDaily => true;

    protected abstract (LocalDate Date, int? Hour) When(T row);

    protected override (LocalDate? First, LocalDate? Last) SpanOf(T row) => (When(row).Date, When(row).Date);

    protected override void Check(T row, Cells cells)
    {
        if (When(row) is (var date, { } hour))
        {
            cells.RequireHour(date, hour, Hour);
        }
    }

    protected override IQueryable<T> Candidates(IQueryable<T> stored, IReadOnlyList<T> rows)
    {
        var days = rows.Select(row => When(row).Date).Distinct().ToList();
        return stored.Where(row => days.Contains(EF.Property<LocalDate>(row, nameof(Date))));
    }

    protected override IQueryable<T> Listed(IQueryable<T> stored, Filter filter)
    {
        var day = filter.Date
            ?? filter.Month?.FirstDay()
            ?? stored.Max(row => (LocalDate?)EF.Property<LocalDate>(row, nameof(Date)));
        var first = ListedBy == Filters.Month ? day?.ToYearMonth().FirstDay() : day;
        var last = ListedBy == Filters.Month ? day?.ToYearMonth().LastDay() : day;
        return stored.Where(row =>
            EF.Property<LocalDate>(row, nameof(Date)) >= first && EF.Property<LocalDate>(row, nameof(Date)) <= last
        );
    }
}
