namespace CostRecovery.Core.Market;

/// <summary>Finds a day's bids that need a justification, what is open to refund on them, and who paid that.</summary>
/// <param name="tracedResource">The resource whose payers are wanted, for a refund.</param>
internal sealed class DutyRules(MarketFacts facts, string? tracedResource)
{
    /// <summary>Stands among the payers for what fell to neutrality.</summary>
    public const string Neutrality = "";

    private const string Energy = "energy";

    private readonly Dictionary<(int Hour, string Resource, string Product), Duty> duties = [];

    public IEnumerable<Duty> Duties => duties.Values;

    /// <summary>What each SC paid of the traced resource's amount open to refund.</summary>
    public Dictionary<string, Money> Traced { get; } = [];

    public void ReviewSale(HourRules rules, EnergySale sale, Money price)
    {
        var (row, unit, _) = sale.Stack;
        if (!row.IsIncrement || row.BidKind == BidKind.Proxy)
        {
            return;
        }

        if (EnergyThreshold(rules, unit, row.Mw, price) is { } threshold && row.BidPrice > threshold.Level)
        {
            var bid = new HighBid(unit, Energy, row.BidPrice, threshold);
            AddAccepted(rules.Hour, bid, row.Mwh, sale.Paid, sale.Payers);
        }
    }

    /// <summary>In the 2001 editions a bid needs a justification whether or not it was accepted.</summary>
    /// <param name="lowestPrice">Its zone's lowest interval price in the hour, if it has any.</param>
    public void ReviewBid(HourRules rules, BidStep step, Resource unit, Money? lowestPrice)
    {
        if (!rules.Edition.IsOf2001() || step.Price.Amount is not { } price)
        {
            return;
        }

        if (EnergyThreshold(rules, unit, step.ToMw, lowestPrice) is { } threshold && price > threshold.Level)
        {
            Add(rules.Hour, new HighBid(unit, Energy, price, threshold), wasAccepted: false, open: Money.Zero);
        }
    }

    /// <param name="limit">The limit on the service's price in the hour, if it has one.</param>
    public void ReviewAward(HourRules rules, AncillarySale sale, Money? limit)
    {
        var (award, unit, paid, payers) = sale;
        var isPaidAsBid = award.Mw > Quantity.Zero && rules.BarToAncillaryBidPayment(unit) is null;
        if (rules.Edition >= Edition.June2001 && isPaidAsBid && award.BidPrice > limit)
        {
            var kind = rules.MaxBidLevel is null ? Threshold.AncillaryLimit : Threshold.MaxBidLevel;
            var bid = new HighBid(unit, award.Service.Code(), award.BidPrice, new BidThreshold(kind, limit.Value));
            AddAccepted(rules.Hour, bid, award.Mw, paid, () => payers);
        }
    }

    /// <summary>Null where no bid needs a justification, as when it is deemed to take the price.</summary>
    private BidThreshold? EnergyThreshold(HourRules rules, Resource unit, Quantity mw, Money? price)
    {
        if (rules.BarToBidPayment(unit) is not null)
        {
            return null;
        }

        if (rules.MaxBidLevel is { } cap)
        {
            return new BidThreshold(Threshold.MaxBidLevel, cap);
        }

        if (rules.IsPricedByProxy && ProxyPrice.Of(facts, unit, rules.Hour.Date, mw) is { } proxy)
        {
            return new BidThreshold(Threshold.OwnProxy, proxy.Price);
        }

        var isHeldToPrice = rules.IsPricedByProxy || rules.Edition == Edition.June2001;
        return isHeldToPrice && price is not null ? new BidThreshold(Threshold.Price, price.Value) : null;
    }

    private void AddAccepted(TradeHour hour, HighBid bid, Quantity units, Money paid, Func<Payers> payers)
    {
        var open = Money.Max(Money.Zero, paid - bid.Threshold.Level.Times(units));
        Add(hour, bid, wasAccepted: true, open);
        if (bid.Unit.Id == tracedResource && open > Money.Zero)
        {
            Trace(open, payers());
        }
    }

    private void Add(TradeHour hour, HighBid bid, bool wasAccepted, Money open)
    {
        var (unit, product, price, (kind, level)) = bid;
        var duty = new Duty(
            hour.Date,
            hour.Hour,
            unit.Id,
            product,
            unit.Sc,
            unit.Owner,
            price,
            kind,
            level,
            wasAccepted,
            open
        );
        var key = (hour.Hour, unit.Id, product);
        duties[key] = duties.TryGetValue(key, out var earlier) ? Merge(earlier, duty) : duty;
    }

    /// <summary>A resource has one duty for each hour and product, which names its highest bid.</summary>
    private static Duty Merge(Duty earlier, Duty later)
    {
        var highest = earlier.Bid >= later.Bid ? earlier : later;
        return highest with
        {
            WasAccepted = earlier.WasAccepted || later.WasAccepted,
            OpenToRefund = earlier.OpenToRefund + later.OpenToRefund,
        };
    }

    private void Trace(Money open, Payers payers)
    {
        var unpaid = payers.Cost == Money.Zero ? open : payers.Cost - payers.Paid.Sum(payer => payer.Amount);
        var withNeutrality = payers.Paid.Append(new Payer(Neutrality, unpaid));
        var weights = withNeutrality.SumBy(payer => payer.Sc, payer => payer.Amount);
        var shares = Split.ByLargestRemainder(open, weights.Select(payer => (payer.Key, payer.Value.Cents)));
        foreach (var (sc, share) in shares)
        {
            Traced[sc] = Traced.GetValueOrDefault(sc) + share.Amount;
        }
    }

    private readonly record struct BidThreshold(Threshold Kind, Money Level);

    /// <summary>A bid that is above its threshold.</summary>
    private readonly record struct HighBid(Resource Unit, string Product, Money Price, BidThreshold Threshold);
}
