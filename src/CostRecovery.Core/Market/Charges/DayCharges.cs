using System.Runtime.InteropServices;

namespace CostRecovery.Core.Market;

/// <summary>Whose single charges to keep with their numbers: one SC's or all, in one hour or all.</summary>
public sealed record Focus(string? Sc = null, int? Hour = null);

/// <summary>Adds a day's charges up for each SC. A month has millions, so only those in focus are kept singly.</summary>
internal sealed class DayCharges(LocalDate date, Focus? focus)
{
    public Dictionary<(string Sc, MarketCharge Charge), Money> Totals { get; } = [];

    public List<IntervalCharge> Kept { get; } = [];

    public int Hour { get; set; }

    public int Interval { get; set; }

    public bool Keeps(string sc) => focus is not null && (focus.Sc ?? sc) == sc && (focus.Hour ?? Hour) == Hour;

    /// <param name="numbers">Null unless <see cref="Keeps"/> holds, so that no text is made in vain.</param>
    public Money Add(
        string sc,
        MarketCharge charge,
        string item,
        Money amount,
        string? numbers,
        Quantity? units = null,
        Money? price = null
    )
    {
        if (amount != Money.Zero)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Totals, (sc, charge), out _) += amount;
            if (numbers is not null)
            {
                Kept.Add(
                    new IntervalCharge(date, Hour, Interval, sc, charge, item, amount, numbers)
                    {
                        Units = units,
                        Price = price,
                    }
                );
            }
        }

        return amount;
    }

    /// <summary>Pays a seller the price, its surcharge, and the rest of a higher bid. Gives all that it is paid, and that rest.</summary>
    /// <param name="bid">Null if it is deemed to take the price.</param>
    public (Money Paid, Money AbovePrice) PaySeller(
        string sc,
        (MarketCharge Base, MarketCharge Surcharge, MarketCharge Above) charges,
        string item,
        Quantity units,
        Money price,
        Money? bid,
        Surcharge surcharge
    )
    {
        var keeps = Keeps(sc);
        var paid = -Add(
            sc,
            charges.Base,
            item,
            -price.Times(units),
            keeps ? $"-({units}) × {price}" : null,
            units,
            price
        );
        if (!(units > Quantity.Zero))
        {
            return (paid, Money.Zero);
        }

        paid -= Add(
            sc,
            charges.Surcharge,
            item,
            -surcharge.On(units, price),
            keeps ? $"-{units} × {price} × {surcharge.Percent}%" : null,
            units,
            price
        );
        var above = bid is { } asked
            ? -Add(
                sc,
                charges.Above,
                item,
                -surcharge.AbovePrice(units, asked, price),
                keeps ? $"-{units} × ({asked} - {price} × (1 + {surcharge.At(price)}%))" : null,
                units,
                asked
            )
            : Money.Zero;
        return (paid + above, above);
    }

    /// <summary>Shares a cost out by weight, and gives who paid what. With no weights it is left to neutrality.</summary>
    public List<(string Sc, Money Amount)> Share(
        MarketCharge charge,
        string item,
        Money cost,
        IReadOnlyList<(string Sc, Quantity Weight)> weights,
        Func<Quantity, string>? show = null
    )
    {
        var total = weights.Sum(each => each.Weight);
        if (cost == Money.Zero || total == Quantity.Zero)
        {
            return [];
        }

        show ??= weight => $"{weight}";
        var shares = Split.ByLargestRemainder(cost, weights.Select(each => (each.Sc, each.Weight.Millionths)));
        return
        [
            .. weights.Select(each =>
                (
                    each.Sc,
                    Add(
                        each.Sc,
                        charge,
                        item,
                        shares[each.Sc].Amount,
                        Keeps(each.Sc) ? $"{cost} × {show(each.Weight)} / {show(total)}{Spare(shares[each.Sc])}" : null
                    )
                )
            ),
        ];
    }

    public static string Spare(Share share) => share.HasSpareCent ? ", with a spare cent" : "";
}
