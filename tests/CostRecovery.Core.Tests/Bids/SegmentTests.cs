using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

public class SegmentTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(50, 1)]
    [InlineData(70, 1)]
    [InlineData(70.000001, 2)]
    [InlineData(230, 9)]
    [InlineData(250, 10)]
    [InlineData(300, 10)]
    public void A_segment_is_a_tenth_of_the_range_and_includes_its_upper_end(decimal mw, int segment)
    {
        var unit = Generator("G") with { Pmin = Many(50), Pmax = Many(250) };
        Assert.Equal(segment, unit.SegmentOf(Many(mw)));
    }

    [Theory]
    [InlineData(100, 1)]
    [InlineData(100.000001, 10)]
    public void A_unit_with_no_range_has_only_a_first_and_a_last(decimal mw, int segment) =>
        Assert.Equal(segment, (Generator("G") with { Pmin = Many(100) }).SegmentOf(Many(mw)));

    [Theory]
    [InlineData(6, LoadPeriod.OffPeak)]
    [InlineData(7, LoadPeriod.Peak)]
    [InlineData(22, LoadPeriod.Peak)]
    [InlineData(23, LoadPeriod.OffPeak)]
    public void Peak_is_hours_7_to_22(int hour, LoadPeriod period) =>
        Assert.Equal(period, new TradeHour(Day(FirstOfOctober2002), hour).Period());

    [Theory]
    [InlineData("2002-11-03")] // A Sunday.
    [InlineData("2003-01-01")]
    [InlineData("2009-05-25")] // The earliest Memorial Day.
    [InlineData("2004-05-31")]
    [InlineData("2003-07-04")]
    [InlineData("2003-09-01")]
    [InlineData("2009-09-07")] // The latest Labor Day.
    [InlineData("2007-11-22")] // The earliest Thanksgiving.
    [InlineData("2002-11-28")]
    [InlineData("2002-12-25")]
    [InlineData("2004-07-05")] // The Monday after a Sunday holiday.
    [InlineData("2004-12-25")] // A Saturday holiday stays.
    public void Sundays_and_the_six_NERC_holidays_are_off_peak_all_day(string date) =>
        Assert.Equal(LoadPeriod.OffPeak, new TradeHour(Day(date), 12).Period());

    [Theory]
    [InlineData("2002-11-02")] // A Saturday.
    [InlineData("2004-05-24")] // The Monday before Memorial Day.
    [InlineData("2003-09-08")] // The Monday after Labor Day.
    [InlineData("2002-11-21")] // The Thursdays before and after Thanksgiving.
    [InlineData("2007-11-29")]
    [InlineData("2002-11-29")] // The day after it.
    [InlineData("2002-12-26")]
    [InlineData("2004-12-24")] // The Friday before a Saturday holiday.
    [InlineData("2006-07-03")] // The Monday before a Tuesday holiday.
    public void The_days_beside_them_are_not(string date) =>
        Assert.Equal(LoadPeriod.Peak, new TradeHour(Day(date), 12).Period());
}
