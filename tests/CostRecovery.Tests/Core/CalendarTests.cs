using CostRecovery.App;

namespace CostRecovery.Tests.Core;

public class CalendarTests
{
    private static readonly PaymentsCalendar Shipped = Settings.Load([]).Calendar();

    // The dates are those of the California ISO's market notices of 2001.
    [Theory]
    [InlineData("2000-11-30", null, "2001-02-02", "2001-02-14")]
    [InlineData("2000-12-31", null, "2001-03-05", null)]
    [InlineData("2001-01-31", null, "2001-04-03", "2001-04-13")]
    [InlineData("2001-02-28", null, null, "2001-05-10")]
    [InlineData("2001-03-05", null, null, "2001-05-15")]
    [InlineData("2001-03-31", "2001-05-23", "2001-05-31", null)]
    [InlineData("2001-04-30", "2001-06-22", "2001-06-29", "2001-07-12")]
    [InlineData("2001-05-04", "2001-06-28", null, null)]
    [InlineData("2001-05-31", "2001-07-25", "2001-08-01", "2001-08-13")]
    [InlineData("2001-06-21", "2001-08-15", null, null)]
    [InlineData("2001-06-30", "2001-08-23", null, "2001-09-12")]
    public void The_shipped_calendar_gives_the_published_dates(
        string tradeDay,
        string? plus38,
        string? due,
        string? plus51
    )
    {
        var day = Day(tradeDay);
        var invoiced =
            day == day.ToYearMonth().LastDay()
                ? Shipped.InvoiceDate(day.ToYearMonth())
                : Shipped.AddBusinessDays(day, 38);
        Assert.Equal(
            (plus38, due, plus51),
            (
                plus38 is null ? null : invoiced.Iso(),
                due is null ? null : Shipped.DueDate(invoiced).Iso(),
                plus51 is null ? null : Shipped.AddBusinessDays(day, 51).Iso()
            )
        );
    }

    [Theory]
    [InlineData("2004-07-05", false)]
    [InlineData("2004-12-31", false)]
    [InlineData("2005-01-03", true)]
    [InlineData("2002-11-29", false)]
    [InlineData("2002-11-22", true)]
    public void Holidays_move_off_the_weekend(string day, bool isBusinessDay) =>
        Assert.Equal(isBusinessDay, Shipped.IsBusinessDay(Day(day)));

    [Fact]
    public void Offsets_and_holidays_are_settings()
    {
        var changed = Settings
            .Load([
                new("Calendar:InvoiceBusinessDays", "2"),
                new("Calendar:Holidays:LaborDay", ""),
                new("Calendar:Holidays:Extra", "2001-09-04"),
            ])
            .Calendar();
        Assert.Equal(Day("2001-09-05"), changed.InvoiceDate(new YearMonth(2001, 8)));
    }

    [Theory]
    [InlineData("2001-06-20", false)]
    [InlineData("2001-06-21", true)]
    [InlineData("2002-12-31", true)]
    [InlineData("2003-01-01", false)]
    public void Trust_charges_run_from_the_edition_until_an_order_ends_them(string day, bool levied) =>
        Assert.Equal(
            levied,
            new Tariff([new TariffOrder(Day("2003-01-01"), "trust_charges", Quantity.Zero)]).LeviesTrustChargesOn(
                Day(day)
            )
        );
}
