using System.Globalization;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>The ledger as a plain-text journal that hledger and ledger read.</summary>
public sealed class JournalExport(Office office)
{
    public void Write(TextWriter output, Filter filter) =>
        office.Books.Read(db =>
        {
            foreach (var book in filter.Books)
            {
                WriteBook(db, output, book);
            }
        });

    /// <summary>One month's entries, after the balances that it began with.</summary>
    internal static void WriteMonth(BooksContext db, TextWriter output, IEnumerable<Book> books, YearMonth month)
    {
        foreach (var book in books)
        {
            WriteBroughtForward(db, output, book, month.FirstDay());
            foreach (var entry in Entries(db, book).Where(each => each.Entry.Date.ToYearMonth() == month))
            {
                WriteEntry(output, entry);
            }
        }
    }

    private static void WriteBook(BooksContext db, TextWriter output, Book book)
    {
        if (db.Head(book) is { Length: > 0 } head)
        {
            output.Write($"; The {book.Code()} book. Chain head {head}\n\n");
        }

        foreach (var entry in Entries(db, book))
        {
            WriteEntry(output, entry);
        }
    }

    private static IEnumerable<ChainedEntry> Entries(BooksContext db, Book book) =>
        db.Chain(book).SelectMany(page => page).Select(row => row.Entry.With(row.Postings));

    private static void WriteBroughtForward(BooksContext db, TextWriter output, Book book, LocalDate day)
    {
        var balances = db.Position(book, day.PlusDays(-1))
            .Balances.Select(balance => new Posting(balance.Key, balance.Value))
            .Where(balance => balance.Amount != Money.Zero)
            .OrderBy(balance => balance.Account.Name, StringComparer.Ordinal)
            .ToList();
        if (balances.Count > 0)
        {
            output.Write($"{day.Iso()} Brought forward\n");
        }

        WritePostings(output, book, balances);
    }

    private static void WriteEntry(TextWriter output, ChainedEntry chained)
    {
        var entry = chained.Entry;
        var code = $"{entry.Book.Code()}-{chained.Sequence}";
        var title = $"{entry.Date.Iso()} ({code}) {Escaping.Sentence(entry.Description)}";
        if (entry.Postings.Count == 0)
        {
            output.Write($"; {title}\n\n");
            return;
        }

        output.Write($"{title}\n");
        output.Write($"    ; source: {entry.Source.Kind.Code()}/{Escaping.Name(entry.Source.Id)}\n");
        output.Write($"    ; recorded: {chained.Recorded.Iso()} by {Escaping.Name(chained.Author)}\n");
        output.Write($"    ; hash: {chained.Hash}\n");
        WritePostings(output, entry.Book, entry.Postings);
    }

    private static void WritePostings(TextWriter output, Book book, IEnumerable<Posting> postings)
    {
        foreach (var (account, amount) in postings)
        {
            var escaped = account with { Party = Escaping.Name(account.Party) };
            var name = $"{book.Code()}:{escaped.Name}";
            var dollars = amount.ToDecimal().ToString("F2", CultureInfo.InvariantCulture);
            output.Write($"    {name, -44}  {dollars, 16} USD\n");
        }

        output.Write('\n');
    }
}
