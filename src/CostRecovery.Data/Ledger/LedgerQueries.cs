using System.Globalization;
using CostRecovery.Data.Storage;

namespace CostRecovery.Data.Ledger;

public static class LedgerQueries
{
    /// <summary>The books that have postings.</summary>
    public static List<Book> BooksInUse(this BooksContext db) =>
        [.. Enum.GetValues<Book>().Where(book => db.Postings.Any(posting => posting.Book == book))];

    /// <summary>The balances from postings dated on or before a day, or from all of them.</summary>
    public static Position Position(this BooksContext db, Book book, LocalDate? asOf = null) =>
        db.Totals(book, asOf).Position;

    /// <summary>The same, and how many postings it sums.</summary>
    public static (Position Position, long Postings) Totals(this BooksContext db, Book book, LocalDate? asOf = null)
    {
        var totals = db
            .Postings.Where(posting => posting.Book == book && (asOf == null || posting.Date <= asOf))
            .GroupBy(
                posting => new { posting.Account, posting.Party },
                (account, postings) =>
                    new
                    {
                        account.Account,
                        account.Party,
                        Cents = postings.Sum(posting => posting.Cents),
                        Count = postings.LongCount(),
                    }
            )
            .ToList();
        var balances = totals.ToDictionary(
            total => new Account(total.Account, total.Party),
            total => new Money(total.Cents)
        );
        return (new Position(balances), totals.Sum(total => total.Count));
    }

    /// <summary>
    /// Journal rows that name no book. The gaps between the books' names are looked up, which spares a pass over the
    /// rows.
    /// </summary>
    public static long CountOutsideBooks(this BooksContext db)
    {
        var names = Codes.All<Book>().Order(StringComparer.Ordinal).Select(name => $"'{name}'").ToList();
        string[] gaps =
        [
            $"book < {names[0]}",
            .. names.Zip(names.Skip(1), (before, after) => $"book > {before} AND book < {after}"),
            $"book > {names[^1]}",
        ];
        var counts =
            from table in (Type[])[typeof(EntryRow), typeof(PostingRow)]
            from gap in gaps
            select $"(SELECT count(*) FROM {StoredTable.Of(db, table).Quoted} WHERE {gap})";
        using var total = db.Command($"SELECT {string.Join(" + ", counts)}");
        return Convert.ToInt64(total.ExecuteScalar(), CultureInfo.InvariantCulture);
    }

    /// <summary>The book's closes that no reopening has undone, oldest first.</summary>
    public static List<ClosedPeriod> StandingCloses(this BooksContext db, Book book)
    {
        var closes = db.ClosedPeriods.Where(closed => closed.Book == book).OrderBy(closed => closed.Month).ToList();
        if (closes.Count == 0)
        {
            return closes;
        }

        var reopened = db.Reopenings(book).Select(reopening => reopening.Subject).ToList();
        return closes.FindAll(close => close.Round >= reopened.Count(month => month == close.Month.Iso()));
    }

    /// <summary>The correcting entries that reopened a month, which is their subject.</summary>
    public static IQueryable<Mend> Reopenings(this BooksContext db, Book book) =>
        db.Table<Mend>().Where(correction => correction.Book == book && correction.Kind == MendKind.ReopenMonth);

    public static YearMonth? LastClosed(this BooksContext db, Book book) =>
        db.StandingCloses(book).LastOrDefault()?.Month;

    public static LocalDate FirstOpenDay(this BooksContext db, Book book) =>
        db.LastClosed(book)?.LastDay().PlusDays(1) ?? LocalDate.MinIsoValue;

    public static ChainHead Head(this BooksContext db, Book book)
    {
        var newestFirst = db.Entries.Where(entry => entry.Book == book).OrderByDescending(entry => entry.Sequence);
        var last = newestFirst.Select(entry => new { entry.Sequence, entry.Hash }).FirstOrDefault();
        return last is null ? ChainHead.Empty : new ChainHead(last.Sequence, last.Hash);
    }

    public static bool PassesThrough(this BooksContext db, Book book, ChainHead head) =>
        head == ChainHead.Empty
        || db.Entries.Any(entry => entry.Book == book && entry.Sequence == head.Length && entry.Hash == head.Hash);

    public static ChainedEntry Entry(this BooksContext db, Book book, long sequence)
    {
        var row = db.Entries.Single(entry => entry.Book == book && entry.Sequence == sequence);
        var postings = db.Postings.Where(posting => posting.Book == book && posting.Sequence == sequence);
        return row.With([.. postings.OrderBy(posting => posting.Line)]);
    }

    /// <summary>
    /// A book in chain order, a page at a time, each entry with its postings. An entry that cannot be read ends its
    /// page, and throws after it.
    /// </summary>
    public static IEnumerable<List<(EntryRow Entry, List<PostingRow> Postings)>> Chain(this BooksContext db, Book book)
    {
        var entries = db.Entries.Where(entry => entry.Book == book);
        var postings = db.Postings.Where(posting => posting.Book == book);
        foreach (var (first, last) in BulkReads.Pages(entries.Select(entry => entry.Sequence)))
        {
            var pageEntries = entries
                .Where(entry => entry.Sequence >= first && entry.Sequence <= last)
                .OrderBy(entry => entry.Sequence);
            var pagePostings = postings
                .Where(posting => posting.Sequence >= first && posting.Sequence <= last)
                .OrderBy(posting => posting.Sequence)
                .ThenBy(posting => posting.Line);
            var page = new ChainPage();
            page.Read(db, pageEntries, pagePostings);
            yield return page.Entries;
            if (page.Failure is not null)
            {
                throw page.Failure;
            }
        }
    }

    /// <summary>An account between two days, both included, by date and then in chain order.</summary>
    public static AccountActivity Activity(
        this BooksContext db,
        Book book,
        Account account,
        LocalDate first,
        LocalDate last
    )
    {
        var postings = db.Postings.Where(posting =>
            posting.Book == book && posting.Account == account.Kind && posting.Party == account.Party
        );
        var movements =
            from posting in postings
            join entry in db.Entries on new { posting.Book, posting.Sequence } equals new { entry.Book, entry.Sequence }
            where posting.Date >= first && posting.Date <= last
            orderby posting.Date, posting.Sequence, posting.Line
            select new Movement(
                posting.Date,
                posting.Sequence,
                new Source(entry.SourceKind, entry.SourceId),
                entry.Description,
                new Money(posting.Cents)
            );
        var openingCents = postings.Where(posting => posting.Date < first).Sum(posting => posting.Cents);
        return new AccountActivity(new Money(openingCents), [.. movements]);
    }
}
