using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Corrections;
using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>What a clerk should know about a book, beyond its steps.</summary>
internal static class CalendarNotes
{
    /// <summary>An office that runs the market alone is not told that its trusts have not begun.</summary>
    public static IEnumerable<string> BookNotes(this BooksContext db, Office office, Book book, LocalDate day)
    {
        if (book == Book.Market)
        {
            var history = new MarketHistory(db);
            return history
                .Billed.Order()
                .Where(month => history.HeldFor(month) is not null)
                .Select(month => $"The correction of the market's {month.Iso()} waits for {history.HeldFor(month)}.");
        }

        if (db.WindingUpAfter(book) is not null)
        {
            var left = new CorrectionPlanner(db, office, day)
                .WindUpObstacles(book)
                .Append("return its surplus")
                .ToList();
            return left.Count == 1 && db.Mends(book).HasEnded && db.Position(book).Cash == Money.Zero
                ? []
                : [$"The {book.Code()} trust is winding up. It must still {string.Join("; ", left)}."];
        }

        return db.AgendaOf(book, office.CalendarIn(db)) is not { } agenda
                ? (
                    db.Forecasts.Any() || db.MarketMonths().Count == 0
                        ? [$"The {book.Code()} trust has no forecast, so it has not begun."]
                        : []
                )
            : agenda.Forecast.EndsSoonAfter(day)
                ?
                [
                    $"The {book.Code()} forecast ends with {agenda.Forecast.Last.Iso()}. Later months keep the last rate until it is extended.",
                ]
            : [];
    }
}
