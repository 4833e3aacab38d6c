namespace CostRecovery.BackOffice.Verifying;

/// <param name="Heads">Each book that has entries, with its chain's head.</param>
public sealed record Verification(IReadOnlyList<(Book Book, ChainHead Head)> Heads, IReadOnlyList<string> Faults, IReadOnlyList<string> Notes);

/// <summary>Proves the books from their stored rows: the hash chains, their anchors, the records behind the entries, and the invariants.</summary>
public sealed class Verifier(Office office)
{
    /// <param name="witnessed">Heads noted elsewhere, such as on a statement, through which the chains must still pass.</param>
    /// <param name="restoreAnchors">Writes a lost anchor anew, if nothing else is wrong.</param>
    public Verification Verify(IReadOnlyList<(Book Book, ChainHead Head)> witnessed, bool restoreAnchors = false, IProgress<string>? progress = null)
    {
        // Anchors are read first, since a commit in between would put them ahead of what the transaction sees.
        var anchors = Enum.GetValues<Book>().ToDictionary(book => book, office.Books.Anchors.Read);
        return office.Books.Read(db =>
        {
            var (heads, faults, notes) = (new List<(Book Book, ChainHead Head)>(), new List<string>(), new List<string>());
            foreach (var (book, anchor) in anchors)
            {
                var head = db.Head(book);
                faults.AddRange(new BookCheck(db, book, progress).Faults());
                var marks = witnessed.Where(mark => mark.Book == book).Select(mark => (Head: (ChainHead?)mark.Head, Name: "the head you gave")).Prepend((Head: anchor, Name: "its anchor"));
                faults.AddRange(marks.Select(mark => mark.Head is { } known ? Missed(db, book, head, known, mark.Name) : null).OfType<string>());
                if (head.Length > 0)
                {
                    heads.Add((book, head));
                }

                if (anchor?.Length < head.Length)
                {
                    notes.Add($"The {book.Code()} anchor vouches for {anchor.Value.Length} of {head.Length} entries. The next entry brings it up to date.");
                }
            }

            faults.AddRange(Strays(db));
            var unanchored = heads.FindAll(book => anchors[book.Book] is null);
            if (restoreAnchors && faults.Count == 0)
            {
                unanchored.ForEach(book => office.Books.Anchors.Advance(book.Book, book.Head));
                notes.AddRange(unanchored.Select(book => $"The {book.Book.Code()} anchor was written anew."));
            }
            else
            {
                faults.AddRange(unanchored.Select(book =>
                    $"{book.Book.Code()}: the anchor {office.Books.Anchors.PathOf(book.Book)} is missing or unreadable, so a cut-off end would not show. "
                    + "Check the chain against a statement with --head, and add --restore-anchors."));
            }

            return new Verification(heads, faults, notes);
        });
    }

    private static string? Missed(BooksContext db, Book book, ChainHead head, ChainHead known, string name) =>
        db.PassesThrough(book, known) ? null
        : head.Length < known.Length ? $"{book.Code()}: the chain's end is cut off. It stops at entry {head.Length}, but {name} records entry {known.Length}."
        : $"{book.Code()}, entry {known.Length}: its hash is not the one that {name} records. The chain was rewritten at or before it.";

    /// <summary>What belongs to no book.</summary>
    private static IEnumerable<string> Strays(BooksContext db)
    {
        var books = Enum.GetValues<Book>();
        if (db.Entries.Count(entry => !books.Contains(entry.Book)) + db.Postings.Count(posting => !books.Contains(posting.Book)) is > 0 and var strays)
        {
            yield return $"{strays} journal rows name a book that does not exist.";
        }

        var intact = db.Files.AsEnumerable().Where(file => Files.HashOf(file.Content) == file.Sha256).Select(file => file.Sha256).ToHashSet();
        var cited = db.Evidence.Select(file => new { Name = "evidence " + file.FileName, file.Sha256 }).Concat(db.IssuedDocuments.Select(file => new { Name = "document " + file.Name, file.Sha256 }))
            .Concat(db.Table<BankStatement>().Select(file => new { Name = "file of " + file.Number, Sha256 = file.StoredAs }))
            .Concat(db.Table<PaymentFile>().Select(file => new { Name = "file of " + file.Batch, Sha256 = file.StoredAs }));
        foreach (var file in cited.AsEnumerable().Where(file => !intact.Contains(file.Sha256)))
        {
            yield return $"The stored {file.Name} is missing or was altered.";
        }
    }
}
