namespace CostRecovery.Core.Banking;

/// <summary>What a part of a bank entry is. The last three are held in accounts of their own until they are identified or sent on.</summary>
public enum MatchKind
{
    Booked,
    Suspense,
    Unexplained,
    Commingled,
}

/// <summary>Accounts for one part of a bank entry: by something in the ledger, or by holding it apart (2.5.23.3.6.2, 2.5.23.3.7.2).</summary>
/// <param name="Item">The key of the ledger's <see cref="CashItem"/>. For commingled money, the invoice that it pays, if known.</param>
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

    internal static IReadOnlyList<Posting> Postings(MatchKind kind, Money amount) =>
        kind == MatchKind.Booked
            ? []
            : JournalEntry.Transfer(
                amount,
                Account.Cash,
                new Account(
                    kind switch
                    {
                        MatchKind.Suspense => AccountKind.Suspense,
                        MatchKind.Unexplained => AccountKind.Unexplained,
                        _ => AccountKind.Commingled,
                    }
                )
            );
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

/// <summary>A held part of a bank entry. Commingled money stays flagged until it has both left this account and arrived in its own.</summary>
public sealed record Held(BankMatch Match, Money ToLeave, Money ToArrive)
{
    public bool IsOpen => ToLeave != Money.Zero || ToArrive != Money.Zero;

    /// <summary>The transfer that a book's account has still to show. A credit is positive.</summary>
    public Money DueIn(Book book) =>
        Match.Book == book ? -ToLeave
        : Match.Owner == book ? ToArrive
        : Money.Zero;

    public override string ToString() =>
        Match.Kind != MatchKind.Commingled
            ? $"In suspense{(ToLeave == Match.Amount ? "" : $", {ToLeave} of it still")}{(Match.Note.Length == 0 ? "" : $": {Match.Note}")}"
            : $"Commingled: {Match.Sc}'s money for the {Match.Owner?.Code()} book. "
                + string.Join(
                    ", and ",
                    new[]
                    {
                        (ToLeave, $"leave the {Match.Book.Code()} account"),
                        (ToArrive, $"reach the {Match.Owner?.Code()} account"),
                    }
                        .Where(leg => leg.Item1 != Money.Zero)
                        .Select(leg => $"{leg.Item1} is still to {leg.Item2}")
                );

    /// <param name="standing">The matches of all books that are not undone.</param>
    public static List<Held> Among(IReadOnlyList<BankMatch> standing)
    {
        var clearing = standing.ToLookup(match => match.Clears);
        return
        [
            .. standing
                .Where(match => match.IsHeld)
                .Select(held => new Held(
                    held,
                    held.Amount + clearing[held.Id].Where(match => match.Book == held.Book).Sum(match => match.Amount),
                    held.Owner is null
                        ? Money.Zero
                        : held.Amount
                            - clearing[held.Id].Where(match => match.Book == held.Owner).Sum(match => match.Amount)
                )),
        ];
    }
}
