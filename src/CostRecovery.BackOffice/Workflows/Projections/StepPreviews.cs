using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.BackOffice.Workflows.Projections;

/// <summary>Works out a trust's next steps as they would be done on today's records.</summary>
internal sealed class StepPreviews(
    BooksContext db,
    Book book,
    TrustAgenda agenda,
    PaymentsCalendar calendar,
    LocalDate day
)
{
    public Preview<RateNotice> Rate()
    {
        if (agenda.LastMonth is not null)
        {
            return NoRate("The trust is winding up, so it publishes no more rates.");
        }

        var unpublished = agenda.Forecast.Months.FirstOrDefault(each =>
            !agenda.IsDone(StepKind.RateNotice, each.Month)
        );
        if (unpublished is not { Month: var month })
        {
            var last = agenda.Forecast.Last.InWords();
            return NoRate($"The forecast ends with {last}, so the last rate stays in force until it is extended.");
        }

        var date = LocalDate.Max(day, calendar.RateNoticeDate(month));
        if (agenda.KeptRate(month, date) is var (kept, why))
        {
            return NoRate($"For {month.InWords()}, {kept} $/MWh stays in force: {why}.");
        }

        var step = agenda.OpenThrough(date).First(each => each.Kind == StepKind.RateNotice && each.Month == month);
        if (step.WaitsFor is { } missing)
        {
            return NoRate($"The rate for {month.InWords()} waits for {missing}.");
        }

        return new(RateStep.Calculate(db, book, month, date, agenda), Obstacle: null);
    }

    public Preview<NextInvoices> Billing()
    {
        var unbilled = agenda.Forecast.First.Onwards().Where(month => !agenda.IsDone(StepKind.Billing, month));
        if (agenda.LastMonth is { } last)
        {
            return Leftovers(last, unbilled.First(month => month > last));
        }

        // A month that waits holds up no later one, so the first that can be billed is shown.
        foreach (var month in unbilled.TakeWhile(month => month.FirstDay() <= day))
        {
            if (agenda.RateFor(month) is { } rate && db.DemandIn(month).Any())
            {
                var date = LocalDate.Max(day, calendar.InvoiceDate(month));
                var invoices = BillingStep.Calculate(db, book, month, rate, date, calendar);
                var warnings = db.AdjustmentWarnings(book, invoices);
                return new(new NextInvoices(month, date, invoices, [.. warnings]), Obstacle: null);
            }
        }

        var next = unbilled.First();
        var missing = db.DemandIn(next).Any() ? "its rate" : "its demand";
        return NoInvoices($"{next.InWords()} is next, on {calendar.InvoiceDate(next).InWords()}. It needs {missing}.");
    }

    public PaymentRun PaymentRun()
    {
        var position = db.Position(book, day);
        var owed = db.OwedClaims(book, day);
        return PaymentRules.Prepare(book, number: "", day.ToYearMonth(), day, preparedBy: "", position, owed);
    }

    private Preview<NextInvoices> Leftovers(YearMonth lastCharged, YearMonth month)
    {
        var invoices = BillingStep.Calculate(db, book, month, rate: default, day, calendar);
        if (invoices.Count == 0)
        {
            return NoInvoices(
                $"The trust is winding up after {lastCharged.InWords()}, and no correction or adjustment waits."
            );
        }

        return new(new NextInvoices(month, day, invoices, Warnings: []), Obstacle: null);
    }

    private static Preview<RateNotice> NoRate(string why) => new(Result: null, why);

    private static Preview<NextInvoices> NoInvoices(string why) => new(Result: null, why);
}
