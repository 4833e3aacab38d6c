namespace CostRecovery.Core.Tests;

public class CalendarTests
{
    /// <summary>The calendar of the shipped settings, which the application's tests hold to these figures.</summary>
    private static PaymentsCalendar Iso =>
        new(
            invoiceBusinessDays: 38,
            dueBusinessDays: 5,
            paymentRunBusinessDays: 1,
            rateNoticeDays: 10,
            [
                Holiday.Parse("January 1")!,
                Holiday.Parse("third Monday of January")!,
                Holiday.Parse("third Monday of February")!,
                Holiday.Parse("last Monday of May")!,
                Holiday.Parse("July 4")!,
                Holiday.Parse("first Monday of September", "LaborDay")!,
                Holiday.Parse("fourth Thursday of November")!,
                Holiday.Parse("day after fourth Thursday of November")!,
                Holiday.Parse("December 25")!,
            ]
        );

    // The dates of this test and the next two are those of the California ISO's market notices of 2001.
    [Theory]
    [InlineData("2001-03", "2001-05-23")]
    [InlineData("2001-04", "2001-06-22")]
    [InlineData("2001-05", "2001-07-25")]
    [InlineData("2001-06", "2001-08-23")]
    public void A_month_is_invoiced_on_the_published_date(string month, string invoiced) =>
        Assert.Equal(Day(invoiced), Iso.InvoiceDate(Month(month)));

    [Theory]
    [InlineData("2000-11", "2001-02-02")]
    [InlineData("2000-12", "2001-03-05")]
    [InlineData("2001-01", "2001-04-03")]
    [InlineData("2001-03", "2001-05-31")]
    [InlineData("2001-04", "2001-06-29")]
    [InlineData("2001-05", "2001-08-01")]
    public void A_months_invoice_is_due_on_the_published_date(string month, string due) =>
        Assert.Equal(Day(due), Iso.DueDate(Iso.InvoiceDate(Month(month))));

    [Theory]
    [InlineData("2001-05-04", 38, "2001-06-28")]
    [InlineData("2001-06-21", 38, "2001-08-15")]
    [InlineData("2000-11-30", 51, "2001-02-14")]
    [InlineData("2001-01-31", 51, "2001-04-13")]
    [InlineData("2001-02-28", 51, "2001-05-10")]
    [InlineData("2001-03-05", 51, "2001-05-15")]
    [InlineData("2001-04-30", 51, "2001-07-12")]
    [InlineData("2001-05-31", 51, "2001-08-13")]
    [InlineData("2001-06-30", 51, "2001-09-12")]
    public void Business_days_are_counted_as_the_ISO_counted_them(
        string tradeDay,
        int businessDays,
        string published
    ) => Assert.Equal(Day(published), Iso.AddBusinessDays(Day(tradeDay), businessDays));

    // Friday the 21st + 5 is Friday the 28th, and the next business day is Monday.
    [Fact]
    public void The_payment_run_is_on_the_business_day_after_the_due_date() =>
        Assert.Equal(Day("2001-10-01"), Iso.PaymentRunDate(invoiceDate: Day("2001-09-21")));

    [Fact]
    public void No_business_days_after_a_Saturday_is_that_Saturday() =>
        Assert.Equal(Day("2001-09-22"), Iso.AddBusinessDays(Day("2001-09-22"), 0));

    [Fact]
    public void A_rate_is_published_ten_calendar_days_before_its_month() =>
        Assert.Equal(Day("2001-07-22"), Iso.RateNoticeDate(Month("2001-08")));

    [Theory]
    [InlineData("2001-07-27", false)]
    [InlineData("2001-07-28", true)]
    public void Five_days_are_the_least_notice(string day, bool isTooLate) =>
        Assert.Equal(isTooLate, PaymentsCalendar.IsTooLateForNotice(Month("2001-08"), Day(day)));

    [Theory]
    [InlineData("2004-07-05", false)]
    [InlineData("2004-12-31", false)]
    [InlineData("2005-01-03", true)]
    [InlineData("2002-11-29", false)]
    [InlineData("2002-11-22", true)]
    public void Holidays_move_off_the_weekend(string day, bool isBusinessDay) =>
        Assert.Equal(isBusinessDay, Iso.IsBusinessDay(Day(day)));

    [Fact]
    public void A_change_without_a_rule_removes_the_holiday_of_that_name_and_no_other()
    {
        var changed = Iso.With([new HolidayChange("Labor day", Rule: null)]);

        Assert.True(changed.IsBusinessDay(Day("2001-09-03")));
        Assert.False(changed.IsBusinessDay(Day("2001-07-04")));
    }

    [Fact]
    public void A_change_with_a_rule_takes_the_holidays_place()
    {
        var changed = Iso.With([new HolidayChange("Labor Day", "2001-09-04")]);

        Assert.True(changed.IsBusinessDay(Day("2001-09-03")));
        Assert.False(changed.IsBusinessDay(Day("2001-09-04")));
    }

    [Fact]
    public void Without_changes_it_is_the_same_calendar()
    {
        var calendar = Iso;
        Assert.Same(calendar, calendar.With([]));
    }

    [Theory]
    [InlineData(0, 0, 0, 5, "invoiceBusinessDays")]
    [InlineData(1, -1, 0, 5, "dueBusinessDays")]
    [InlineData(1, 0, -1, 5, "paymentRunBusinessDays")]
    [InlineData(1, 0, 0, 4, "rateNoticeDays")]
    public void Each_offset_has_its_least(int invoice, int due, int run, int notice, string refused) =>
        Assert.Throws<ArgumentOutOfRangeException>(refused, () => new PaymentsCalendar(invoice, due, run, notice, []));
}
