namespace CostRecovery.Tests.Simulation;

/// <summary>One SC's part in an interval: its unit's increment at a bid in cents, and its deviation.</summary>
internal sealed record Trade(long Mwh, long Bid, long Deviation);

/// <summary>
/// The market under the edition of June 2001. Each month has one interval, in one zone and no emergency, and every
/// unit may set the price.
/// </summary>
internal sealed class MarketModel() : BookModel(Book.Market)
{
    private const long NonEmergencyLimit = 9187;
    private const decimal Surcharge = 0.1m;

    private readonly Dictionary<(string Sc, YearMonth Month), Trade> settled = [];

    public Dictionary<(string Sc, YearMonth Month), Trade> Trades { get; } = [];

    /// <summary>The units, by their SCs, that were billed with a bid above the limit, uncorrected since.</summary>
    public IEnumerable<(string Sc, YearMonth Month)> OpenToRefund =>
        Trades.Keys.Where(key => settled.GetValueOrDefault(key) == Trades[key] && IsAboveLimit(Trades[key]));

    public void SetOffAdvices(LocalDate day) => Accounts.ForEach(account => account.SetOffAdvices(day));

    protected override bool IsCharged(YearMonth month) => Trades.Keys.Any(key => key.Month == month);

    protected override Dictionary<string, long> Settle(YearMonth month, Dictionary<string, long> mwh)
    {
        var trades = History.Scs.ToDictionary(sc => sc, sc => Trades[(sc, month)]);
        foreach (var (sc, trade) in trades)
        {
            settled[(sc, month)] = trade;
        }

        var price = Math.Min(trades.Values.Max(trade => trade.Bid), NonEmergencyLimit);
        var totals = trades.ToDictionary(each => each.Key, each => Charges(each.Value, price));
        void Allocate(long cents, Dictionary<string, long> weights)
        {
            foreach (var (sc, share) in Share(cents, weights))
            {
                totals[sc] += share;
            }
        }

        var shortfalls = trades
            .Where(each => each.Value.Deviation < 0)
            .ToDictionary(each => each.Key, each => -each.Value.Deviation);
        Allocate(trades.Values.Sum(trade => AbovePrice(trade, price)), shortfalls);

        var neutrality = -totals.Values.Sum();
        Allocate(neutrality, mwh);
        return totals;
    }

    /// <summary>What is in the SC's favour is an advice, which waits for a run, and no credit.</summary>
    protected override void Post(YearMonth month, ModelBill bill, ModelInvoice invoice)
    {
        var account = this[invoice.Sc];
        if (invoice.ToPay < 0)
        {
            account.Claims.Add(new ModelClaim(invoice.Number, invoice.Sc, month, month, payable: -invoice.ToPay));
        }
        else
        {
            account.Owe(invoice);
        }
    }

    private static bool IsAboveLimit(Trade trade) => trade.Bid > NonEmergencyLimit;

    private static long Charges(Trade trade, long price)
    {
        var sold = (trade.Mwh * price) + Round(trade.Mwh * price * Surcharge) + AbovePrice(trade, price);
        var deviation = -trade.Deviation * price;
        return deviation + Round(Math.Max(0, deviation) * Surcharge) - sold;
    }

    private static long AbovePrice(Trade trade, long price) =>
        Round(trade.Mwh * Math.Max(0, trade.Bid - (price * (1 + Surcharge))));
}
