namespace CostRecovery.Data.Ledger;

public sealed record EntryRow(
    Book Book,
    long Sequence,
    LocalDate Date,
    Instant Recorded,
    string Author,
    SourceKind SourceKind,
    string SourceId,
    string SourceDigest,
    string Description,
    string Hash
)
{
    public ChainedEntry With(List<PostingRow> postings)
    {
        var lines = postings.ConvertAll(row => new Posting(new Account(row.Account, row.Party), new Money(row.Cents)));
        var entry = new JournalEntry(Book, Date, new Source(SourceKind, SourceId), Description, SourceDigest, lines);
        return new ChainedEntry(Sequence, Recorded, Author, entry, Hash);
    }
}

/// <summary>It repeats its entry's date, so that a balance on any day is read from one index.</summary>
public sealed record PostingRow(
    Book Book,
    long Sequence,
    int Line,
    LocalDate Date,
    AccountKind Account,
    string Party,
    long Cents
);
