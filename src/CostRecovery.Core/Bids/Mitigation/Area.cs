namespace CostRecovery.Core.Bids;

/// <summary>Zones that clear together. With no requirement above zero, an area has no price.</summary>
public sealed record Area(IReadOnlyList<string> Zones, Quantity RequiredMw, IReadOnlyList<Piece> Pieces)
{
    /// <summary>
    /// The price of the piece in which so many MW are reached, taking the cheapest first. Null past the last.
    /// </summary>
    public IEnumerable<Money?> PricesAt(IEnumerable<Quantity> rising, Func<Piece, Money> price)
    {
        using var stack = MeritOrder(price).GetEnumerator();
        var hasPiece = stack.MoveNext();
        foreach (var mw in rising)
        {
            while (hasPiece && new ExactMw(mw) > stack.Current.To)
            {
                hasPiece = stack.MoveNext();
            }

            yield return hasPiece ? stack.Current.Price : null;
        }
    }

    /// <summary>The prices of the pieces that meet the requirement, or of all if they run out.</summary>
    internal List<Money> PricesTaken(Func<Piece, Money> price)
    {
        var required = new ExactMw(RequiredMw);
        return [.. MeritOrder(price).TakeWhile(piece => piece.From < required).Select(piece => piece.Price)];
    }

    private IEnumerable<StackedPiece> MeritOrder(Func<Piece, Money> price)
    {
        var from = new ExactMw(Quantity.Zero);
        foreach (var piece in Pieces.OrderBy(price))
        {
            var to = from + (piece.To - piece.From);
            yield return new StackedPiece(price(piece), from, to);
            from = to;
        }
    }

    /// <summary>A piece's place among the area's MW, on top of all that are cheaper.</summary>
    private readonly record struct StackedPiece(Money Price, ExactMw From, ExactMw To);
}
