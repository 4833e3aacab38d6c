namespace CostRecovery.Core.Amounts;

/// <summary>One party's part of a split, and whether a spare cent is in it.</summary>
public readonly record struct Share(Money Amount, bool HasSpareCent);

public static class Split
{
    /// <summary>
    /// Divides an amount so that the shares add up exactly, whatever the order of the weights. Each share is floored to
    /// the cent, and the spare cents go to the largest remainders, ties to the lower id. A negative amount is split as
    /// its magnitude.
    /// </summary>
    public static IReadOnlyDictionary<string, Share> ByLargestRemainder(
        Money amount,
        IEnumerable<(string Id, long Weight)> weights
    )
    {
        var parties = weights.ToList();
        var totalWeight = parties.Aggregate(Int128.Zero, (sum, party) => sum + party.Weight);
        if (totalWeight <= 0 || parties.Exists(party => party.Weight < 0))
        {
            throw new ArgumentException("Weights must not be negative, nor all zero.", nameof(weights));
        }

        // Remainders are compared as integers: a decimal quotient would break true ties.
        var cents = Math.Abs(amount.Cents);
        var ranked = parties
            .Select(party => (party.Id, Part: Int128.DivRem(Math.BigMul(cents, party.Weight), totalWeight)))
            .OrderByDescending(party => party.Part.Remainder)
            .ThenBy(party => party.Id, StringComparer.Ordinal)
            .ToList();
        var spareCents = cents - ranked.Sum(party => (long)party.Part.Quotient);

        var shares = new Dictionary<string, Share>();
        foreach (var (rank, (id, part)) in ranked.Index())
        {
            var hasSpareCent = rank < spareCents;
            var magnitude = (long)part.Quotient + (hasSpareCent ? 1 : 0);
            var share = new Money(Math.Sign(amount.Cents) * magnitude);
            shares.Add(id, new Share(share, hasSpareCent));
        }

        return shares;
    }
}
