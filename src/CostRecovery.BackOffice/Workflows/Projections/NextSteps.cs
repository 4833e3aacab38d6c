using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Outlook;

/// <summary>What a step would give on today's records, or why it would give nothing.</summary>
public sealed record Preview<T>(T? Result, string? Obstacle)
    where T : class;

public sealed record NextInvoices(
    YearMonth Month,
    LocalDate Date,
    IReadOnlyList<Invoice> Invoices,
    IReadOnlyList<string> Warnings
);

/// <summary>A trust's next rate, invoices and payment run, worked out by the steps' own code. Nothing is stored.</summary>
public sealed record NextSteps(Preview<RateNotice> Rate, Preview<NextInvoices> Billing, PaymentRun Run)
{
    /// <summary>Null until the trust has a forecast.</summary>
    public static NextSteps? Of(Office office, Book book) =>
        office.Books.Read(db =>
        {
            var (calendar, day) = (office.CalendarIn(db), db.WorkingDay(office));
            if (db.AgendaOf(book, calendar) is not { } agenda)
            {
                return null;
            }

            try
            {
                return new NextSteps(
                    NextRate(db, book, agenda, calendar, day),
                    NextBilling(db, book, agenda, calendar, day),
                    PaymentRules.Prepare(
                        book,
                        "",
                        day.ToYearMonth(),
                        day,
                        "",
                        db.Position(book, day),
                        db.OwedClaims(book, day)
                    )
                );
            }
            catch (OverflowException)
            {
                throw new RefusedException(
                    $"The next {book.Code()} step comes to an amount too large to store. Check the forecast and the demand."
                );
            }
        });

    private static Preview<RateNotice> NextRate(
        BooksContext db,
        Book book,
        TrustAgenda agenda,
        PaymentsCalendar calendar,
        LocalDate day
    )
    {
        if (agenda.LastMonth is not null)
        {
            return new(null, "The trust is winding up, so it publishes no more rates.");
        }

        if (
            agenda.Forecast.Months.FirstOrDefault(each => !agenda.IsDone(StepKind.RateNotice, each.Month))
            is not { Month: var month }
        )
        {
            return new(
                null,
                $"The forecast ends with {agenda.Forecast.Last.InWords()}, so the last rate stays in force until it is extended."
            );
        }

        var date = LocalDate.Max(day, calendar.RateNoticeDate(month));
        return agenda.KeptRate(month, date) is var (kept, why)
                ? new(null, $"For {month.InWords()}, {kept} $/MWh stays in force: {why}.")
            : agenda.OpenThrough(date).First(step => step.Kind == StepKind.RateNotice && step.Month == month).WaitsFor
                is { } missing
                ? new(null, $"The rate for {month.InWords()} waits for {missing}.")
            : new(RateStep.Calculate(db, book, month, date, agenda), null);
    }

    private static Preview<NextInvoices> NextBilling(
        BooksContext db,
        Book book,
        TrustAgenda agenda,
        PaymentsCalendar calendar,
        LocalDate day
    )
    {
        // A month that waits holds up no later one, so the first that can be billed is shown.
        var unbilled = agenda.Forecast.First.Onwards().Where(month => !agenda.IsDone(StepKind.Billing, month));
        if (agenda.LastMonth is { } last)
        {
            var final = unbilled.First(month => month > last);
            var leftovers = BillingStep.Calculate(db, book, final, default, day, calendar);
            return leftovers.Count > 0
                ? new(new NextInvoices(final, day, leftovers, []), null)
                : new(null, $"The trust is winding up after {last.InWords()}, and no correction or adjustment waits.");
        }

        foreach (var month in unbilled.TakeWhile(month => month.FirstDay() <= day))
        {
            if (agenda.RateFor(month) is { } rate && db.DemandIn(month).Any())
            {
                var date = LocalDate.Max(day, calendar.InvoiceDate(month));
                var invoices = BillingStep.Calculate(db, book, month, rate, date, calendar);
                return new(new NextInvoices(month, date, invoices, [.. db.AdjustmentWarnings(book, invoices)]), null);
            }
        }

        var next = unbilled.First();
        return new(
            null,
            $"{next.InWords()} is next, on {calendar.InvoiceDate(next).InWords()}. It needs {(db.DemandIn(next).Any() ? "its rate" : "its demand")}."
        );
    }
}
