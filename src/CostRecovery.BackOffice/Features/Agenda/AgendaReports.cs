using CostRecovery.BackOffice.Agenda;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Agenda;

/// <summary>The calendar's steps and dates.</summary>
internal static class AgendaReports
{
    public static Report Agenda =>
        Of(
            "agenda",
            "Calendar steps: those done, those that wait and why, and the coming month's",
            Filters.Book | Filters.Month | Filters.AsOf,
            Steps,
            r => r.Result,
            ("date", r => r.Date),
            ("trust", r => r.Book),
            ("step", r => r.Kind.Code()),
            ("month", r => r.Month),
            ("status", r => r.Status.Code()),
            (Naming("detail"), r => r.Detail)
        );

    public static Report Calendar =>
        Of(
                "calendar",
                "The payments calendar for twelve trade months, from a chosen month or the books' own",
                Filters.Month,
                TwelveMonths,
                ("trade_month", r => r.Month),
                ("rate_notice", r => r.Calendar.RateNoticeDate(r.Month)),
                ("invoice_date", r => r.InvoiceDate),
                ("due_date", r => r.Calendar.DueDate(r.InvoiceDate)),
                ("payment_run", r => r.Calendar.PaymentRunDate(r.InvoiceDate))
            )
            .For(Who.AnyUser);

    private static IEnumerable<AgendaLine> Steps(ReportScope scope)
    {
        var day = scope.Filter.AsOf ?? scope.Db.LastWorkedDay() ?? scope.Day;
        var steps = scope.Db.AgendaLines(scope.Office, scope.Filter.Books, day);
        return steps.Where(step => scope.Filter.Has(step.Month));
    }

    private static IEnumerable<TradeMonth> TwelveMonths(ReportScope scope)
    {
        var calendar = scope.Office.CalendarIn(scope.Db);
        var first = scope.Filter.Month ?? scope.Day.ToYearMonth();
        return first.Onwards().Take(12).Select(month => new TradeMonth(month, calendar, calendar.InvoiceDate(month)));
    }

    private sealed record TradeMonth(YearMonth Month, PaymentsCalendar Calendar, LocalDate InvoiceDate);
}
