namespace CostRecovery.Tests.Simulation;

/// <summary>One book in plain cents, written from the rules and sharing no code with the product.</summary>
internal abstract class BookModel(Book book)
{
    private readonly Dictionary<(string Sc, YearMonth Month), long> billed = [];

    public Book Book => book;

    public long Cash { get; set; }

    public long Suspense { get; private set; }

    public long Commingled { get; private set; }

    public List<ModelAccount> Accounts { get; } = [.. History.Scs.Select(sc => new ModelAccount(sc))];

    /// <summary>The adjustments that wait for an invoice.</summary>
    public List<(string Sc, long Cents)> Unbilled { get; } = [];

    public List<(YearMonth Month, long Cents)> Interest { get; } = [];

    /// <summary>Claims in a trust, and advices in the market.</summary>
    public List<ModelClaim> Claims => [.. Accounts.SelectMany(account => account.Claims)];

    public List<ModelInvoice> Invoices => [.. Accounts.SelectMany(account => account.Invoices)];

    /// <summary>The cash that is neither in suspense nor another book's.</summary>
    public long OwnCash => Cash - Suspense - Commingled;

    public long Funds => Math.Max(0, OwnCash - Accounts.Sum(account => account.Credit));

    public long WrittenOff => Accounts.Sum(account => account.WrittenOff);

    protected HashSet<YearMonth> BilledMonths { get; } = [];

    public ModelAccount this[string sc] => Accounts.Single(account => account.Sc == sc);

    /// <summary>Pro rata, with the odd cents going to the largest remainders and then to the first ids.</summary>
    public static Dictionary<string, long> Share(long cents, IReadOnlyDictionary<string, long> weights)
    {
        if (cents < 0)
        {
            return Share(-cents, weights).ToDictionary(each => each.Key, each => -each.Value);
        }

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

    public ModelClaim Claim(string id) => Claims.Single(claim => claim.Id == id);

    public Dictionary<ModelInvoice, long> OpenInvoices() =>
        Accounts.SelectMany(account => account.OpenInvoices()).ToDictionary();

    public ModelReceipt Receive(string sc, long cents, LocalDate date)
    {
        Cash += cents;
        return this[sc].Receive(cents, date);
    }

    public void Earn(LocalDate day, long cents)
    {
        Cash += cents;
        Interest.Add((day.ToYearMonth(), cents));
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

    /// <summary>Works every billed month out afresh, and gives each SC the difference and its adjustments.</summary>
    public Dictionary<string, ModelBill> Bill(YearMonth month, Dictionary<(string Sc, YearMonth Month), long> demand)
    {
        if (IsCharged(month))
        {
            BilledMonths.Add(month);
        }

        var bills = History.Scs.ToDictionary(sc => sc, sc => new ModelBill([], UnbilledOf(sc)));
        Unbilled.Clear();
        foreach (var each in BilledMonths)
        {
            var mwh = History.Scs.ToDictionary(sc => sc, sc => demand[(sc, each)]);
            foreach (var (sc, whole) in Settle(each, mwh))
            {
                bills[sc].ByMonth[each] = whole - BilledFor(sc, each);
                billed[(sc, each)] = whole;
            }
        }

        Accounts.ForEach(account => account.UseCreditNotes(bills[account.Sc].ByMonth));
        return bills;
    }

    public void Issue(YearMonth month, ModelBill bill, ModelInvoice invoice)
    {
        invoice.ToPay = this[invoice.Sc].Charge(bill);
        invoice.Creditable = invoice.ToPay;
        invoice.Months.Add(month);
        invoice.Months.UnionWith(bill.ByMonth.Where(each => each.Value > 0).Select(each => each.Key));
        Post(month, bill, invoice);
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

    protected static long Round(decimal cents) => (long)decimal.Round(cents, MidpointRounding.AwayFromZero);

    protected long BilledFor(string sc, YearMonth month) => billed.GetValueOrDefault((sc, month));

    protected abstract bool IsCharged(YearMonth month);

    /// <summary>All that the month comes to for each SC.</summary>
    protected abstract Dictionary<string, long> Settle(YearMonth month, Dictionary<string, long> mwh);

    protected abstract void Post(YearMonth month, ModelBill bill, ModelInvoice invoice);

    private long UnbilledOf(string sc) => Unbilled.Where(each => each.Sc == sc).Sum(each => each.Cents);
}
