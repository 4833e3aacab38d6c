using System.Runtime.InteropServices;

namespace CostRecovery.Core.Market;

/// <summary>Whose single charges to keep with their numbers: one SC's or all, in one hour or all.</summary>
public sealed record Focus(string? Sc = null, int? Hour = null)
{
    internal bool Includes(string sc, int hour) => (Sc is null || Sc == sc) && (Hour is null || Hour == hour);
}

/// <summary>The three charges by which a product's sellers are paid.</summary>
internal sealed record SellerCharges(MarketCharge AtPrice, MarketCharge Surcharge, MarketCharge AbovePrice)
{
    public static SellerCharges Energy { get; } =
        new(MarketCharge.Energy, MarketCharge.EnergySurcharge, MarketCharge.AbovePrice);

    public static SellerCharges Ancillary { get; } =
        new(MarketCharge.Ancillary, MarketCharge.AncillarySurcharge, MarketCharge.AncillaryAbovePrice);
}

/// <summary>All that a seller is paid for one row, and the part of it that is above the price.</summary>
internal readonly record struct SellerPay(Money Total, Money AbovePrice);

/// <summary>What an SC's share of a cost goes by: its shortfall, obligation or demand.</summary>
internal readonly record struct ScWeight(string Sc, Quantity Weight);

/// <summary>
/// Adds a day's charges up for each SC. A month has millions, so only those in focus are kept singly.
/// </summary>
internal sealed class DayCharges(LocalDate date, Focus? focus)
{
    public Dictionary<(string Sc, MarketCharge Charge), Money> Totals { get; } = [];

    public List<IntervalCharge> Kept { get; } = [];

    public int Hour { get; set; }

    public int Interval { get; set; }

    public static string SpareCentNote(Share share) => share.HasSpareCent ? ", with a spare cent" : "";

    public bool IsInFocus(string sc) => focus is not null && focus.Includes(sc, Hour);

    /// <param name="numbers">Null unless <see cref="IsInFocus"/> holds, so that no text is made in vain.</param>
    public void Add(
        string sc,
        MarketCharge charge,
        string item,
        Money amount,
        string? numbers,
        Quantity? units = null,
        Money? price = null
    )
    {
        if (amount == Money.Zero)
        {
            return;
        }

        CollectionsMarshal.GetValueRefOrAddDefault(Totals, (sc, charge), out _) += amount;
        if (numbers is not null)
        {
            Kept.Add(new(date, Hour, Interval, sc, charge, item, amount, numbers) { Units = units, Price = price });
        }
    }

    /// <summary>Pays a seller the price, its surcharge, and the rest of a higher bid.</summary>
    /// <param name="units">Negative for a decrement, which is bought back at the price alone.</param>
    /// <param name="bid">Null if it is deemed to take the price.</param>
    public SellerPay PaySeller(
        string sc,
        SellerCharges charges,
        string item,
        Quantity units,
        Money price,
        Money? bid,
        Surcharge surcharge
    )
    {
        var inFocus = IsInFocus(sc);

        var atPrice = price.Times(units);
        var numbers = inFocus ? $"-({units}) × {price}" : null;
        Add(sc, charges.AtPrice, item, -atPrice, numbers, units, price);
        if (units.Millionths <= 0)
        {
            return new SellerPay(atPrice, AbovePrice: Money.Zero);
        }

        var onPrice = surcharge.On(units, price);
        numbers = inFocus ? $"-{units} × {price} × {surcharge.Percent}%" : null;
        Add(sc, charges.Surcharge, item, -onPrice, numbers, units, price);
        if (bid is null)
        {
            return new SellerPay(atPrice + onPrice, AbovePrice: Money.Zero);
        }

        var abovePrice = surcharge.AbovePrice(units, bid.Value, price);
        numbers = inFocus ? $"-{units} × ({bid} - {price} × (1 + {surcharge.PercentAt(price)}%))" : null;
        Add(sc, charges.AbovePrice, item, -abovePrice, numbers, units, bid);
        return new SellerPay(atPrice + onPrice + abovePrice, abovePrice);
    }

    /// <summary>
    /// Shares a cost out by weight, and gives who paid what. With no weights it is left to neutrality.
    /// </summary>
    /// <param name="show">How a weight reads in the numbers, if not as it is.</param>
    public List<Payer> Allocate(
        MarketCharge charge,
        string item,
        Money cost,
        IReadOnlyList<ScWeight> weights,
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
        var payers = new List<Payer>(weights.Count);
        foreach (var (sc, weight) in weights)
        {
            var share = shares[sc];
            var numbers = IsInFocus(sc) ? $"{cost} × {show(weight)} / {show(total)}{SpareCentNote(share)}" : null;
            Add(sc, charge, item, share.Amount, numbers);
            payers.Add(new Payer(sc, share.Amount));
        }

        return payers;
    }
}
