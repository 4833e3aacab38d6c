namespace CostRecovery.Core.Banking;

/// <summary>
/// A held part of a bank entry. Commingled money stays flagged until it has both left this account and arrived in its
/// own.
/// </summary>
public sealed record Held(BankMatch Match, Money ToLeave, Money ToArrive)
{
    public bool IsOpen => ToLeave != Money.Zero || ToArrive != Money.Zero;

    /// <summary>The transfer that a book's account has still to show. A credit is positive.</summary>
    public Money DueIn(Book book)
    {
        if (Match.Book == book)
        {
            return -ToLeave;
        }

        return Match.Owner == book ? ToArrive : Money.Zero;
    }

    public override string ToString() => Match.Kind == MatchKind.Commingled ? DescribeCommingled() : DescribeSuspense();

    /// <param name="standing">The matches of all books that are not undone.</param>
    public static List<Held> Among(IReadOnlyList<BankMatch> standing)
    {
        var transfers = standing.ToLookup(match => match.Clears);
        return [.. standing.Where(match => match.IsHeld).Select(held => After(held, transfers[held.Id]))];
    }

    private static Held After(BankMatch held, IEnumerable<BankMatch> transfers)
    {
        Money TransferredIn(Book book) => transfers.Where(match => match.Book == book).Sum(match => match.Amount);

        // What has left is a debit, so it is negative.
        var toLeave = held.Amount + TransferredIn(held.Book);
        var toArrive = held.Owner is { } owner ? held.Amount - TransferredIn(owner) : Money.Zero;
        return new Held(held, toLeave, toArrive);
    }

    private string DescribeSuspense()
    {
        var remainder = ToLeave == Match.Amount ? "" : $", {ToLeave} of it still";
        var note = Match.Note.Length == 0 ? "" : $": {Match.Note}";
        return $"In suspense{remainder}{note}";
    }

    private string DescribeCommingled()
    {
        var owner = Match.Owner?.Code();
        var legs = new List<string>();
        if (ToLeave != Money.Zero)
        {
            legs.Add($"{ToLeave} is still to leave the {Match.Book.Code()} account");
        }

        if (ToArrive != Money.Zero)
        {
            legs.Add($"{ToArrive} is still to reach the {owner} account");
        }

        return $"Commingled: {Match.Sc}'s money for the {owner} book. {string.Join(", and ", legs)}";
    }
}
