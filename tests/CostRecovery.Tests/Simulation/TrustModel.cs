namespace CostRecovery.Tests.Simulation;

/// <summary>
/// A trust whose forecast is flat, so that its base rate is exact: a cost of 2,000.00 and no interest over 1,000 MWh a
/// month.
/// </summary>
internal sealed class TrustModel(Book book) : BookModel(book)
{
    public const long MonthlyCost = 200_000;
    public const long MonthlyMwh = 1000;

    private const int RecoveryMonths = 12;
    private const int ClaimWaitMonths = 6;
    private const decimal BaseRate = MonthlyCost / (decimal)MonthlyMwh;

    private readonly Dictionary<YearMonth, Dictionary<string, long>> billedMwh = [];

    public long Recovery { get; set; }

    public YearMonth? BilledBeforeCutover { get; set; }

    /// <summary>The last month to be billed, once the trust is winding up.</summary>
    public YearMonth? LastMonth { get; set; }

    /// <summary>What each month must come to in the end, in cents for each MWh.</summary>
    public Dictionary<YearMonth, decimal> Rates { get; } = [];

    /// <summary>The rate that a notice of today would give the month.</summary>
    public decimal RateFor(YearMonth month)
    {
        var toRecover = DemandEffect() + CostEffect(month) + InterestEffect() - AlreadyRecovered(month);
        var rate = BaseRate + (toRecover / (RecoveryMonths * MonthlyMwh));
        return Math.Max(0, decimal.Round(rate, 3, MidpointRounding.AwayFromZero));
    }

    /// <summary>The change in each billed month, at its right rate and these MWh.</summary>
    public Dictionary<YearMonth, long> Changes(string sc, Func<YearMonth, long> mwh) =>
        BilledMonths.ToDictionary(month => month, month => Round(Rates[month] * mwh(month)) - BilledFor(sc, month));

    protected override bool IsCharged(YearMonth month) => LastMonth is null || month <= LastMonth;

    protected override Dictionary<string, long> Settle(YearMonth month, Dictionary<string, long> mwh)
    {
        billedMwh[month] = mwh;
        return mwh.ToDictionary(each => each.Key, each => Round(Rates[month] * each.Value));
    }

    protected override void Post(YearMonth month, ModelBill bill, ModelInvoice invoice)
    {
        this[invoice.Sc].Owe(invoice);
        this[invoice.Sc].PaidIn -= bill.Adjustments;
    }

    private long BilledMwh(YearMonth month) => billedMwh[month].Values.Sum();

    private decimal DemandEffect() => BilledMonths.Sum(month => BaseRate * (MonthlyMwh - BilledMwh(month)));

    /// <summary>Until a month is mature, only an overrun counts.</summary>
    private long CostEffect(YearMonth rateMonth)
    {
        var months = Claims.Select(claim => claim.CostMonth).Union(BilledMonths);
        return months.Sum(month => IsMature(month, rateMonth) ? Overrun(month) : Math.Max(0, Overrun(month)));
    }

    private long Overrun(YearMonth month)
    {
        var cost = Claims.Where(claim => claim.CostMonth == month).Sum(claim => claim.Payable - claim.Covered);
        return month <= BilledBeforeCutover ? cost : cost - MonthlyCost;
    }

    private bool IsMature(YearMonth month, YearMonth rateMonth) =>
        month <= BilledBeforeCutover
        || (BilledMonths.Contains(month) && month.PlusMonths(ClaimWaitMonths) <= rateMonth);

    private long InterestEffect() => -Interest.Where(each => BilledMonths.Contains(each.Month)).Sum(each => each.Cents);

    /// <summary>What was billed above the base rate, and what the rates not yet billed will bring above it.</summary>
    private long AlreadyRecovered(YearMonth rateMonth)
    {
        var charged = Accounts.Sum(account => account.Charged + DifferenceToRightRates(account));
        var aboveBase = charged - BilledMonths.Sum(month => BaseRate * BilledMwh(month));
        var unbilledRates = Rates.Where(rate => rate.Key < rateMonth && !BilledMonths.Contains(rate.Key));
        var ahead = unbilledRates.Sum(rate => (rate.Value - BaseRate) * MonthlyMwh);
        return Round(Recovery + aboveBase + ahead);
    }

    /// <summary>It counts from the day that a rate is corrected, as it will once the next invoice bears it.</summary>
    private long DifferenceToRightRates(ModelAccount account) =>
        account.EffectOf(Changes(account.Sc, month => billedMwh[month][account.Sc]));
}
