using CostRecovery.BackOffice.Workflows.Verifying;
using CostRecovery.Data.Sealing;

namespace CostRecovery.BackOffice.Verifying;

/// <summary>
/// Proves the books from their stored rows: the hash chains, their anchors, the records behind the entries, the
/// invariants, every row's seal and the triggers.
/// </summary>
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
        var noted = witnessed.Select(each => new NotedSeal(each.Book, each.Head));
        return VerifyThrough([.. noted], restoreAnchors, progress);
    }

    /// <summary>The same, where a noted head may also be that of the seals.</summary>
    public Verification VerifyThrough(
        IReadOnlyList<NotedSeal> noted,
        bool restoreAnchors = false,
        IProgress<string>? progress = null
    )
    {
        const string Keeper = "the head you gave";
        var books = office.Books;
        books.SealIfUpgraded();

        // Anchors are read first, since a commit in between would put them ahead of what the transaction sees.
        var anchors = AnchorsOf(books);
        var sealAnchor = SealAnchorOf(books);
        var ofBooks = noted.Where(each => each.Book is not null);
        var ofSeals = noted.Where(each => each.Book is null);
        List<Seal> journalHeads =
        [
            .. anchors,
            .. ofBooks.Select(each => new Seal(each.Book!.Value, each.Head, Keeper)),
        ];
        List<NotedHead> sealHeads = [.. sealAnchor, .. ofSeals.Select(each => new NotedHead(each.Head, Keeper))];

        var result = RunSideBySide([
            .. Parts(journalHeads, progress),
            db => CheckSeals(db, books, sealHeads, progress),
            CheckTriggers,
        ]);
        var anchored = anchors.ToDictionary(anchor => anchor.Book.Code(), anchor => anchor.Head);
        sealAnchor.ForEach(anchor => anchored.Add(SealChain.Name, anchor.Head));
        return UpdateAnchors(result, anchored, restoreAnchors);
    }

    /// <summary>One, or none if it is missing.</summary>
    internal static List<NotedHead> SealAnchorOf(Books books) =>
        books.Anchors.Read(SealChain.Name) is { } head ? [new NotedHead(head, "their anchor")] : [];

    /// <param name="office">The books whose keys are trusted.</param>
    internal static Verification CheckSeals(
        BooksContext db,
        Books office,
        IReadOnlyList<NotedHead> noted,
        IProgress<string>? progress
    )
    {
        var findings = new SealCheck(db, office, progress).Run(noted);
        return new Verification(Heads: [], findings.Faults, findings.Notes) { Changes = findings.Head };
    }

    internal static List<Seal> AnchorsOf(Books books)
    {
        var anchors = new List<Seal>();
        foreach (var book in Enum.GetValues<Book>())
        {
            if (books.Anchors.Read(book) is { } head)
            {
                anchors.Add(new Seal(book, head, "its anchor"));
            }
        }

        return anchors;
    }

    internal static string Unanchored(Books books, string chain) =>
        $"{chain}: the anchor {books.Anchors.PathOf(chain)} is missing or unreadable, "
        + "so a cut-off end would not show. "
        + "An operator checks the chain against a statement, and restores the anchor "
        + "('costrecovery verify --head', with --restore-anchors).";

    internal static Verification Check(BooksContext db, IReadOnlyList<Seal> seals, IProgress<string>? progress) =>
        Combine([.. Parts(seals, progress).Select(part => part(db))]);

    /// <summary>No part's findings depend on another's rows, so each may read in a transaction of its own.</summary>
    private static IEnumerable<Func<BooksContext, Verification>> Parts(
        IReadOnlyList<Seal> seals,
        IProgress<string>? progress
    )
    {
        foreach (var book in Enum.GetValues<Book>())
        {
            yield return db => CheckBook(db, book, seals, progress);
        }

        yield return db => new Verification(Heads: [], [.. FaultsOutsideBooks(db)], Notes: []);
    }

    private Verification RunSideBySide(IEnumerable<Func<BooksContext, Verification>> parts)
    {
        var tasks = parts.Select(part =>
            Task.Factory.StartNew(() => office.Books.Read(part), TaskCreationOptions.LongRunning)
        );
        return Combine(Task.WhenAll(tasks).GetAwaiter().GetResult());
    }

    internal static Verification Combine(params Verification[] parts) =>
        new(
            [.. parts.SelectMany(part => part.Heads)],
            [.. parts.SelectMany(part => part.Faults)],
            [.. parts.SelectMany(part => part.Notes)]
        )
        {
            Changes = parts.Select(part => part.Changes).MaxBy(head => head.Length),
        };

    internal Verification CheckTriggers(BooksContext db)
    {
        const int MostNamed = 5;
        var broken = office.Books.Database.BrokenTriggers(db);
        var more = broken.Count > MostNamed ? $" and {broken.Count - MostNamed} more" : "";
        var fault =
            "A trigger that keeps the books append-only is missing, off or altered: "
            + $"{string.Join(", ", broken.Take(MostNamed))}{more}. "
            + "Find out who did that. A backup restored into a new database has them all again.";
        return new Verification(Heads: [], broken.Count == 0 ? [] : [fault], Notes: []);
    }

    /// <summary>Advances each anchor that is lost or behind, where that is safe, and reports the rest.</summary>
    private Verification UpdateAnchors(Verification result, Dictionary<string, ChainHead> anchors, bool restoreAnchors)
    {
        var store = office.Books.Anchors;
        var isShared = office.Books.Database.IsShared;
        var faults = result.Faults.ToList();
        var notes = result.Notes.ToList();
        var heads = result.Heads.Select(each => (each.Book.Code(), each.Head)).Append((SealChain.Name, result.Changes));
        foreach (var (chain, head) in heads)
        {
            var anchoredLength = anchors.GetValueOrDefault(chain).Length;
            if (anchoredLength >= head.Length)
            {
                continue;
            }

            // A node that has not posted the latest entries has no other way to keep up with them.
            var isAnchored = store.Read(chain) is not null;
            var mayAdvance = isShared || (restoreAnchors && !isAnchored);
            if (result.Faults.Count == 0 && mayAdvance)
            {
                store.Advance(chain, head);
                if (!isAnchored)
                {
                    notes.Add($"The {chain} anchor was written anew.");
                }
            }
            else if (isAnchored || isShared)
            {
                notes.Add(
                    $"The {chain} anchor vouches for {anchoredLength} of {head.Length} entries. "
                        + "The next entry brings it up to date."
                );
            }
            else
            {
                faults.Add(Unanchored(office.Books, chain));
            }
        }

        return result with
        {
            Faults = faults,
            Notes = notes,
        };
    }

    private static Verification CheckBook(
        BooksContext db,
        Book book,
        IReadOnlyList<Seal> seals,
        IProgress<string>? progress
    )
    {
        var head = db.Head(book);
        var faults = new BookCheck(db, book, progress).Faults();
        var broken = seals.Where(seal => seal.Book == book && !db.PassesThrough(book, seal.Head));
        return new Verification(
            Heads: head.Length > 0 ? [(book, head)] : [],
            Faults: [.. faults, .. broken.Select(seal => WhyBroken(seal, head))],
            Notes: []
        );
    }

    private static string WhyBroken(Seal seal, ChainHead head)
    {
        var book = seal.Book.Code();
        if (head.Length < seal.Head.Length)
        {
            return $"{book}: the chain's end is cut off. It stops at entry {head.Length}, "
                + $"but {seal.Keeper} records entry {seal.Head.Length}.";
        }

        return $"{book}, entry {seal.Head.Length}: its hash is not the one that {seal.Keeper} records. "
            + "The chain was rewritten at or before it.";
    }

    private static IEnumerable<string> FaultsOutsideBooks(BooksContext db)
    {
        var strays = db.CountOutsideBooks();
        if (strays > 0)
        {
            yield return $"{strays} journal rows name a book that does not exist.";
        }

        var evidence = db.Evidence.Select(file => new { Name = "evidence " + file.FileName, file.Sha256 });
        var documents = db.IssuedDocuments.Select(file => new { Name = "document " + file.Name, file.Sha256 });
        var statements = db.Table<BankStatement>()
            .Select(file => new { Name = "file of " + file.Number, Sha256 = file.StoredAs });
        var paymentFiles = db.Table<PaymentFile>()
            .Select(file => new { Name = "file of " + file.Batch, Sha256 = file.StoredAs });
        var cited = evidence.Concat(documents).Concat(statements).Concat(paymentFiles).ToList();
        var damaged = cited.GroupBy(file => file.Sha256).Where(same => db.IntactFile(same.Key) is null);
        foreach (var file in damaged.SelectMany(same => same))
        {
            yield return $"The stored {file.Name} is missing or was altered.";
        }
    }
}
