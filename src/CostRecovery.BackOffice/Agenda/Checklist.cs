using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.BackOffice.Agenda;

/// <summary>The month at a glance: the calendar's steps around today, and the work that waits for people.</summary>
public sealed record Checklist(
    LocalDate Day, bool IsLive, IReadOnlyList<AgendaLine> Steps, int ClaimsToVerify, IReadOnlyList<PaymentRun> PendingRuns,
    int OverdueInvoices, int OpenDisputes, IReadOnlyList<string> Notes)
{
    public static Checklist Of(Office office) => office.Books.Read(db =>
    {
        var day = db.WorkingDay(office);
        var since = day.ToYearMonth().FirstDay();
        var books = Trust.Both.Select(trust => trust.Book).ToList();
        var open = books.SelectMany(db.JudgeOpen).ToList();
        var pending = books.SelectMany(book => db.WithLines(PaymentRuns.Pending(db, book))).ToList();
        return new Checklist(
            day,
            db.GoLive.Any(),
            [.. db.AgendaLines(office, books, day).Where(step => step.Status != StepStatus.Done || step.Date >= since)],
            open.Count(claim => claim.HeldFor is null),
            pending,
            db.OpenInvoices(new Filter()).Count(invoice => invoice.Open > Money.Zero && invoice.Invoice.DueDate < day),
            DisputeDesk.Histories(db, db.Disputes).Count(dispute => dispute.Stage != DisputeStage.Closed),
            [
                .. ClaimDesk.HeldNotes(open),
                .. pending.Select(run => PaymentRuns.WhyStale(db, run, day) is { } why ? $"{run.Number} cannot be paid as it stands: {why}. Doing the due steps prepares it again." : null).OfType<string>(),
                .. books.Select(book => AgendaQueries.ForecastNote(book, db.AgendaOf(book, office.CalendarIn(db)), day)).OfType<string>(),
            ]);
    });
}
