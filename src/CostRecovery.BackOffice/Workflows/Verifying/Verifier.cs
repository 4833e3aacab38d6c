using CostRecovery.BackOffice.Workflows.Verifying;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Verifying;

/// <summary>A head noted outside the database, through which its chain must still pass.</summary>
/// <param name="Keeper">Completes "… records entry 12".</param>
public sealed record Seal(Book Book, ChainHead Head, string Keeper)
{
    /// <summary>Reads "BOOK:LENGTH:HASH".</summary>
    public static (Book Book, ChainHead Head) Parse(string text) =>
        text.Split(':', 2) is [var book, var rest] && Anchors.Parse(rest) is { } head
            ? (Values.Choice<Book>(book), head)
            : throw new FormatException("is not a book, a length and a hash, with colons between");
}

/// <param name="Heads">Each book that has entries, with its chain's head.</param>
public sealed record Verification(
    IReadOnlyList<(Book Book, ChainHead Head)> Heads,
    IReadOnlyList<string> Faults,
    IReadOnlyList<string> Notes
)
{
    private const int MostListed = 100;

    public long Entries => Heads.Sum(book => book.Head.Length);

    public void ThrowIfFaulty(string consequence = "")
    {
        if (Faults.Count > 0)
        {
            throw new RefusedException(
                $"{string.Join('\n', Faults.Take(MostListed))}\nThe books do not verify. Faults found: {Faults.Count}. {consequence}".TrimEnd()
            );
        }
    }
}

/// <summary>Proves the books from their stored rows: the hash chains, their anchors, the records behind the entries, and the invariants.</summary>
public sealed class Verifier(Office office)
{
    /// <param name="witnessed">Heads noted elsewhere, such as on a statement.</param>
    /// <param name="restoreAnchors">Writes a lost anchor anew, if nothing else is wrong.</param>
    public Verification Verify(
        IReadOnlyList<(Book Book, ChainHead Head)> witnessed,
        bool restoreAnchors = false,
        IProgress<string>? progress = null
    )
    {
        // Anchors are read first, since a commit in between would put them ahead of what the transaction sees.
        var (store, isShared) = (office.Books.Anchors, office.Books.Database.IsShared);
        var anchors = AnchorsOf(office.Books).ToDictionary(anchor => anchor.Book);
        var parts = Parts(
            [.. anchors.Values, .. witnessed.Select(mark => new Seal(mark.Book, mark.Head, "the head you gave"))],
            progress
        );
        var result = Together(
            Task.WhenAll(
                    parts.Select(part =>
                        Task.Factory.StartNew(() => office.Books.Read(part), TaskCreationOptions.LongRunning)
                    )
                )
                .GetAwaiter()
                .GetResult()
        );
        var (faults, notes) = (result.Faults.ToList(), new List<string>());
        foreach (
            var (book, head) in result.Heads.Where(each =>
                !(anchors.GetValueOrDefault(each.Book)?.Head.Length >= each.Head.Length)
            )
        )
        {
            // A node that has not posted the latest entries has no other way to keep up with them.
            var isAnchored = anchors.TryGetValue(book, out var anchor) || store.Read(book) is not null;
            if (result.Faults.Count == 0 && (isShared || (restoreAnchors && !isAnchored)))
            {
                store.Advance(book, head);
                notes.AddRange(isAnchored ? [] : [$"The {book.Code()} anchor was written anew."]);
            }
            else if (isAnchored || isShared)
            {
                notes.Add(
                    $"The {book.Code()} anchor vouches for {anchor?.Head.Length ?? 0} of {head.Length} entries. The next entry brings it up to date."
                );
            }
            else
            {
                faults.Add(Unanchored(office.Books, book));
            }
        }

        return result with
        {
            Faults = faults,
            Notes = notes,
        };
    }

    internal static List<Seal> AnchorsOf(Books books) =>
        [
            .. Enum.GetValues<Book>()
                .Select(book => books.Anchors.Read(book) is { } head ? new Seal(book, head, "its anchor") : null)
                .OfType<Seal>(),
        ];

    internal static string Unanchored(Books books, Book book) =>
        $"{book.Code()}: the anchor {books.Anchors.PathOf(book)} is missing or unreadable, so a cut-off end would not show. Check the chain against a statement with 'verify --head', and add --restore-anchors.";

    internal static Verification Check(BooksContext db, IReadOnlyList<Seal> seals, IProgress<string>? progress) =>
        Together([.. Parts(seals, progress).Select(part => part(db))]);

    /// <summary>No part's findings depend on another's rows, so each may read in a transaction of its own.</summary>
    private static IEnumerable<Func<BooksContext, Verification>> Parts(
        IReadOnlyList<Seal> seals,
        IProgress<string>? progress
    ) =>
        [
            .. Enum.GetValues<Book>()
                .Select<Book, Func<BooksContext, Verification>>(book => db => Check(db, book, seals, progress)),
            db => new Verification([], [.. Strays(db)], []),
        ];

    private static Verification Together(Verification[] parts) =>
        new([.. parts.SelectMany(part => part.Heads)], [.. parts.SelectMany(part => part.Faults)], []);

    private static Verification Check(
        BooksContext db,
        Book book,
        IReadOnlyList<Seal> seals,
        IProgress<string>? progress
    )
    {
        var head = db.Head(book);
        var broken = seals
            .Where(seal => seal.Book == book && !db.PassesThrough(book, seal.Head))
            .Select(seal =>
                head.Length < seal.Head.Length
                    ? $"{book.Code()}: the chain's end is cut off. It stops at entry {head.Length}, but {seal.Keeper} records entry {seal.Head.Length}."
                    : $"{book.Code()}, entry {seal.Head.Length}: its hash is not the one that {seal.Keeper} records. The chain was rewritten at or before it."
            );
        return new Verification(
            head.Length > 0 ? [(book, head)] : [],
            [.. new BookCheck(db, book, progress).Faults(), .. broken],
            []
        );
    }

    /// <summary>What belongs to no book.</summary>
    private static IEnumerable<string> Strays(BooksContext db)
    {
        if (db.CountOutsideBooks() is > 0 and var strays)
        {
            yield return $"{strays} journal rows name a book that does not exist.";
        }

        var cited = db
            .Evidence.Select(file => new { Name = "evidence " + file.FileName, file.Sha256 })
            .Concat(db.IssuedDocuments.Select(file => new { Name = "document " + file.Name, file.Sha256 }))
            .Concat(
                db.Table<BankStatement>()
                    .Select(file => new { Name = "file of " + file.Number, Sha256 = file.StoredAs })
            )
            .Concat(
                db.Table<PaymentFile>().Select(file => new { Name = "file of " + file.Batch, Sha256 = file.StoredAs })
            );
        foreach (
            var file in cited
                .ToList()
                .GroupBy(file => file.Sha256)
                .Where(same => db.IntactFile(same.Key) is null)
                .SelectMany(same => same)
        )
        {
            yield return $"The stored {file.Name} is missing or was altered.";
        }
    }
}
