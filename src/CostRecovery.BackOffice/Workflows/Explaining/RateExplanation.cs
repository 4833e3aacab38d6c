using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Rates;

namespace CostRecovery.BackOffice.Workflows.Explaining;

/// <summary>A month's rate, with the notices that it replaced and any right rate. All of it is public.</summary>
internal static class RateExplanation
{
    public static Explanation Of(BooksContext db, Office office, Book book, YearMonth month)
    {
        var title = $"{Trust.Of(book).ChargeName}: rate for {month.Iso()}";
        if (db.PostedRateOf(book, month) is { } posted)
        {
            return WithCorrection(OfNotices(title, posted), posted.Correction);
        }

        var agenda = db.AgendaOf(book, office.CalendarIn(db));
        if (agenda?.RateFor(month) is not { } rate)
        {
            throw new NotFoundException(
                $"The {book.Code()} trust has no rate for {month.Iso()}. The rates report lists those published."
            );
        }

        var step = agenda.Done.FirstOrDefault(each => each.Kind == StepKind.RateNotice && each.Month == month);
        var why = step?.Outcome
            ?? $"the forecast ends with {agenda.Forecast.Last.Iso()}, so the rate before stays in force";
        var kept = new Explanation(title, [("Rate", $"{rate} $/MWh"), ("No notice", why)], []);
        return WithCorrection(kept, db.RevisionsOf(book).CorrectionOf(month, rate));
    }

    private static Explanation OfNotices(string title, PostedRate posted)
    {
        var inForce = posted.InForce;
        var replaced = posted.Replaced.Select(each => each.Notice).Reverse().ToList();
        return new Explanation(
            title,
            [
                ("Rate", $"{inForce.Rate} $/MWh"),
                ("Published", inForce.Published.Iso()),
                .. replaced.Select(each => ("Replaced rate", $"{each.Rate} $/MWh")),
            ],
            [
                ("Workings", inForce.Workings),
                .. replaced.Select(each =>
                    ($"Replaced: the notice of {each.Published.Iso()}, at {each.Rate}", each.Workings)
                ),
            ]
        );
    }

    private static Explanation WithCorrection(Explanation inForce, RevisedRate? right)
    {
        if (right is null)
        {
            return inForce;
        }

        var title = $"The right rate, by {right.Number}: the difference is credited or debited";
        return inForce with
        {
            Facts = [.. inForce.Facts, ("Right rate", $"{right.Rate} $/MWh"), ("Corrected", right.Date.Iso())],
            Parts = [.. inForce.Parts, (title, right.Workings)],
        };
    }
}
