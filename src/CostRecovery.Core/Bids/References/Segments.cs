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

    /// <summary>A segment includes its upper end. A level at or below pmin is in the first, and one above pmax in the last.</summary>
    public static int SegmentOf(this Resource unit, Quantity mw) => unit.SegmentOf(new Fine(mw));

    /// <summary>Hours 7 to 22, Monday to Saturday, except the six NERC holidays. They are not the payments calendar's.</summary>
    public static LoadPeriod Period(this TradeHour hour) =>
        hour.Hour is >= 7 and <= 22 && hour.Date.DayOfWeek != IsoDayOfWeek.Sunday && !IsNercHoliday(hour.Date)
            ? LoadPeriod.Peak
            : LoadPeriod.OffPeak;

    internal static int SegmentOf(this Resource unit, Fine mw)
    {
        var (above, width) = (mw.Units - new Fine(unit.Pmin).Units, (unit.Pmax - unit.Pmin).Millionths);
        return above <= 0 ? 1
            : width == 0 ? Count
            : (int)Math.Min(Count, (above + width - 1) / width);
    }

    internal static Fine UpperEnd(this Resource unit, int segment) =>
        new(new Fine(unit.Pmin).Units + segment * (unit.Pmax - unit.Pmin).Millionths);

    // A Sunday holiday moves to Monday, and a Saturday one stays.
    private static bool IsNercHoliday(LocalDate date) =>
        FixedHolidays.Any(holiday =>
            holiday.InYear(date.Year) == date
            || (date.DayOfWeek == IsoDayOfWeek.Monday && holiday.InYear(date.Year) == date.PlusDays(-1))
        )
        || date
            is { DayOfWeek: IsoDayOfWeek.Monday, Month: 5, Day: >= 25 }
                or { DayOfWeek: IsoDayOfWeek.Monday, Month: 9, Day: <= 7 }
                or { DayOfWeek: IsoDayOfWeek.Thursday, Month: 11, Day: >= 22 and <= 28 };
}

/// <summary>MW to seven decimals, in which a tenth of any range is exact.</summary>
internal readonly record struct Fine(long Units)
{
    public Fine(Quantity mw)
        : this(mw.Millionths * Segments.Count) { }

    public Fraction Exact => new(Units, Quantity.Scale * Segments.Count);

    public Quantity Rounded => new(Exact.RoundToUnits(6));
}
