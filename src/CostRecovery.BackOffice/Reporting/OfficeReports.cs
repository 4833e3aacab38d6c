using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Agenda;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>The calendar and the tariff.</summary>
internal static class OfficeReports
{
    public static IEnumerable<Report> All =>
        [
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
            ),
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
                            .Select(month =>
                                (Month: month, Calendar: calendar, InvoiceDate: calendar.InvoiceDate(month))
                            );
                    },
                    ("trade_month", r => r.Month),
                    ("rate_notice", r => r.Calendar.RateNoticeDate(r.Month)),
                    ("invoice_date", r => r.InvoiceDate),
                    ("due_date", r => r.Calendar.DueDate(r.InvoiceDate)),
                    ("payment_run", r => r.Calendar.PaymentRunDate(r.InvoiceDate))
                )
                .For(Who.AnyUser),
            Of(
                    "holidays",
                    "The days that are not business days, from the settings and the holidays table",
                    Filters.None,
                    scope =>
                    {
                        var year = new DateInterval(scope.Day, scope.Day.PlusYears(1));
                        return scope
                            .Office.CalendarIn(scope.Db)
                            .Holidays.Select(holiday =>
                                (
                                    Holiday: holiday,
                                    Next: year.Where(holiday.IsObservedOn).Cast<LocalDate?>().FirstOrDefault()
                                )
                            )
                            .OrderBy(r => r.Next);
                    },
                    r => new RowTopic("holidays", new Dictionary<string, string> { ["name"] = r.Holiday.Name }),
                    (Naming("name"), r => r.Holiday.Name),
                    ("rule", r => r.Holiday.Rule),
                    ("next", r => r.Next)
                )
                .For(Who.AnyUser),
            Of(
                    "tariff",
                    "The dated tariff parameters, as the editions and any orders set them",
                    Filters.None,
                    scope =>
                    {
                        var tariff = new Tariff(scope.Db.TariffOrders);
                        return Parameter.All.SelectMany(parameter =>
                            tariff
                                .History(parameter)
                                .Select(value => (Parameter: parameter, value.From, value.Value, value.ByOrder))
                        );
                    },
                    ("parameter", r => r.Parameter.Name),
                    ("effective", r => r.From == LocalDate.MinIsoValue ? null : (LocalDate?)r.From),
                    ("value", r => decimal.Round(r.Value.ToDecimal(), r.Parameter.Decimals)),
                    ("unit", r => r.Parameter.Unit),
                    ("set_by", r => r.ByOrder ? "order" : "edition"),
                    ("section", r => r.Parameter.Section)
                )
                .For(Who.AnyUser),
        ];
}
