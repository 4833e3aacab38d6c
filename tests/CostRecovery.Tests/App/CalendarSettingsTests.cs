using CostRecovery.App;

namespace CostRecovery.Tests.App;

/// <summary>The core's own tests show that these offsets and holidays give the dates that the ISO published.</summary>
public class CalendarSettingsTests
{
    [Fact]
    public void The_shipped_calendar_is_the_ISOs()
    {
        var shipped = Settings.Load([]).Controlled().Calendar();
        string[] holidays =
        [
            "January 1",
            "third Monday of January",
            "third Monday of February",
            "last Monday of May",
            "July 4",
            "first Monday of September",
            "fourth Thursday of November",
            "day after fourth Thursday of November",
            "December 25",
        ];

        Assert.Equivalent(holidays, shipped.Holidays.Select(holiday => holiday.Rule), strict: true);
        Assert.Equal(Day("2001-05-23"), shipped.InvoiceDate(new YearMonth(2001, 3)));
        Assert.Equal(Day("2001-05-31"), shipped.DueDate(Day("2001-05-23")));
    }

    [Fact]
    public void Offsets_and_holidays_are_settings()
    {
        var changed = Settings
            .Load([
                new("Calendar:InvoiceBusinessDays", "2"),
                new("Calendar:Holidays:LaborDay", ""),
                new("Calendar:Holidays:Extra", "2001-09-04"),
            ])
            .Controlled()
            .Calendar();
        Assert.Equal(Day("2001-09-05"), changed.InvoiceDate(new YearMonth(2001, 8)));
    }
}
