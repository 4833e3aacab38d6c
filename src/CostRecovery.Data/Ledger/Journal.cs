using System.Data.Common;
using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore.Storage;

namespace CostRecovery.Data.Ledger;

/// <summary>The one path by which entries reach a book.</summary>
public sealed class Journal
{
    private readonly BooksContext db;
    private readonly RowWriter rows;
    private readonly Anchors anchors;
    private readonly string author;
    private readonly Instant now;
    private readonly Dictionary<Book, ChainHead> heads = [];
    private readonly Dictionary<Book, LocalDate> firstOpenDays = [];
    private DbCommand? findBySource;

    internal Journal(BooksContext db, RowWriter rows, Anchors anchors, string author, Instant now)
    {
        this.db = db;
        this.rows = rows;
        this.anchors = anchors;
        this.author = author;
        this.now = now;
    }

    /// <summary>
    /// Appends the entry to its book's chain, on the first open day if its own is in a closed month.
    /// Posting it again changes nothing, and its source with other content is refused.
    /// </summary>
    /// <param name="isNew">Skips the search for its source. The database still refuses a second entry for one.</param>
    public void Post(JournalEntry entry, bool isNew = false)
    {
        if (!isNew && SequenceOf(entry) is { } sequence)
        {
            if (
                db.Entry(entry.Book, sequence).Entry is var stored
                && !stored.HasContentOf(entry.NotBefore(stored.Date))
            )
            {
                throw new RefusedException(
                    $"Entry {sequence} of the {entry.Book.Code()} book already records {entry.Source}, with other content."
                );
            }

            return;
        }

        entry = entry.NotBefore(FirstOpenDay(entry.Book));
        var chained = ChainedEntry.Append(
            heads.TryGetValue(entry.Book, out var head) ? head : AnchoredHead(entry.Book),
            entry,
            now,
            author
        );
        rows.Insert(
            new EntryRow(
                entry.Book,
                chained.Sequence,
                entry.Date,
                now,
                author,
                entry.Source.Kind,
                entry.Source.Id,
                entry.SourceDigest,
                entry.Description,
                chained.Hash
            ),
            default
        );
        foreach (var (index, (account, amount)) in entry.Postings.Index())
        {
            rows.Insert(
                new PostingRow(
                    entry.Book,
                    chained.Sequence,
                    index + 1,
                    entry.Date,
                    account.Kind,
                    account.Party,
                    amount.Cents
                ),
                default
            );
        }

        heads[entry.Book] = chained.Head;
        if (entry.Source.Kind == SourceKind.Close)
        {
            firstOpenDays.Remove(entry.Book);
        }
    }

    public LocalDate FirstOpenDay(Book book) =>
        firstOpenDays.TryGetValue(book, out var day) ? day : firstOpenDays[book] = db.FirstOpenDay(book);

    /// <summary>Anchors a chain that was copied in whole, as if this change had posted it.</summary>
    public void Adopt(Book book, ChainHead head) => heads[book] = head;

    internal void Release() => findBySource?.Dispose();

    internal void Commit(IDbContextTransaction transaction)
    {
        // A new book is anchored before its first commit, so that a missing anchor is never the innocent result of a crash.
        foreach (var book in heads.Keys)
        {
            anchors.Advance(book, ChainHead.Empty);
        }

        transaction.Commit();
        try
        {
            foreach (var (book, head) in heads)
            {
                anchors.Advance(book, head);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The change is stored, so it must not be reported as failed. The anchor is still a true lower bound, and verify says that it lags.
        }
    }

    /// <summary>Appending to a chain that was cut or rewritten would move the anchor past the evidence. A new node has no anchor yet.</summary>
    private ChainHead AnchoredHead(Book book)
    {
        var head = db.Head(book);
        var holds = anchors.Read(book) is { } anchor
            ? anchor == head || db.PassesThrough(book, anchor)
            : head.Length == 0 || db.Storage.IsShared;
        return holds
            ? head
            : throw new RefusedException(
                $"The {book.Code()} book does not agree with its anchor {anchors.PathOf(book)}, so nothing is added to it. Run 'costrecovery verify'."
            );
    }

    private long? SequenceOf(JournalEntry entry)
    {
        // The rows that are still gathered need be sent only if this source is among them.
        if (
            rows.HasGathered<EntryRow>(row =>
                row.SourceId == entry.Source.Id && row.SourceKind == entry.Source.Kind && row.Book == entry.Book
            )
        )
        {
            rows.Flush();
        }

        rows.Wait();
        findBySource ??= db.Command(
            "SELECT sequence FROM journal_entries WHERE book = @p0 AND source_kind = @p1 AND source_id = @p2",
            3
        );
        findBySource.Parameters[0].Value = entry.Book.Code();
        findBySource.Parameters[1].Value = entry.Source.Kind.Code();
        findBySource.Parameters[2].Value = entry.Source.Id;
        return findBySource.ExecuteScalar() as long?;
    }
}
