namespace CostRecovery.Tests.Simulation;

internal sealed class ModelClaim(string id, string sc, YearMonth cost, YearMonth submitted, long payable, long paid = 0)
{
    public string Id => id;

    public string Sc => sc;

    public YearMonth Cost => cost;

    public YearMonth Submitted => submitted;

    public long Payable { get; set; } = payable;

    public long Paid { get; set; } = paid;

    /// <summary>The part of its cost that an opening recovery stands for.</summary>
    public long Covered { get; init; }

    public long Outstanding => Math.Max(0, Payable - Paid);

    public long Overpaid => Math.Max(0, Paid - Payable);
}

/// <summary>
/// One trust in plain cents and dictionaries, written from the rules and sharing no code with the product.
/// Its forecast is flat, so its base rate is exact: a cost of 2,000.00 and no interest over 1,000 MWh a month.
/// </summary>
internal sealed class TrustModel(Book book)
{
    public const long MonthlyCost = 200_000;
    public const long MonthlyMwh = 1000;

    private const decimal Base = MonthlyCost / (decimal)MonthlyMwh;

    private readonly Dictionary<(string Sc, YearMonth Month), (long Mwh, long Cents)> billed = [];
    private readonly HashSet<YearMonth> billedMonths = [];

    public Book Book => book;

    public long Cash { get; set; }

    public long Suspense { get; set; }

    public long Commingled { get; set; }

    public long Recovery { get; set; }

    public YearMonth? BilledBeforeCutover { get; set; }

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

    public long Funds => Math.Max(0, Cash - Credits - Suspense - Commingled);

    public static Dictionary<string, long> Share(long cents, IReadOnlyDictionary<string, long> weights)
    {
        var total = weights.Values.Sum();
        var shares = weights.ToDictionary(each => each.Key, each => cents * each.Value / total);
        foreach (
            var id in weights
                .Keys.OrderByDescending(id => cents * weights[id] % total)
                .ThenBy(id => id, StringComparer.Ordinal)
                .Take((int)(cents - shares.Values.Sum()))
        )
        {
            shares[id]++;
        }

        return shares;
    }

    public long Net(string sc) => Accounts[sc] + Claims.Where(claim => claim.Sc == sc).Sum(claim => claim.Overpaid);

    public void Receive(string sc, long cents) => (Cash, Accounts[sc]) = (Cash + cents, Accounts[sc] - cents);

    public void Earn(LocalDate day, long cents)
    {
        Cash += cents;
        Interest.Add((day.ToYearMonth(), cents));
    }

    public void Charge(string sc, long cents) =>
        (Accounts[sc], Charged[sc]) = (Accounts[sc] + cents, Charged[sc] + cents);

    public void Publish(YearMonth month)
    {
        long Mwh(YearMonth of) => billed.Where(each => each.Key.Month == of).Sum(each => each.Value.Mwh);
        long Overrun(YearMonth of) =>
            Claims.Where(claim => claim.Cost == of).Sum(claim => claim.Payable - claim.Covered)
            - (of <= BilledBeforeCutover ? 0 : MonthlyCost);
        bool IsMature(YearMonth of) =>
            of <= BilledBeforeCutover || (billedMonths.Contains(of) && of.PlusMonths(6) <= month);

        var demand = billedMonths.Sum(of => Base * (MonthlyMwh - Mwh(of)));
        var cost = Claims
            .Select(claim => claim.Cost)
            .Union(billedMonths)
            .Sum(of => IsMature(of) ? Overrun(of) : Math.Max(0, Overrun(of)));
        var interest = -Interest.Where(each => billedMonths.Contains(each.Month)).Sum(each => each.Cents);
        var ahead = Rates
            .Where(rate => rate.Key < month && !billedMonths.Contains(rate.Key))
            .Sum(rate => (rate.Value - Base) * MonthlyMwh);
        var recovered = Round(Recovery + Charged.Values.Sum() - billedMonths.Sum(of => Base * Mwh(of)) + ahead);
        Rates[month] = Math.Max(
            0,
            decimal.Round(
                Base + ((demand + cost + interest - recovered) / (12 * MonthlyMwh)),
                3,
                MidpointRounding.AwayFromZero
            )
        );
    }

    public void Bill(YearMonth month, Dictionary<(string Sc, YearMonth Month), long> demand)
    {
        if (!(month > LastMonth))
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

    public Dictionary<string, long> Payments()
    {
        var (funds, payments) = (Funds, new List<KeyValuePair<string, long>>());
        foreach (
            var month in Claims
                .Where(claim => claim.Outstanding > 0)
                .GroupBy(claim => claim.Submitted)
                .OrderBy(month => month.Key)
        )
        {
            var paid = Math.Min(funds, month.Sum(claim => claim.Outstanding));
            payments.AddRange(
                Share(paid, month.ToDictionary(claim => claim.Id, claim => claim.Outstanding))
                    .Where(share => share.Value > 0)
            );
            funds -= paid;
        }

        return payments.ToDictionary();
    }

    public void Pay(string claim, long cents)
    {
        Claims.Single(each => each.Id == claim).Paid += cents;
        Cash -= cents;
    }

    private static long Round(decimal cents) => (long)decimal.Round(cents, MidpointRounding.AwayFromZero);
}
