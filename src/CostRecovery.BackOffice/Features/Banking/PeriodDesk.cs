using CostRecovery.BackOffice.Features.Banking;

namespace CostRecovery.BackOffice.Banking;

/// <summary>Reconciles a book's month, and closes it.</summary>
public sealed class PeriodDesk(Office office)
{
    public PeriodFile Open(Book book, YearMonth month) => office.Books.Read(db => db.Reconcile(office, book, month));

    /// <summary>The month after the last one closed, or else the first that has a statement.</summary>
    public YearMonth NextToClose(Book book) =>
        office.Books.Read(db =>
        {
            if (db.LastClosed(book) is { } lastClosed)
            {
                return lastClosed.PlusMonths(1);
            }

            var lastMonth = db.WorkingDay(office).ToYearMonth().PlusMonths(-1);
            return db.StatementMonths(book).FirstOrDefault(lastMonth);
        });

    public LocalDate? LastStatementDay(Book book) => office.Books.Read(db => db.LastStatementDay(book));

    /// <summary>Closes the month and all before it. Closing it again changes nothing.</summary>
    public string Close(Book book, YearMonth month, string user, LocalDate? today = null) =>
        office.Books.Write(user, change => Close(change, book, month, today));

    private string Close(Change change, Book book, YearMonth month, LocalDate? today)
    {
        var name = $"The {book.Code()} book's {month.InWords()}";
        var (reconciliation, earlier, _) = change.Db.Reconcile(office, book, month);
        if (earlier is not null)
        {
            return $"{name} was closed on {earlier.Date.Iso()} by {earlier.Author}.";
        }

        var day = change.PostingDay(office, book, today);
        if (day <= month.LastDay())
        {
            throw new RefusedException($"{name} cannot be closed. It is not over: the books stand on {day.Iso()}.");
        }

        if (reconciliation.Obstacles.Count > 0)
        {
            throw new RefusedException($"{name} cannot be closed. {string.Join(' ', reconciliation.Obstacles)}");
        }

        var round = change.Db.ClosedPeriods.Count(period => period.Book == book && period.Month == month);
        var close = new ClosedPeriod(book, month, day, reconciliation.Bank!.Value, reconciliation.Cash);
        change.Add(close with { Round = round });
        change.Log("close month", $"{book.Code()} {month.Iso()}");
        return $"The {book.Code()} book is closed through {month.InWords()}, with cash of {reconciliation.Cash}.";
    }
}
