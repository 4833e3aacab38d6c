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
            scope =>
                scope
                    .Db.AgendaLines(
                        scope.Office,
                        scope.Filter.Books,
                        scope.Filter.AsOf ?? scope.Db.LastWorkedDay() ?? scope.Day
                    )
                    .Where(step => scope.Filter.Has(step.Month)),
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
                scope =>
                {
                    var calendar = scope.Office.CalendarIn(scope.Db);
                    return (scope.Filter.Month ?? scope.Day.ToYearMonth())
                        .Onwards()
                        .Take(12)
                        .Select(month => (Month: month, Calendar: calendar, InvoiceDate: calendar.InvoiceDate(month)));
                },
                ("trade_month", r => r.Month),
                ("rate_notice", r => r.Calendar.RateNoticeDate(r.Month)),
                ("invoice_date", r => r.InvoiceDate),
                ("due_date", r => r.Calendar.DueDate(r.InvoiceDate)),
                ("payment_run", r => r.Calendar.PaymentRunDate(r.InvoiceDate))
            )
            .For(Who.AnyUser);
}
