namespace CostRecovery.Core.Banking;

/// <summary>Neither a bank's reversal nor the entry that it takes back is proposed as a new receipt.</summary>
public sealed partial class Matcher
{
    private ProposedMatch AsReversal(BankEntry reversal)
    {
        var quotes = new Quotes($"{reversal.Reference} {reversal.Text}");
        var corrections = items.FindAll(item =>
            (item.Reverses is not null || item.Sc.Length == 0) && DaysApart(item.Date, reversal.Date) <= MostDaysApart
        );
        return ByQuotedTransfer(reversal, quotes)
            ?? ByQuotedItems(reversal, quotes)
            ?? ByQuotedItemTakenBack(reversal, quotes)
            ?? ByItemAmount(reversal, corrections)
            ?? ByInterestCode(reversal)
            ?? ByReversedEntry(reversal);
    }

    private ProposedMatch ByReversedEntry(BankEntry reversal)
    {
        if (ReversedBy(reversal) is not { } original)
        {
            return Hint(reversal, "the bank calls it a reversal of an earlier entry");
        }

        if (held.Find(each => each.Match.Entry == original.Number && Clears(reversal, each)) is { } inSuspense)
        {
            return TakeTransfer(reversal, inSuspense, $"the bank reverses {original.Number} by it", Certainty.Likely);
        }

        var remedy = book.MatchesOf(original).Any()
            ? "Propose to reverse what that is matched to, and match this once it is approved"
            : "Put that in suspense first";
        return Hint(reversal, $"the bank seems to reverse {original.Number} by it. {remedy}");
    }

    /// <summary>A deposit that was entered already is matched like any other, and then reversed in the books.</summary>
    private ProposedMatch? AsReversedDeposit(BankEntry entry)
    {
        var reversal = reversals.Find(each => each.Amount == -entry.Amount && ReversedBy(each)?.Number == entry.Number);
        if (reversal is null || entry.Amount < Money.Zero || items.Exists(item => item.Amount == entry.Amount))
        {
            return null;
        }

        return Hint(entry, $"the bank seems to reverse it by {reversal.Number}. If so, put it in suspense");
    }

    /// <summary>The one earlier entry of the opposite amount, or the one of those whose reference it quotes.</summary>
    private BankEntry? ReversedBy(BankEntry reversal)
    {
        var quotes = new Quotes($"{reversal.Reference} {reversal.Text}");
        var opposite = book
            .Entries.Where(entry => entry.Amount == -reversal.Amount && !entry.IsReversal)
            .Where(entry => entry.Date <= reversal.Date)
            .ToList();
        var quoted = opposite.FindAll(entry => quotes.Has(entry.Reference));
        var candidates = quoted.Count > 0 ? quoted : opposite;
        return candidates is [var only] ? only : null;
    }
}
