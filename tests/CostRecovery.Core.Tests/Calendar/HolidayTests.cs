namespace CostRecovery.Core.Tests;

public class HolidayTests
{
    [Theory]
    [InlineData("July 4", "2001-07-04")]
    [InlineData("July 4", "2004-07-05")] // The 4th is a Sunday.
    [InlineData("July 4", "2009-07-03")] // The 4th is a Saturday.
    [InlineData("January 1", "2004-12-31")]
    [InlineData("December 31", "2001-01-01")]
    [InlineData("first Monday of September", "2001-09-03")]
    [InlineData("SECOND monday of october", "2001-10-08")]
    [InlineData("third Monday of January", "2001-01-15")]
    [InlineData("fourth Thursday of November", "2001-11-22")]
    [InlineData("last Thursday of November", "2001-11-29")]
    [InlineData("last Monday of May", "2001-05-28")]
    [InlineData("day after fourth Thursday of November", "2001-11-23")]
    [InlineData("2001-09-15", "2001-09-15")] // A single date stays on its Saturday.
    public void A_rule_is_observed_on_its_day_and_not_beside_it(string rule, string observed)
    {
        var holiday = Holiday.Parse(rule)!;

        Assert.True(holiday.IsObservedOn(Day(observed)));
        Assert.False(holiday.IsObservedOn(Day(observed).PlusDays(-1)));
        Assert.False(holiday.IsObservedOn(Day(observed).PlusDays(1)));
    }

    [Fact]
    public void A_single_date_does_not_come_round_again() =>
        Assert.False(Holiday.Parse("2001-09-14")!.IsObservedOn(Day("2002-09-14")));

    [Theory]
    [InlineData("")]
    [InlineData("July 32")]
    [InlineData("fifth Monday of May")]
    [InlineData("first Payday of May")]
    [InlineData("first Monday of Spring")]
    [InlineData("the first Monday of May")]
    public void Other_words_are_no_rule(string rule) => Assert.Null(Holiday.Parse(rule));

    [Fact]
    public void A_holiday_keeps_its_words()
    {
        var holiday = Holiday.Parse("July 4", "Independence Day")!;

        Assert.Equal("Independence Day", holiday.Name);
        Assert.Equal("July 4", holiday.Rule);
        Assert.Empty(Holiday.Parse("July 4")!.Name);
    }

    [Fact]
    public void A_name_is_known_by_its_letters_and_digits() =>
        Assert.Equal("NEWYEARSDAY2", Holiday.KeyOf("New Year's day 2"));
}
