namespace CostRecovery.Core.Bids;

public enum LoadPeriod
{
    Peak,
    OffPeak,
}

/// <summary>How Appendix A 3.1.1.1 divides a unit's range and the week.</summary>
public static class Segments
{
    public const int Count = 10;

    private static readonly AnnualDate[] FixedHolidays = [new(1, 1), new(7, 4), new(12, 25)];

    /// <summary>
    /// A segment includes its upper end. A level at or below pmin is in the first, and one above pmax in the last.
    /// </summary>
    public static int SegmentOf(this Resource unit, Quantity mw) => unit.SegmentOf(new ExactMw(mw));

    /// <summary>
    /// Hours 7 to 22, Monday to Saturday, except the six NERC holidays. They are not the payments calendar's.
    /// </summary>
    public static LoadPeriod Period(this TradeHour hour) =>
        hour.Hour is >= 7 and <= 22 && hour.Date.DayOfWeek != IsoDayOfWeek.Sunday && !IsNercHoliday(hour.Date)
            ? LoadPeriod.Peak
            : LoadPeriod.OffPeak;

    internal static int SegmentOf(this Resource unit, ExactMw mw)
    {
        var abovePmin = (mw - new ExactMw(unit.Pmin)).TenMillionths;
        if (abovePmin <= 0)
        {
            return 1;
        }

        var width = SegmentWidth(unit);
        if (width == 0)
        {
            return Count;
        }

        var roundedUp = (abovePmin + width - 1) / width;
        return (int)Math.Min(Count, roundedUp);
    }

    internal static ExactMw UpperEnd(this Resource unit, int segment) =>
        new ExactMw(unit.Pmin) + new ExactMw(segment * SegmentWidth(unit));

    /// <summary>
    /// In ten-millionths of a MW, a tenth of the range is the same number as the range in millionths.
    /// </summary>
    private static long SegmentWidth(Resource unit) => (unit.Pmax - unit.Pmin).Millionths;

    private static bool IsNercHoliday(LocalDate date)
    {
        var isMemorialDay = date is { DayOfWeek: IsoDayOfWeek.Monday, Month: 5, Day: >= 25 };
        var isLaborDay = date is { DayOfWeek: IsoDayOfWeek.Monday, Month: 9, Day: <= 7 };
        var isThanksgiving = date is { DayOfWeek: IsoDayOfWeek.Thursday, Month: 11, Day: >= 22 and <= 28 };

        // A Sunday holiday moves to Monday, and a Saturday one stays.
        var isMovedFromSunday = date.DayOfWeek == IsoDayOfWeek.Monday && IsFixedHoliday(date.PlusDays(-1));
        return IsFixedHoliday(date) || isMovedFromSunday || isMemorialDay || isLaborDay || isThanksgiving;
    }

    private static bool IsFixedHoliday(LocalDate date) => FixedHolidays.Contains(new AnnualDate(date.Month, date.Day));
}
