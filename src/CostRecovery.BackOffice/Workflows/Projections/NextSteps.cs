using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Workflows.Projections;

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

/// <summary>A trust's next rate, invoices and payment run, by the steps' own code. Nothing is stored.</summary>
public sealed record NextSteps(Preview<RateNotice> Rate, Preview<NextInvoices> Billing, PaymentRun Run)
{
    /// <summary>Null until the trust has a forecast.</summary>
    public static NextSteps? Of(Office office, Book book) => office.Books.Read(db => Of(db, office, book));

    private static NextSteps? Of(BooksContext db, Office office, Book book)
    {
        var calendar = office.CalendarIn(db);
        if (db.AgendaOf(book, calendar) is not { } agenda)
        {
            return null;
        }

        try
        {
            var previews = new StepPreviews(db, book, agenda, calendar, db.WorkingDay(office));
            return new NextSteps(previews.Rate(), previews.Billing(), previews.PaymentRun());
        }
        catch (OverflowException)
        {
            throw new RefusedException(
                $"The next {book.Code()} step comes to an amount too large to store. Check the forecast and the demand."
            );
        }
    }
}
