using System.Globalization;

namespace CostRecovery.BackOffice.Reporting;

/// <summary>The ledger as a plain-text journal that hledger and ledger read.</summary>
public sealed class JournalExport(Office office)
{
    public void Write(TextWriter output, Filter filter) =>
        office.Books.Read(db =>
        {
            foreach (var book in Enum.GetValues<Book>().Where(filter.Has))
            {
                if (db.Head(book) is { Length: > 0 } head)
                {
                    output.Write($"; The {book.Code()} book. Chain head {head}\n\n");
                }

                foreach (var (row, postings) in db.Chain(book).SelectMany(page => page))
                {
                    Write(output, row.With(postings));
                }
            }
        });

    /// <summary>One month's entries, after the balances that it began with.</summary>
    internal static void WriteMonth(BooksContext db, TextWriter output, IEnumerable<Book> books, YearMonth month)
    {
        foreach (var book in books)
        {
            var before = db.Position(book, month.FirstDay().PlusDays(-1))
                .Balances.Where(balance => balance.Value != Money.Zero)
                .OrderBy(balance => balance.Key.Name, StringComparer.Ordinal)
                .ToList();
            output.Write(before.Count > 0 ? $"{month.FirstDay().Iso()} Brought forward\n" : "");
            Write(output, book, before.Select(balance => new Posting(balance.Key, balance.Value)));
            foreach (
                var (row, postings) in db.Chain(book)
                    .SelectMany(page => page)
                    .Where(each => each.Entry.Date.ToYearMonth() == month)
            )
            {
                Write(output, row.With(postings));
            }
        }
    }

    private static void Write(TextWriter output, ChainedEntry chained)
    {
        var entry = chained.Entry;
        var book = entry.Book.Code();
        var title = $"{entry.Date.Iso()} ({book}-{chained.Sequence}) {Escaping.Sentence(entry.Description)}";
        if (entry.Postings.Count == 0)
        {
            output.Write($"; {title}\n\n");
            return;
        }

        output.Write($"{title}\n");
        output.Write($"    ; source: {entry.Source.Kind.Code()}/{Escaping.Name(entry.Source.Id)}\n");
        output.Write($"    ; recorded: {chained.Recorded.Iso()} by {Escaping.Name(chained.Author)}\n");
        output.Write($"    ; hash: {chained.Hash}\n");
        Write(output, entry.Book, entry.Postings);
    }

    private static void Write(TextWriter output, Book book, IEnumerable<Posting> postings)
    {
        foreach (var (account, amount) in postings)
        {
            var name = $"{book.Code()}:{(account with { Party = Escaping.Name(account.Party) }).Name}";
            output.Write(
                string.Create(CultureInfo.InvariantCulture, $"    {name, -44}  {amount.ToDecimal(), 16:F2} USD\n")
            );
        }

        output.Write('\n');
    }
}
