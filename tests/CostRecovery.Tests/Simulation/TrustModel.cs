namespace CostRecovery.Tests.Simulation;

/// <summary>
/// One trust in plain cents and dictionaries, written from the rules and sharing no code with the product.
/// Its forecast is flat, so its base rate is exact: a cost of 2,000.00 and no interest over 1,000 MWh a month.
/// </summary>
internal sealed class TrustModel(Book book)
{
    public const long MonthlyCost = 200_000;
    public const long MonthlyMwh = 1000;

    private const int RecoveryMonths = 12;
    private const int ClaimWaitMonths = 6;
    private const decimal BaseRate = MonthlyCost / (decimal)MonthlyMwh;

    private readonly Dictionary<(string Sc, YearMonth Month), (long Mwh, long Cents)> billed = [];
    private readonly HashSet<YearMonth> billedMonths = [];

    public Book Book => book;

    public long Cash { get; set; }

    public long Suspense { get; set; }

    public long Commingled { get; set; }

    public long Recovery { get; set; }

    public YearMonth? BilledBeforeCutover { get; set; }

    /// <summary>The last month to be billed, once the trust is winding up.</summary>
    public YearMonth? LastMonth { get; set; }

    /// <summary>Billed less received, without what is overpaid on claims.</summary>
    public Dictionary<string, long> Accounts { get; } = History.Scs.ToDictionary(sc => sc, _ => 0L);

    /// <summary>Billed less written off.</summary>
    public Dictionary<string, long> Charged { get; } = History.Scs.ToDictionary(sc => sc, _ => 0L);

    public List<ModelClaim> Claims { get; } = [];

    public List<(string Sc, long Cents)> Unbilled { get; } = [];

    public List<(YearMonth Month, long Cents)> Interest { get; } = [];

    /// <summary>In cents for each MWh.</summary>
    public Dictionary<YearMonth, decimal> Rates { get; } = [];

    public long Credits => -History.Scs.Sum(sc => Math.Min(0, Net(sc)));

    /// <summary>The cash that is neither in suspense nor the other trust's.</summary>
    public long OwnCash => Cash - Suspense - Commingled;

    public long Funds => Math.Max(0, OwnCash - Credits);

    /// <summary>Pro rata, with the odd cents going to the largest remainders and then to the first ids.</summary>
    public static Dictionary<string, long> Share(long cents, IReadOnlyDictionary<string, long> weights)
    {
        var total = weights.Values.Sum();
        var shares = weights.ToDictionary(each => each.Key, each => cents * each.Value / total);
        var oddCents = (int)(cents - shares.Values.Sum());
        var byRemainder = weights
            .Keys.OrderByDescending(id => cents * weights[id] % total)
            .ThenBy(id => id, StringComparer.Ordinal);
        foreach (var id in byRemainder.Take(oddCents))
        {
            shares[id]++;
        }

        return shares;
    }

    /// <summary>What an SC owes, or below zero its credit.</summary>
    public long Net(string sc) => Accounts[sc] + ClaimsOf(sc).Sum(claim => claim.Overpaid);

    public long OwedTo(string sc) => ClaimsOf(sc).Sum(claim => claim.Outstanding);

    public ModelClaim Claim(string id) => Claims.Single(claim => claim.Id == id);

    public void Receive(string sc, long cents)
    {
        Cash += cents;
        Accounts[sc] -= cents;
    }

    public void Earn(LocalDate day, long cents)
    {
        Cash += cents;
        Interest.Add((day.ToYearMonth(), cents));
    }

    public void Charge(string sc, long cents)
    {
        Accounts[sc] += cents;
        Charged[sc] += cents;
    }

    public void AddToSuspense(long cents)
    {
        Cash += cents;
        Suspense += cents;
    }

    public void AddCommingled(long cents)
    {
        Cash += cents;
        Commingled += cents;
    }

    public void Publish(YearMonth month)
    {
        var toRecover = DemandEffect() + CostEffect(month) + InterestEffect() - AlreadyRecovered(month);
        var rate = BaseRate + (toRecover / (RecoveryMonths * MonthlyMwh));
        Rates[month] = Math.Max(0, decimal.Round(rate, 3, MidpointRounding.AwayFromZero));
    }

    /// <summary>Bills the month, any change in an earlier month's demand, and the adjustments that wait.</summary>
    public void Bill(YearMonth month, Dictionary<(string Sc, YearMonth Month), long> demand)
    {
        if (LastMonth is null || month <= LastMonth)
        {
            billedMonths.Add(month);
        }

        foreach (var (key, mwh) in demand.Where(each => billedMonths.Contains(each.Key.Month)))
        {
            var whole = Round(Rates[key.Month] * mwh);
            Charge(key.Sc, whole - billed.GetValueOrDefault(key).Cents);
            billed[key] = (mwh, whole);
        }

        Unbilled.ForEach(adjustment => Charge(adjustment.Sc, adjustment.Cents));
        Unbilled.Clear();
    }

    /// <summary>What a run would pay on each claim: the oldest month first, and pro rata within a month.</summary>
    public Dictionary<string, long> Payments()
    {
        var funds = Funds;
        var payments = new List<KeyValuePair<string, long>>();
        var months = Claims.Where(claim => claim.Outstanding > 0).GroupBy(claim => claim.Submitted);
        foreach (var month in months.OrderBy(month => month.Key))
        {
            var owed = month.ToDictionary(claim => claim.Id, claim => claim.Outstanding);
            var paid = Math.Min(funds, owed.Values.Sum());
            payments.AddRange(Share(paid, owed).Where(share => share.Value > 0));
            funds -= paid;
        }

        return payments.ToDictionary();
    }

    public void Pay(string claim, long cents)
    {
        Claim(claim).Paid += cents;
        Cash -= cents;
    }

    private static long Round(decimal cents) => (long)decimal.Round(cents, MidpointRounding.AwayFromZero);

    private IEnumerable<ModelClaim> ClaimsOf(string sc) => Claims.Where(claim => claim.Sc == sc);

    private long BilledMwh(YearMonth month) =>
        billed.Where(each => each.Key.Month == month).Sum(each => each.Value.Mwh);

    private decimal DemandEffect() => billedMonths.Sum(month => BaseRate * (MonthlyMwh - BilledMwh(month)));

    /// <summary>Until a month is mature, only an overrun counts.</summary>
    private long CostEffect(YearMonth rateMonth)
    {
        var months = Claims.Select(claim => claim.CostMonth).Union(billedMonths);
        return months.Sum(month => IsMature(month, rateMonth) ? Overrun(month) : Math.Max(0, Overrun(month)));
    }

    private long Overrun(YearMonth month)
    {
        var cost = Claims.Where(claim => claim.CostMonth == month).Sum(claim => claim.Payable - claim.Covered);
        return month <= BilledBeforeCutover ? cost : cost - MonthlyCost;
    }

    private bool IsMature(YearMonth month, YearMonth rateMonth) =>
        month <= BilledBeforeCutover
        || (billedMonths.Contains(month) && month.PlusMonths(ClaimWaitMonths) <= rateMonth);

    private long InterestEffect() => -Interest.Where(each => billedMonths.Contains(each.Month)).Sum(each => each.Cents);

    /// <summary>What was billed above the base rate, and what the rates not yet billed will bring above it.</summary>
    private long AlreadyRecovered(YearMonth rateMonth)
    {
        var aboveBase = Charged.Values.Sum() - billedMonths.Sum(month => BaseRate * BilledMwh(month));
        var unbilledRates = Rates.Where(rate => rate.Key < rateMonth && !billedMonths.Contains(rate.Key));
        var ahead = unbilledRates.Sum(rate => (rate.Value - BaseRate) * MonthlyMwh);
        return Round(Recovery + aboveBase + ahead);
    }
}
