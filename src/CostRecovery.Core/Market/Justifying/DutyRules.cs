namespace CostRecovery.Core.Market;

/// <summary>Finds a day's bids that need a justification, what is open to refund on them, and who paid that.</summary>
/// <param name="tracedResource">The resource whose payers are wanted, for a refund.</param>
internal sealed class DutyRules(MarketFacts facts, string? tracedResource)
{
    /// <summary>Stands among the payers for what fell to neutrality.</summary>
    public const string Neutrality = "";

    private readonly Dictionary<(int Hour, string Resource, string Product), Duty> duties = [];

    public IEnumerable<Duty> Duties => duties.Values;

    /// <summary>What each SC paid of the traced resource's amount open to refund.</summary>
    public Dictionary<string, Money> Traced { get; } = [];

    public void Accepted(HourRules rules, Sale sale, Money price)
    {
        var (row, unit, _) = sale.Stack;
        if (
            row is { IsIncrement: true, BidKind: not BidKind.Proxy }
            && EnergyThreshold(rules, unit, row.Mw, price) is var (kind, level)
            && row.BidPrice > level
        )
        {
            Add(rules, unit, "energy", row.BidPrice, kind, level, sale.Paid - level.Times(row.Mwh), sale.Payers);
        }
    }

    /// <summary>In the 2001 editions a bid needs one whether or not it was accepted.</summary>
    /// <param name="lowestPrice">Its zone's lowest interval price in the hour, if it has any.</param>
    public void Offered(HourRules rules, BidStep step, Resource unit, Money? lowestPrice)
    {
        if (
            rules.Edition.IsOf2001()
            && step.Price.Amount is { } bid
            && EnergyThreshold(rules, unit, step.ToMw, lowestPrice) is var (kind, level)
            && bid > level
        )
        {
            Add(rules, unit, "energy", bid, kind, level, null, null);
        }
    }

    public void Awarded(
        HourRules rules,
        ServicePrice posted,
        AncillaryAward award,
        Resource unit,
        Money paid,
        Payers payers
    )
    {
        if (
            rules.Edition >= Edition.June2001
            && rules.BarToAncillaryBidPayment(unit) is null
            && award.Mw > Quantity.Zero
            && posted.Limit is { } level
            && award.BidPrice > level
        )
        {
            Add(
                rules,
                unit,
                award.Service.Code(),
                award.BidPrice,
                rules.MaxBidLevel is null ? Threshold.AncillaryLimit : Threshold.MaxBidLevel,
                level,
                paid - level.Times(award.Mw),
                () => payers
            );
        }
    }

    /// <summary>Null where no bid needs a justification, as when it is deemed to take the price.</summary>
    private (Threshold Kind, Money Level)? EnergyThreshold(HourRules rules, Resource unit, Quantity mw, Money? price) =>
        rules.BarToBidPayment(unit) is not null ? null
        : rules.MaxBidLevel is { } cap ? (Threshold.MaxBidLevel, cap)
        : rules.IsPricedByProxy && ProxyPrice.Of(facts, unit, rules.Hour.Date, mw) is { } proxy
            ? (Threshold.OwnProxy, proxy.Price)
        : (rules.IsPricedByProxy || rules.Edition == Edition.June2001) && price is { } level ? (Threshold.Price, level)
        : null;

    private void Add(
        HourRules rules,
        Resource unit,
        string product,
        Money bid,
        Threshold kind,
        Money level,
        Money? paidAbove,
        Func<Payers>? payers
    )
    {
        var (key, open) = ((rules.Hour.Hour, unit.Id, product), Money.Max(Money.Zero, paidAbove ?? Money.Zero));
        var duty = new Duty(
            rules.Hour.Date,
            rules.Hour.Hour,
            unit.Id,
            product,
            unit.Sc,
            unit.Owner,
            bid,
            kind,
            level,
            paidAbove is not null,
            open
        );
        duties[key] = duties.TryGetValue(key, out var before)
            ? (before.Bid >= bid ? before : duty) with
            {
                WasAccepted = before.WasAccepted || duty.WasAccepted,
                OpenToRefund = before.OpenToRefund + open,
            }
            : duty;
        if (unit.Id == tracedResource && open > Money.Zero)
        {
            Trace(open, payers!());
        }
    }

    private void Trace(Money open, Payers payers)
    {
        var unpaid = payers.Cost == Money.Zero ? open : payers.Cost - payers.Paid.Sum(payer => payer.Amount);
        var weights = payers
            .Paid.Append((Sc: Neutrality, Amount: unpaid))
            .SumBy(payer => payer.Sc, payer => payer.Amount);
        foreach (
            var (sc, share) in Split.ByLargestRemainder(open, weights.Select(payer => (payer.Key, payer.Value.Cents)))
        )
        {
            Traced[sc] = Traced.GetValueOrDefault(sc) + share.Amount;
        }
    }
}
