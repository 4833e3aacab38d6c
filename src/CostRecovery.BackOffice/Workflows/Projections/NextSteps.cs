using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Exceptions;
using CostRecovery.BackOffice.Workflows.Exceptions;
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
    /// <summary>What moves the rate from the one before it.</summary>
    public ReportTable? RateComparison { get; init; }

    /// <summary>Each SC's demand and charge beside the month before.</summary>
    public ReportTable? DemandComparison { get; init; }

    /// <summary>Those of the rate and the invoices that are shown.</summary>
    public IReadOnlyList<QuestionedStep> Exceptions { get; init; } = [];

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
            var next = new NextSteps(previews.Rate(), previews.Billing(), previews.PaymentRun());
            var checks = new StepChecks(db, office, book, agenda, db.WorkingDay(office), office.DemandSums);
            var notice = next.Rate.Result;
            var billing = next.Billing.Result;
            var ofBilling = billing is null ? [] : checks.Billing.Of(billing.Month);
            return next with
            {
                RateComparison = notice is null ? null : Comparisons.RateTable(db, notice),
                DemandComparison = billing is null
                    ? null
                    : Comparisons.DemandTable(book, agenda, checks.Billing, billing.Month),
                Exceptions = QuestionedStep.Group([.. checks.OfNotice(notice), .. ofBilling]),
            };
        }
        catch (OverflowException)
        {
            throw new RefusedException(
                $"The next {book.Code()} step comes to an amount too large to store. Check the forecast and the demand."
            );
        }
    }
}
