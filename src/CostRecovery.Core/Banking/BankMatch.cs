namespace CostRecovery.Core.Banking;

/// <summary>
/// What a part of a bank entry is. The last three are held in accounts of their own until they are identified or sent
/// on.
/// </summary>
public enum MatchKind
{
    Booked,
    Suspense,
    Unexplained,
    Commingled,
}

/// <summary>
/// Accounts for one part of a bank entry: by something in the ledger, or as suspense or commingled money (2.5.23.3.6.2,
/// 2.5.23.3.7.2).
/// </summary>
/// <param name="Item">
/// The key of the ledger's <see cref="CashItem"/>. For commingled money, the invoice that it pays, if known.
/// </param>
public sealed record BankMatch(
    Book Book,
    string Entry,
    int Line,
    LocalDate Date,
    MatchKind Kind,
    Money Amount,
    string Item,
    string Note
) : IJournalled
{
    /// <summary>For commingled money, the book that it belongs in.</summary>
    public Book? Owner { get; init; }

    /// <summary>For commingled money, who paid it.</summary>
    public string? Sc { get; init; }

    /// <summary>The held part that this one sends on, or whose arrival it is.</summary>
    public string? Clears { get; init; }

    public string Id => $"{Entry}/{Line}";

    public bool IsHeld => Kind != MatchKind.Booked && Clears is null;

    public string Description =>
        Kind switch
        {
            MatchKind.Booked => $"{Entry} matched to {Item}",
            _ when Clears is not null => $"{Entry} clears {EntryOf(Clears)}",
            MatchKind.Commingled => $"{Entry} belongs in the {Owner?.Code()} book",
            _ => $"{Entry} put in suspense",
        };

    /// <summary>The bank entry in an <see cref="Id"/>.</summary>
    public static string EntryOf(string id) => id.Split('/')[0];

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Match, Id),
            Description,
            new Digest()
                .Add(Kind.Code())
                .Add(Amount)
                .Add(Item)
                .Add(Note)
                .Add(Owner?.Code())
                .Add(Sc)
                .Add(Clears)
                .Finish(),
            Postings(Kind, Amount)
        );

    public UndoneMatch Undo(string reason) => new(Book, Id, Date, Kind, Amount, reason);

    internal static IReadOnlyList<Posting> Postings(MatchKind kind, Money amount)
    {
        if (kind == MatchKind.Booked)
        {
            return [];
        }

        var heldIn = kind switch
        {
            MatchKind.Suspense => AccountKind.Suspense,
            MatchKind.Unexplained => AccountKind.Unexplained,
            _ => AccountKind.Commingled,
        };
        return JournalEntry.Transfer(amount, Account.Cash, new Account(heldIn));
    }
}

/// <summary>Takes a match back, with whatever it held.</summary>
public sealed record UndoneMatch(Book Book, string Match, LocalDate Date, MatchKind Kind, Money Amount, string Reason)
    : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Unmatch, Match),
            Kind == MatchKind.Booked ? $"Match {Match} undone" : $"{Match} no longer held",
            new Digest().Add(Kind.Code()).Add(Amount).Add(Reason).Finish(),
            BankMatch.Postings(Kind, -Amount)
        );
}
