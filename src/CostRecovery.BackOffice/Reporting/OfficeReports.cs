using CostRecovery.BackOffice.Agenda;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>The calendar, the tariff and the inputs.</summary>
internal static class OfficeReports
{
    private const int AgendaDaysAhead = 31;

    public static IEnumerable<Report> All =>
    [
        Of("agenda", "Calendar steps: those done, those that wait and why, and the coming month's", Filters.Book | Filters.Month | Filters.AsOf,
            scope => scope.EachTrust(book => Steps(scope, book)).Where(step => scope.Filter.Has(step.Month)).OrderBy(step => step.Date).ThenBy(step => step.Kind).ThenBy(step => step.Month),
            ("date", r => r.Date), ("trust", r => r.Book), ("step", r => r.Kind.Code()), ("month", r => r.Month), ("status", r => r.Status), ("detail", r => r.Detail)),

        Of("calendar", "The payments calendar for twelve trade months, from --month or the books' own", Filters.Month,
            scope => (scope.Filter.Month ?? scope.Day.ToYearMonth()).Onwards().Take(12)
                .Select(month => (Month: month, scope.Office.Calendar, InvoiceDate: scope.Office.Calendar.InvoiceDate(month))),
            ("trade_month", r => r.Month), ("rate_notice", r => r.Calendar.RateNoticeDate(r.Month)), ("invoice_date", r => r.InvoiceDate),
            ("due_date", r => r.Calendar.DueDate(r.InvoiceDate)), ("payment_run", r => r.Calendar.PaymentRunDate(r.InvoiceDate))),

        Of("tariff", "The dated tariff parameters, as the editions and any orders set them", Filters.None,
            scope =>
            {
                var tariff = new Tariff(scope.Db.TariffOrders);
                return Parameter.All.SelectMany(parameter => tariff.History(parameter).Select(value => (Parameter: parameter, value.From, value.Value, value.ByOrder)));
            },
            ("parameter", r => r.Parameter.Name), ("effective", r => r.From == LocalDate.MinIsoValue ? null : (LocalDate?)r.From),
            ("value", r => decimal.Round(r.Value.ToDecimal(), r.Parameter.Decimals)), ("unit", r => r.Parameter.Unit),
            ("set_by", r => r.ByOrder ? "order" : "edition"), ("section", r => r.Parameter.Section)),

        Of("imports", "Every file taken in: who, when, and its hash", Filters.None,
            scope => scope.Db.Imports.OrderBy(import => import.Id),
            ("import", r => r.Id), ("recorded", r => r.Recorded.Iso()), ("user", r => r.Author), ("table", r => r.TableName), ("file", r => r.FileName),
            ("new", r => (long)r.Added), ("changed", r => (long)r.Changed), ("sha256", r => r.Sha256)),
    ];

    private static IEnumerable<AgendaLine> Steps(ReportScope scope, Book book)
    {
        if (scope.Db.AgendaOf(book, scope.Office.Calendar) is not { } agenda)
        {
            return [];
        }

        var day = scope.Filter.AsOf ?? scope.Db.LastWorkedDay() ?? scope.Day;
        var due = agenda.OpenThrough(day);
        var coming = agenda.OpenThrough(day.PlusDays(AgendaDaysAhead)).ExceptBy(due.Select(step => (step.Kind, step.Month)), step => (step.Kind, step.Month));
        AgendaLine Open(OpenStep step, string status) => new(book, step.Kind, step.Month, step.Date, status, step.WaitsFor is null ? "" : $"needs {step.WaitsFor}");
        return
        [
            .. agenda.Done.Select(step => new AgendaLine(book, step.Kind, step.Month, step.Date, "done", step.Outcome)),
            .. due.Select(step => Open(step, step.WaitsFor is null ? "due" : "waiting")),
            .. coming.Select(step => Open(step, "coming")),
        ];
    }

    private sealed record AgendaLine(Book Book, StepKind Kind, YearMonth Month, LocalDate Date, string Status, string Detail);
}
