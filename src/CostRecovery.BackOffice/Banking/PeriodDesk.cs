using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.BackOffice.Banking;

/// <param name="Close">The entry that closed this month, or a later one and so this too.</param>
public sealed record PeriodFile(Reconciliation Reconciliation, EntryRow? Close, bool HasEnded)
{
    public string Status => Close is not null ? "closed" : Reconciliation.Obstacles.Count == 0 ? "reconciled" : "open";

    public DocumentName? Document => Reconciliation.Bank is null ? null : new(DocumentKind.Reconciliation, Reconciliation.Book, Reconciliation.Month);

    public string AsText()
    {
        static string Part(string title, IReadOnlyList<string> columns, IEnumerable<string[]> rows, Func<int, bool> isNumber) =>
            rows.Select(row => new TextRow(row)).ToList() is { Count: > 0 } found ? $"\n{title}\n{TextTable.Draw(columns, found, isNumber, "  ")}" : "";
        static string Items(string title, IEnumerable<OpenItem> items) =>
            Part(title, ["item", "date", "amount", "detail"], items.Select(item => new[] { item.Name, item.Date.Iso(), $"{item.Amount}", item.Detail }), column => column == 2);

        var of = Reconciliation;
        IEnumerable<string[]> Proof(IEnumerable<(string Name, Money? Amount)> lines, string result, Money? total) => [.. lines.Select(line => new[] { $"   {line.Name}", $"{line.Amount}" }), [result, $"{total}"]];
        string[][] proofs = [.. Proof(of.ByBank, "1. Bank balance, adjusted", of.AdjustedBank), .. Proof([], "2. Cash in the ledger", of.Cash), .. Proof(of.ByParticipants, "3. Participants' balances", of.ParticipantsTotal)];
        return Part($"{BookTerms.Of(of.Book).AccountName}, {of.Month.InWords()}: {Status}", ["proof", "amount"], proofs, column => column == 1).TrimStart()
            + Items("In the ledger, not yet at the bank", of.OnlyInLedger) + Items("At the bank, not in the ledger", of.OnlyInBank) + Items("Held apart", of.Held)
            + Part("Participants", ["sc", "paid in", "paid out", "owes", "credit", "is owed"], of.Participants.Select(sc => new[] { sc.Sc, $"{sc.PaidIn}", $"{sc.PaidOut}", $"{sc.Owes}", $"{sc.Credit}", $"{sc.IsOwed}" }), column => column > 0);
    }
}

/// <summary>Reconciles a book's month, and closes it.</summary>
public sealed class PeriodDesk(Office office)
{
    public PeriodFile Open(Book book, YearMonth month) => office.Books.Read(db => Of(db, office, book, month));

    /// <summary>The month after the last one closed, or else the first that has a statement.</summary>
    public YearMonth NextToClose(Book book) => office.Books.Read(db => db.LastClosed(book)?.PlusMonths(1) ?? Months(db, book).DefaultIfEmpty(db.WorkingDay(office).ToYearMonth().PlusMonths(-1)).First());

    public LocalDate? LastStatementDay(Book book) => office.Books.Read(db => Standing(db, book).Max(statement => (LocalDate?)statement.Last));

    /// <summary>Closes the month and all before it, for good. Closing it again changes nothing.</summary>
    public string Close(Book book, YearMonth month, string user, LocalDate? today = null) => office.Books.Write(user, change =>
    {
        var period = Of(change.Db, office, book, month);
        if (period.Close is { } earlier)
        {
            return $"The {book.Code()} book's {month.InWords()} was closed on {earlier.Date.Iso()} by {earlier.Author}.";
        }

        var day = change.ActOn(office, book, today);
        if (day <= month.LastDay() || period.Reconciliation.Obstacles.Count > 0)
        {
            throw new RefusedException($"The {book.Code()} book's {month.InWords()} cannot be closed. "
                + (day <= month.LastDay() ? $"It is not over: the books stand on {day.Iso()}." : string.Join(' ', period.Reconciliation.Obstacles)));
        }

        change.Add(new ClosedPeriod(book, month, day, period.Reconciliation.Bank!.Value, period.Reconciliation.Cash));
        change.Log("close month", $"{book.Code()} {month.Iso()}");
        return $"The {book.Code()} book is closed through {month.InWords()}, with cash of {period.Reconciliation.Cash}.";
    });

    /// <summary>The months that the bank's statements reach into.</summary>
    internal static IEnumerable<YearMonth> Months(BooksContext db, Book book)
    {
        var statements = Standing(db, book);
        var (first, last) = (statements.Min(statement => (LocalDate?)statement.First), statements.Max(statement => (LocalDate?)statement.Last));
        var cutover = db.Openings.SingleOrDefault(opening => opening.Book == book)?.Date;
        return first?.ToYearMonth().Onwards().TakeWhile(month => month.FirstDay() <= last).Where(month => !(month.LastDay() <= cutover)) ?? [];
    }

    internal static PeriodFile Of(BooksContext db, Office office, Book book, YearMonth month)
    {
        var closed = db.ClosedPeriods.Where(period => period.Book == book).AsEnumerable().Where(period => period.Month >= month).MinBy(period => period.Month);
        var close = closed is null ? null : db.EntryOf(book, closed.ToEntry().Source);
        var (cash, end) = (db.CashBook(book, close?.Sequence ?? long.MaxValue), month.LastDay());
        var matches = db.Holdings().Where(match => match.Book != book && match.Date <= end).Concat(cash.Matches.Where(each => each.Posted <= end).Select(each => each.Match)).ToList();
        var held = Held.Among(matches).FindAll(each => each.IsOpen && (each.Match.Book == book || each.Match.Owner == book));
        return new PeriodFile(new Reconciliation(cash, month, db.Position(book, end), held, office.CalendarIn(db)), close, db.WorkingDay(office) > end);
    }

    private static IQueryable<BankStatement> Standing(BooksContext db, Book book)
    {
        var withdrawn = db.WithdrawnStatements();
        return db.Table<BankStatement>().Where(statement => statement.Book == book && !withdrawn.Contains(statement.Number));
    }
}
