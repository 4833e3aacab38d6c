namespace CostRecovery.Core.Market;

/// <summary>One interval's energy: sellers are paid, deviations charged, and the cost of bids above the price is recovered.</summary>
internal sealed class EnergyCharges(
    HourRules rules,
    DayCharges charges,
    IReadOnlyDictionary<string, Money> prices,
    HourDemand demand
)
{
    private static readonly (MarketCharge, MarketCharge, MarketCharge) Supply = (
        MarketCharge.Energy,
        MarketCharge.EnergySurcharge,
        MarketCharge.AbovePrice
    );

    /// <summary>Gives what each row was paid, and who bore that.</summary>
    public List<Sale> Settle(IReadOnlyList<StackRow> stack, IEnumerable<Deviation> deviations)
    {
        var sold = stack
            .Select(each =>
            {
                var (row, unit, _) = each;
                var (paid, above) = charges.PaySeller(
                    unit.Sc,
                    Supply,
                    row.Step == 1 ? unit.Id : $"{unit.Id} step {row.Step}",
                    row.Mwh,
                    prices[unit.Zone],
                    rules.BarToBidPayment(unit) is null ? row.BidPrice : null,
                    rules.Surcharge
                );
                return (Stack: each, Paid: paid, Above: above);
            })
            .ToList();

        // A local row's excess is no cost of the shortfalls, so it is left to neutrality.
        var excess = sold.FindAll(sale => !sale.Stack.Row.Local && sale.Above > Money.Zero);
        var (cost, shorts) = (excess.Sum(sale => sale.Above), ChargeDeviations(deviations));
        var payers =
            rules.Edition == Edition.October2002
                ? AllocateInTwoTiers(cost, excess.Sum(sale => sale.Stack.Row.Mwh), shorts)
                : charges.Share(
                    MarketCharge.AbovePriceAllocation,
                    "",
                    cost,
                    shorts.ConvertAll(sc => (sc.Sc, sc.Shortfall))
                );
        var bore = new Payers(cost, payers);
        var buyers = new Lazy<Payers>(() =>
            Payers.Of(
                stack
                    .Where(each => each.Row is { IsIncrement: true, Local: false })
                    .Sum(each => prices[each.Unit.Zone].Times(each.Row.Mwh)),
                shorts.Select(sc => (sc.Sc, sc.Charged))
            )
        );
        return sold.ConvertAll(sale => new Sale(sale.Stack, sale.Paid, () => sale.Stack.Row.Local ? Payers.Nobody
            : sale.Above > Money.Zero ? bore
            : buyers.Value));
    }

    /// <summary>Gives the SCs with a Net Negative Uninstructed Deviation.</summary>
    private List<ShortSc> ChargeDeviations(IEnumerable<Deviation> deviations)
    {
        var nets = new Dictionary<string, (Quantity Mwh, Quantity Cover, Money Charged)>();
        foreach (var row in deviations)
        {
            var price = prices[row.Zone];
            var amount = charges.Add(
                row.Sc,
                MarketCharge.Deviation,
                row.Zone,
                -price.Times(row.Mwh),
                charges.Keeps(row.Sc) ? $"-({row.Mwh}) × {price}" : null,
                row.Mwh,
                price
            );
            var net = nets.GetValueOrDefault(row.Sc);
            nets[row.Sc] = (net.Mwh + row.Mwh, net.Cover + (row.CoverMwh ?? Quantity.Zero), net.Charged + amount);
        }

        var shorts = nets.Where(sc => sc.Value.Mwh < Quantity.Zero)
            .Select(sc => new ShortSc(sc.Key, Quantity.Zero - sc.Value.Mwh, sc.Value.Cover, sc.Value.Charged))
            .ToList();
        foreach (var (sc, _, _, charged) in shorts.Where(sc => sc.Charged > Money.Zero))
        {
            charges.Add(
                sc,
                MarketCharge.DeviationSurcharge,
                "",
                rules.Surcharge.On(charged),
                charges.Keeps(sc) ? $"{rules.Surcharge.Percent}% × {charged}" : null
            );
        }

        return shorts;
    }

    /// <summary>11.2.4.2.2: a short SC pays no more than the average excess on its own shortfall, and nothing if it had cover. Demand bears the rest.</summary>
    private List<(string Sc, Money Amount)> AllocateInTwoTiers(Money cost, Quantity excessMwh, List<ShortSc> shorts)
    {
        var payers = new List<(string Sc, Money Amount)>();
        if (cost > Money.Zero && shorts.Count > 0)
        {
            var (shares, total) = (
                Split.ByLargestRemainder(cost, shorts.Select(sc => (sc.Sc, sc.Shortfall.Millionths))),
                shorts.Sum(sc => sc.Shortfall)
            );
            foreach (var (sc, shortfall, _, _) in shorts.Where(sc => sc.Cover < sc.Shortfall))
            {
                var most = Money.Round(
                    Int128.Min((Int128)shortfall.Millionths * cost.Cents, (Int128)excessMwh.Millionths * cost.Cents),
                    excessMwh.Millionths
                );
                payers.Add(
                    (
                        sc,
                        charges.Add(
                            sc,
                            MarketCharge.AbovePriceAllocation,
                            "",
                            Money.Min(shares[sc].Amount, most),
                            charges.Keeps(sc)
                                ? $"lesser of {cost} × {shortfall} / {total}{DayCharges.Spare(shares[sc])} and {shortfall} × {cost} / {excessMwh}"
                                : null
                        )
                    )
                );
            }
        }

        var rest = cost - payers.Sum(payer => payer.Amount);
        return rest == Money.Zero
            ? payers
            : [.. payers, .. charges.Share(MarketCharge.AbovePriceDemand, "", rest, demand.Weights, demand.Show)];
    }

    private sealed record ShortSc(string Sc, Quantity Shortfall, Quantity Cover, Money Charged);
}

/// <summary>A dispatch row, all that it was paid, and who bore that.</summary>
internal sealed record Sale(StackRow Stack, Money Paid, Func<Payers> Payers);

/// <summary>Who paid a cost. What they did not pay of it fell to neutrality.</summary>
internal sealed record Payers(Money Cost, IReadOnlyList<(string Sc, Money Amount)> Paid)
{
    public static Payers Nobody { get; } = new(Money.Zero, []);

    /// <param name="sold">What the sellers were paid at the price. The buyers may have been charged for only part of it.</param>
    public static Payers Of(Money sold, IEnumerable<(string Sc, Money Amount)> charged)
    {
        var paid = charged.Where(payer => payer.Amount > Money.Zero).ToList();
        return new Payers(Money.Max(sold, paid.Sum(payer => payer.Amount)), paid);
    }
}

/// <summary>Each SC's demand of all kinds in an hour. A daily total counts evenly over the day's hours, so weights are kept times that number to stay exact.</summary>
internal sealed class HourDemand(IEnumerable<Demand> hourly, IEnumerable<Demand> daily, int hoursInDay)
{
    public IReadOnlyList<(string Sc, Quantity Weight)> Weights =>
        field ??= [
            .. hourly
                .Concat(daily)
                .SumBy(row => row.Sc, row => new Quantity(row.Mwh.Millionths * (row.Hour is null ? 1 : hoursInDay)))
                .Select(sc => (sc.Key, sc.Value)),
        ];

    public string Show(Quantity weight) => $"{weight.Exact / new Fraction(hoursInDay, 1)}";
}
