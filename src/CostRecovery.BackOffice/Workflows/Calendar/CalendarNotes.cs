using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Corrections;
using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>What a clerk should know about a book, beyond its steps.</summary>
internal static class CalendarNotes
{
    public static IEnumerable<string> BookNotes(this BooksContext db, Office office, Book book, LocalDate day)
    {
        if (book == Book.Market)
        {
            return WaitingCorrections(db);
        }

        var note = db.WindingUpAfter(book) is null
            ? ForecastNote(db, office, book, day)
            : WindUpNote(db, office, book, day);
        return note is null ? [] : [note];
    }

    private static IEnumerable<string> WaitingCorrections(BooksContext db)
    {
        var history = new MarketHistory(db);
        foreach (var month in history.Billed.Order())
        {
            if (history.HeldFor(month) is { } missing)
            {
                yield return $"The correction of the market's {month.Iso()} waits for {missing}.";
            }
        }
    }

    private static string? WindUpNote(BooksContext db, Office office, Book book, LocalDate day)
    {
        var windUp = new WindUpCorrections(db, office, day);
        var obstacles = windUp.Obstacles(book);
        if (obstacles.Count == 0 && windUp.HasEndedEmpty(book))
        {
            return null;
        }

        var stillToDo = string.Join("; ", obstacles.Append("return its surplus"));
        return $"The {book.Code()} trust is winding up. It must still {stillToDo}.";
    }

    private static string? ForecastNote(BooksContext db, Office office, Book book, LocalDate day)
    {
        var forecast = db.AgendaOf(book, office.CalendarIn(db))?.Forecast;
        if (forecast is null)
        {
            var runsMarketAlone = !db.Forecasts.Any() && db.MarketMonths().Count > 0;
            return runsMarketAlone ? null : $"The {book.Code()} trust has no forecast, so it has not begun.";
        }

        if (!forecast.EndsSoonAfter(day))
        {
            return null;
        }

        return $"The {book.Code()} trust's forecast ends with {forecast.Last.Iso()}. "
            + "Later months keep the last rate until it is extended.";
    }
}
