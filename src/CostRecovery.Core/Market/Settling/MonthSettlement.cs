namespace CostRecovery.Core.Market;

/// <summary>
/// A trade month, settled a day at a time. It keeps each day's totals and prices, and lets the day's rows go.
/// </summary>
public sealed class MonthSettlement
{
    private readonly IReadOnlyDictionary<string, Quantity> demand;
    private readonly List<IntervalPrice> prices = [];
    private readonly List<ServicePrice> servicePrices = [];
    private readonly List<Duty> duties = [];
    private readonly List<SettledDay> days = [];
    private readonly List<(LocalDate Date, string Sc, MarketCharge Charge, Money Amount)> daily = [];
    private readonly Dictionary<string, Money> traced = [];

    /// <param name="demand">Each SC's demand of all kinds in the month.</param>
    public MonthSettlement(
        YearMonth month,
        MarketFacts facts,
        Carry opening,
        IEnumerable<TradeDay> tradeDays,
        IReadOnlyDictionary<string, Quantity> demand,
        string? tracedResource = null
    )
    {
        Month = month;
        Opening = opening;
        Closing = opening;
        this.demand = demand;
        foreach (var rows in tradeDays)
        {
            var day = new DaySettlement(facts, rows, Closing, focus: null, tracedResource);
            Keep(day);
            Closing = day.Closing;
        }
    }

    public YearMonth Month { get; }

    public Carry Opening { get; }

    public Carry Closing { get; }

    public IReadOnlyList<IntervalPrice> Prices => prices;

    public IReadOnlyList<ServicePrice> ServicePrices => servicePrices;

    public IReadOnlyList<SettledDay> Days => days;

    public IReadOnlyList<Duty> Duties => duties;

    public IReadOnlyList<(LocalDate Date, string Sc, MarketCharge Charge, Money Amount)> Daily => daily;

    /// <summary>Each SC's total of each charge. With neutrality they come to exactly zero.</summary>
    public IReadOnlyDictionary<(string Sc, MarketCharge Charge), Money> Totals => field ??= SumWithNeutrality();

    internal IReadOnlyDictionary<string, Money> Traced => traced;

    private Money Residual => -daily.Sum(day => day.Amount);

    /// <summary>Works out neutrality now, so that missing demand shows before anything is stored.</summary>
    public MonthSettlement Netted()
    {
        if (Totals.Values.Sum() != Money.Zero)
        {
            throw new InvalidOperationException($"{Month.Iso()} does not net to zero.");
        }

        return this;
    }

    public Settlement Record(string number, LocalDate date, long inputsVersion, string? previous)
    {
        var amounts = Totals
            .Where(total => total.Value != Money.Zero)
            .Select(total => new SettledAmount(number, total.Key.Sc, total.Key.Charge, total.Value));
        return new Settlement(number, Month, date, inputsVersion, previous, Opening.ToString(), Closing.ToString())
        {
            Amounts = [.. amounts],
            Days = days.ConvertAll(day => day with { Settlement = number }),
            Prices = prices.ConvertAll(price => price with { Settlement = number }),
            ServicePrices = servicePrices.ConvertAll(price => price with { Settlement = number }),
            Duties = duties.ConvertAll(duty => duty with { Settlement = number }),
        };
    }

    /// <summary>The numbers behind each SC's neutrality.</summary>
    internal Func<string, string> NeutralityNumbers()
    {
        var residual = Residual;
        var totalDemand = demand.Sum(sc => sc.Value);
        var shares = SplitByDemand(residual);
        return sc =>
        {
            var spareCent = DayCharges.SpareCentNote(shares.GetValueOrDefault(sc));
            return $"{residual} × {demand.GetValueOrDefault(sc)} / {totalDemand}{spareCent}";
        };
    }

    internal IReadOnlyDictionary<string, Share> SplitByDemand(Money amount)
    {
        if (!demand.Any(sc => sc.Value > Quantity.Zero))
        {
            throw new MissingInputException($"demand for {Month.Iso()}");
        }

        return Split.ByLargestRemainder(amount, demand.Select(sc => (sc.Key, sc.Value.Millionths)));
    }

    private void Keep(DaySettlement day)
    {
        days.Add(new SettledDay(Settlement: "", day.Date, day.Opening.ToString()));
        prices.AddRange(day.Prices.Select(price => price.Posted));
        servicePrices.AddRange(day.ServicePrices);
        duties.AddRange(day.Duties);
        daily.AddRange(day.Totals.Select(total => (day.Date, total.Key.Sc, total.Key.Charge, total.Value)));
        foreach (var (sc, amount) in day.Traced)
        {
            traced[sc] = traced.GetValueOrDefault(sc) + amount;
        }
    }

    private Dictionary<(string Sc, MarketCharge Charge), Money> SumWithNeutrality()
    {
        var totals = daily.SumBy(day => (day.Sc, day.Charge), day => day.Amount);
        foreach (var (sc, share) in SplitByDemand(Residual))
        {
            totals.Add((sc, MarketCharge.Neutrality), share.Amount);
        }

        return totals;
    }
}
