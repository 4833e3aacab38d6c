namespace CostRecovery.Core.Ledger;

/// <summary>How long a book's chain is, and the hash of its last entry.</summary>
public readonly record struct ChainHead(long Length, string Hash)
{
    public static ChainHead Empty => new(0, new string('0', 64));

    /// <summary>As statements and backups print it, and as verify takes it.</summary>
    public string SealOf(Book book) => $"{book.Code()}:{this}";

    public override string ToString() => $"{Length}:{Hash}";
}

/// <summary>An entry in its place in a book. The first has sequence 1.</summary>
public sealed record ChainedEntry(long Sequence, Instant Recorded, string Author, JournalEntry Entry, string Hash)
{
    public ChainHead Head => new(Sequence, Hash);

    public static ChainedEntry Append(ChainHead head, JournalEntry entry, Instant recorded, string author)
    {
        if (!entry.IsBalanced)
        {
            throw new InvalidOperationException($"The entry for {entry.Source} does not balance.");
        }

        var unhashed = new ChainedEntry(head.Length + 1, recorded, author, entry, Hash: "");
        return unhashed with { Hash = unhashed.HashAfter(head.Hash) };
    }

    /// <summary>The order of these fields is the stored format, and is set out in docs/ledger.md.</summary>
    public string HashAfter(string previousHash)
    {
        var digest = new Digest()
            .Add(previousHash)
            .Add(Entry.Book.Code())
            .Add(Sequence)
            .Add(Entry.Date)
            .Add(Recorded.ToUnixTimeTicks())
            .Add(Author)
            .Add(Entry.Source.Kind.Code())
            .Add(Entry.Source.Id)
            .Add(Entry.SourceDigest)
            .Add(Entry.Description)
            .Add(Entry.Postings.Count);
        foreach (var posting in Entry.Postings)
        {
            digest.Add(posting.Account.Kind.Code()).Add(posting.Account.Party).Add(posting.Amount);
        }

        return digest.Finish();
    }
}
