using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Banking;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Banking;

/// <summary>Reconciles a book's month, and closes it.</summary>
public sealed class PeriodDesk(Office office)
{
    public PeriodFile Open(Book book, YearMonth month) => office.Books.Read(db => Of(db, office, book, month));

    /// <summary>The month after the last one closed, or else the first that has a statement.</summary>
    public YearMonth NextToClose(Book book) =>
        office.Books.Read(db =>
            db.LastClosed(book)?.PlusMonths(1)
            ?? Months(db, book).DefaultIfEmpty(db.WorkingDay(office).ToYearMonth().PlusMonths(-1)).First()
        );

    public LocalDate? LastStatementDay(Book book) =>
        office.Books.Read(db => Standing(db, book).Max(statement => (LocalDate?)statement.Last));

    /// <summary>Closes the month and all before it, for good. Closing it again changes nothing.</summary>
    public string Close(Book book, YearMonth month, string user, LocalDate? today = null) =>
        office.Books.Write(user, change =>
        {
            var period = Of(change.Db, office, book, month);
            if (period.Close is { } earlier)
            {
                return $"The {book.Code()} book's {month.InWords()} was closed on {earlier.Date.Iso()} by {earlier.Author}.";
            }

            var day = change.ActOn(office, book, today);
            if (day <= month.LastDay() || period.Reconciliation.Obstacles.Count > 0)
            {
                throw new RefusedException(
                    $"The {book.Code()} book's {month.InWords()} cannot be closed. "
                        + (
                            day <= month.LastDay()
                                ? $"It is not over: the books stand on {day.Iso()}."
                                : string.Join(' ', period.Reconciliation.Obstacles)
                        )
                );
            }

            change.Add(
                new ClosedPeriod(book, month, day, period.Reconciliation.Bank!.Value, period.Reconciliation.Cash)
            );
            change.Log("close month", $"{book.Code()} {month.Iso()}");
            return $"The {book.Code()} book is closed through {month.InWords()}, with cash of {period.Reconciliation.Cash}.";
        });

    /// <summary>The months that the bank's statements reach into.</summary>
    internal static IEnumerable<YearMonth> Months(BooksContext db, Book book)
    {
        var statements = Standing(db, book);
        var (first, last) = (
            statements.Min(statement => (LocalDate?)statement.First),
            statements.Max(statement => (LocalDate?)statement.Last)
        );
        var cutover = db.Openings.SingleOrDefault(opening => opening.Book == book)?.Date;
        return first
            ?.ToYearMonth()
            .Onwards()
            .TakeWhile(month => month.FirstDay() <= last)
            .Where(month => !(month.LastDay() <= cutover))
            ?? [];
    }

    internal static PeriodFile Of(BooksContext db, Office office, Book book, YearMonth month)
    {
        var closed = db
            .ClosedPeriods.Where(period => period.Book == book)
            .AsEnumerable()
            .Where(period => period.Month >= month)
            .MinBy(period => period.Month);
        var close = closed is null ? null : db.EntryOf(book, closed.ToEntry().Source);
        var (cash, end) = (db.CashBook(book, close?.Sequence ?? long.MaxValue), month.LastDay());
        var matches = db.HoldingMatches()
            .Where(match => match.Book != book && match.Date <= end)
            .Concat(cash.Matches.Where(each => each.Posted <= end).Select(each => each.Match))
            .ToList();
        var held = Held.Among(matches)
            .FindAll(each => each.IsOpen && (each.Match.Book == book || each.Match.Owner == book));
        return new PeriodFile(
            new Reconciliation(cash, month, db.Position(book, end), held, office.CalendarIn(db)),
            close,
            db.WorkingDay(office) > end
        );
    }

    private static IQueryable<BankStatement> Standing(BooksContext db, Book book)
    {
        var withdrawn = db.WithdrawnStatements();
        return db.Table<BankStatement>()
            .Where(statement => statement.Book == book && !withdrawn.Contains(statement.Number));
    }
}
