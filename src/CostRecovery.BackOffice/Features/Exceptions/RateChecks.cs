using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Features.Exceptions;

/// <summary>Works out a trust's next rate, to question it before it is published.</summary>
internal sealed class RateChecks(BooksContext db, Book book, TrustAgenda agenda, HoldRegister holds)
{
    /// <summary>Later ones cannot be worked out yet, since each counts on the rates before it.</summary>
    public YearMonth? NextMonth =>
        agenda.LastMonth is not null
            ? null
            : agenda
                .Forecast.Months.Where(each => each.DemandMwh > Quantity.Zero)
                .FirstOrDefault(each => !agenda.IsDone(StepKind.RateNotice, each.Month))
                ?.Month;

    /// <summary>The next notice as it would be published on a day, or when due. Null if none would be.</summary>
    public RateNotice? Next(PaymentsCalendar calendar, LocalDate day)
    {
        if (NextMonth is not { } month)
        {
            return null;
        }

        var due = calendar.RateNoticeDate(month);
        var date = db.IsLive() ? LocalDate.Max(day, due) : due;
        return agenda.KeptRate(month, date) is null ? Calculate(month, date) : null;
    }

    public List<ExceptionStanding> Of(RateNotice? notice)
    {
        if (notice is null || agenda.RateBefore(notice.Month) is not { } before)
        {
            return [];
        }

        // Coming back from a rate that is known to be wrong is no jump.
        var correction = db.RevisionsOf(book).CorrectionOf(notice.Month.PlusMonths(-1), before);
        return RateExceptions.Jump(notice, correction?.Rate ?? before, holds.Thresholds) is { } jump
            ? [holds.StandingOf(jump)]
            : [];
    }

    /// <summary>A rate that is kept publishes nothing, so all that matters of it is whether a hold kept it.</summary>
    public List<ExceptionStanding> OfStep(YearMonth month, LocalDate date)
    {
        if (agenda.KeptRate(month, date) is null)
        {
            return Of(Calculate(month, date));
        }

        var mayHaveBeenHeld = holds.ControlsAreOn && !agenda.IsDone(StepKind.Billing, month);
        var exceptions = mayHaveBeenHeld ? Of(Calculate(month, date)) : [];
        return exceptions.FindAll(each => each.IsHeld);
    }

    private RateNotice? Calculate(YearMonth month, LocalDate date)
    {
        var billed = agenda.Done.Where(step => step.Kind == StepKind.Billing).Select(step => step.Month);
        var lacksInput = agenda.AwaitsOpeningRate(month) || agenda.Forecast.MissingFor(month, billed) is not null;
        return month != NextMonth || lacksInput ? null : RateStep.Calculate(db, book, month, date, agenda);
    }
}
