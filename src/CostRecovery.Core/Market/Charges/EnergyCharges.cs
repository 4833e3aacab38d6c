namespace CostRecovery.Core.Market;

/// <summary>A dispatch row, all that it was paid, and who bore that, which only a refund asks.</summary>
internal sealed record EnergySale(StackRow Stack, Money Paid, Func<Payers> Payers);

/// <summary>
/// One interval's energy: sellers are paid, deviations charged, and the cost of bids above the price is recovered.
/// </summary>
internal sealed class EnergyCharges(
    HourRules rules,
    DayCharges charges,
    IReadOnlyDictionary<string, Money> prices,
    HourDemand demand
)
{
    public List<EnergySale> Settle(IReadOnlyList<StackRow> stack, IEnumerable<Deviation> deviations)
    {
        var paid = stack.Select(PaySeller).ToList();
        var shortScs = ChargeDeviations(deviations);
        SurchargeShortfalls(shortScs);
        var abovePricePayers = RecoverAbovePrice(paid, shortScs);
        var buyers = new Lazy<Payers>(() => Buyers(stack, shortScs));
        return paid.ConvertAll(row => new EnergySale(row.Stack, row.Pay.Total, () => PayersOf(row)));

        Payers PayersOf(PaidRow row)
        {
            if (row.Stack.Row.Local)
            {
                return Payers.Nobody;
            }

            return row.Pay.AbovePrice > Money.Zero ? abovePricePayers : buyers.Value;
        }
    }

    private PaidRow PaySeller(StackRow stackRow)
    {
        var (row, unit, _) = stackRow;
        var item = row.Step == 1 ? unit.Id : $"{unit.Id} step {row.Step}";
        var price = prices[unit.Zone];
        Money? bid = rules.BarToBidPayment(unit) is null ? row.BidPrice : null;
        var pay = charges.PaySeller(unit.Sc, SellerCharges.Energy, item, row.Mwh, price, bid, rules.Surcharge);
        return new PaidRow(stackRow, pay);
    }

    /// <summary>Gives the SCs with a Net Negative Uninstructed Deviation.</summary>
    private List<ShortSc> ChargeDeviations(IEnumerable<Deviation> deviations)
    {
        var nets = new Dictionary<string, NetDeviation>();
        foreach (var row in deviations)
        {
            var price = prices[row.Zone];
            var amount = -price.Times(row.Mwh);
            var numbers = charges.IsInFocus(row.Sc) ? $"-({row.Mwh}) × {price}" : null;
            charges.Add(row.Sc, MarketCharge.Deviation, row.Zone, amount, numbers, row.Mwh, price);
            nets[row.Sc] = nets.GetValueOrDefault(row.Sc).Plus(row, amount);
        }

        return nets.Where(sc => sc.Value.Mwh < Quantity.Zero)
            .Select(sc => new ShortSc(sc.Key, Quantity.Zero - sc.Value.Mwh, sc.Value.Cover, sc.Value.Charged))
            .ToList();
    }

    private void SurchargeShortfalls(List<ShortSc> shortScs)
    {
        foreach (var (sc, _, _, charged) in shortScs.Where(sc => sc.Charged > Money.Zero))
        {
            var numbers = charges.IsInFocus(sc) ? $"{rules.Surcharge.Percent}% × {charged}" : null;
            charges.Add(sc, MarketCharge.DeviationSurcharge, item: "", rules.Surcharge.On(charged), numbers);
        }
    }

    private Payers RecoverAbovePrice(List<PaidRow> paid, List<ShortSc> shortScs)
    {
        // A local row's excess is no cost of the shortfalls, so it is left to neutrality.
        var abovePrice = paid.FindAll(row => !row.Stack.Row.Local && row.Pay.AbovePrice > Money.Zero);
        var cost = abovePrice.Sum(row => row.Pay.AbovePrice);
        if (rules.Edition == Edition.October2002)
        {
            var abovePriceMwh = abovePrice.Sum(row => row.Stack.Row.Mwh);
            return new Payers(cost, AllocateInTwoTiers(cost, abovePriceMwh, shortScs));
        }

        var shortfalls = shortScs.ConvertAll(sc => new ScWeight(sc.Sc, sc.Shortfall));
        return new Payers(cost, charges.Allocate(MarketCharge.AbovePriceAllocation, item: "", cost, shortfalls));
    }

    /// <summary>11.2.4.2.2: the short SCs pay first, and demand bears the rest.</summary>
    private List<Payer> AllocateInTwoTiers(Money cost, Quantity abovePriceMwh, List<ShortSc> shortScs)
    {
        var payers = ChargeFirstTier(cost, abovePriceMwh, shortScs);
        var rest = cost - payers.Sum(payer => payer.Amount);
        if (rest != Money.Zero)
        {
            var secondTier = charges.Allocate(
                MarketCharge.AbovePriceDemand,
                item: "",
                rest,
                demand.Weights,
                demand.Show
            );
            payers.AddRange(secondTier);
        }

        return payers;
    }

    /// <summary>
    /// A short SC pays no more than the average excess on its own shortfall, and nothing if it had cover.
    /// </summary>
    private List<Payer> ChargeFirstTier(Money cost, Quantity abovePriceMwh, List<ShortSc> shortScs)
    {
        var payers = new List<Payer>();
        if (cost == Money.Zero || shortScs.Count == 0)
        {
            return payers;
        }

        var shares = Split.ByLargestRemainder(cost, shortScs.Select(sc => (sc.Sc, sc.Shortfall.Millionths)));
        var total = shortScs.Sum(sc => sc.Shortfall);
        foreach (var (sc, shortfall, _, _) in shortScs.Where(sc => sc.Cover < sc.Shortfall))
        {
            // No share is above the whole cost, and stopping there keeps a tiny divisor from overflowing.
            var chargeableMwh = Quantity.Min(shortfall, abovePriceMwh);
            var most = Money.Round((Int128)chargeableMwh.Millionths * cost.Cents, abovePriceMwh.Millionths);
            var amount = Money.Min(shares[sc].Amount, most);
            var numbers = charges.IsInFocus(sc)
                ? $"lesser of {cost} × {shortfall} / {total}{DayCharges.SpareCentNote(shares[sc])} "
                    + $"and {shortfall} × {cost} / {abovePriceMwh}"
                : null;
            charges.Add(sc, MarketCharge.AbovePriceAllocation, item: "", amount, numbers);
            payers.Add(new Payer(sc, amount));
        }

        return payers;
    }

    private Payers Buyers(IReadOnlyList<StackRow> stack, List<ShortSc> shortScs)
    {
        var increments = stack.Where(each => each.Row is { IsIncrement: true, Local: false });
        var sold = increments.Sum(each => prices[each.Unit.Zone].Times(each.Row.Mwh));
        var charged = shortScs.Select(sc => new Payer(sc.Sc, sc.Charged));
        return Payers.AtThePrice(sold, charged);
    }

    private readonly record struct PaidRow(StackRow Stack, SellerPay Pay);

    /// <summary>An SC's deviations in all zones.</summary>
    private readonly record struct NetDeviation(Quantity Mwh, Quantity Cover, Money Charged)
    {
        public NetDeviation Plus(Deviation row, Money amount) =>
            new(Mwh + row.Mwh, Cover + (row.CoverMwh ?? Quantity.Zero), Charged + amount);
    }

    private sealed record ShortSc(string Sc, Quantity Shortfall, Quantity Cover, Money Charged);
}
