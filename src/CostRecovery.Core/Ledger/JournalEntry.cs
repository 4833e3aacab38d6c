namespace CostRecovery.Core.Ledger;

/// <summary>A debit if positive, a credit if negative.</summary>
public readonly record struct Posting(Account Account, Money Amount);

/// <summary>
/// What a record puts into its book. <paramref name="SourceDigest"/> covers the record's own figures and workings, so
/// the chain protects those too. A record that moves no money, such as a rate notice, has an entry without postings for
/// that reason alone.
/// </summary>
public sealed record JournalEntry(
    Book Book,
    LocalDate Date,
    Source Source,
    string Description,
    string SourceDigest,
    IReadOnlyList<Posting> Postings
)
{
    /// <summary>How the description of an entry ends that was put off to the first open day.</summary>
    public const string PutOffEnding = ", in a closed month)";

    public bool IsBalanced => Postings.Sum(posting => posting.Amount.Cents) == 0;

    /// <summary>The description is left out: a later release may word it differently.</summary>
    public bool HasContentOf(JournalEntry other) =>
        Date == other.Date && SourceDigest == other.SourceDigest && Postings.SequenceEqual(other.Postings);

    /// <summary>
    /// The entry as it is posted when nothing may be dated before a day. Its digest then covers the record's own date.
    /// </summary>
    public JournalEntry NotBefore(LocalDate firstOpenDay) =>
        Date >= firstOpenDay
            ? this
            : this with
            {
                Date = firstOpenDay,
                Description = $"{Description} (dated {Date.Iso()}{PutOffEnding}",
                SourceDigest = new Digest().Add(SourceDigest).Add(Date).Finish(),
            };

    public static IReadOnlyList<Posting> Transfer(Money amount, Account debit, Account credit) =>
        new Posting[] { new(debit, amount), new(credit, -amount) };
}

/// <summary>A record that the journal vouches for.</summary>
public interface IJournalled
{
    JournalEntry ToEntry();
}
