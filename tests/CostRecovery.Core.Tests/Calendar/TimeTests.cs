namespace CostRecovery.Core.Tests;

public class TimeTests
{
    private const string Spring = "2001-04-01";
    private const string Autumn = "2001-10-28";
    private const string OrdinarySunday = "2001-07-01";

    [Theory]
    [InlineData(OrdinarySunday, 0, false)]
    [InlineData(OrdinarySunday, 1, true)]
    [InlineData(OrdinarySunday, 3, true)]
    [InlineData(OrdinarySunday, 24, true)]
    [InlineData(OrdinarySunday, 25, false)]
    [InlineData(Spring, 3, false)]
    [InlineData(Autumn, 25, true)]
    [InlineData(Autumn, 26, false)]
    public void The_spring_day_has_no_hour_3_and_only_the_autumn_day_has_an_hour_25(
        string day,
        int hour,
        bool exists
    ) => Assert.Equal(exists, Day(day).HasHour(hour));

    [Fact]
    public void Hour_25_passes_between_hours_2_and_3()
    {
        var hours = TradeHour.Of(Day(Autumn)).Select(hour => hour.Hour).ToList();

        Assert.Equal([1, 2, 25, .. Enumerable.Range(3, 22)], hours);
        Assert.Equal(hours, Enumerable.Range(1, 25).OrderBy(TradeHour.Order));
    }

    [Theory]
    [InlineData(OrdinarySunday, 1, "2001-07-01T00:00-07:00")]
    [InlineData(OrdinarySunday, 24, "2001-07-01T23:00-07:00")]
    [InlineData(Spring, 2, "2001-04-01T01:00-08:00")]
    [InlineData(Spring, 4, "2001-04-01T03:00-07:00")]
    [InlineData(Autumn, 2, "2001-10-28T01:00-07:00")]
    [InlineData(Autumn, 25, "2001-10-28T01:00-08:00")]
    [InlineData(Autumn, 3, "2001-10-28T02:00-08:00")]
    public void An_hour_starts_when_those_before_it_have_passed(string day, int hour, string start) =>
        Assert.Equal(start, new TradeHour(Day(day), hour).Start.Iso());

    [Fact]
    public void The_date_changes_at_Pacific_midnight()
    {
        Assert.Equal(Day("2001-06-30"), Instant.FromUtc(2001, 7, 1, 6, 59).PacificDate());
        Assert.Equal(Day("2001-07-01"), Instant.FromUtc(2001, 7, 1, 7, 0).PacificDate());
    }

    [Fact]
    public void Seconds_are_shown_where_there_are_any() =>
        Assert.Equal("2001-07-01T00:00:30-07:00", Instant.FromUtc(2001, 7, 1, 7, 0, 30).Iso());

    [Theory]
    [InlineData(2001, "2001-02-03")]
    [InlineData(1, "0001-02-03")]
    [InlineData(0, "0000-02-03")]
    public void A_date_of_any_year_has_its_ISO_form(int year, string iso) =>
        Assert.Equal(iso, new LocalDate(year, 2, 3).Iso());

    [Fact]
    public void Dates_months_and_hours_are_also_written_in_words()
    {
        Assert.Equal("July 4, 2001", Day("2001-07-04").InWords());
        Assert.Equal("July 2001", Month("2001-07").InWords());
        Assert.Equal("2001-07-04 hour 9", $"{new TradeHour(Day("2001-07-04"), 9)}");
    }

    [Fact]
    public void A_month_has_its_first_and_last_day_and_those_that_follow_it()
    {
        Assert.Equal(Day("2004-02-01"), Month("2004-02").FirstDay());
        Assert.Equal(Day("2004-02-29"), Month("2004-02").LastDay());
        Assert.Equal([Month("2001-12"), Month("2002-01")], Month("2001-12").Onwards().Take(2));
    }
}
