namespace CostRecovery.Core.Bids;

/// <summary>In the order in which they are taken.</summary>
public enum OvergenerationStep
{
    Decrement,
    Notice,
    Sale,
    Reduction,
    Instruction,
}

/// <summary>One party's part in a step. <paramref name="Unit"/> is set where the party is a resource.</summary>
public sealed record Relief(
    OvergenerationStep Step,
    string Party,
    Quantity Mw,
    Money? Price,
    string Numbers,
    Resource? Unit = null
);

/// <summary>
/// An hour whose requirements add up to a surplus, and the steps that absorb it (2.3.4.2 to 2.3.4.5). Each works on
/// what the one before left.
/// </summary>
public sealed class Overgeneration
{
    private const long Hundredth = Quantity.Scale / 100;

    private readonly List<Relief> steps = [];

    /// <param name="demand">The day's rows.</param>
    public Overgeneration(
        MarketFacts facts,
        BidHour hour,
        IEnumerable<AdjacentSale> sales,
        IReadOnlyList<Demand> demand,
        IEnumerable<Instruction> instructions
    )
    {
        Hour = hour.Hour;
        var imbalance = hour.Requirements.Sum(row => row.Mw);
        SurplusMw = Quantity.Max(Quantity.Zero, Quantity.Zero - imbalance);
        Left = SurplusMw;
        Decrement(facts, hour);
        Notify();
        Sell(sales);
        Reduce(demand);
        Instruct(facts, instructions);
    }

    public TradeHour Hour { get; }

    public Quantity SurplusMw { get; }

    /// <summary>What no step has absorbed, as when the hour's demand is not on file.</summary>
    public Quantity Left { get; private set; }

    public IReadOnlyList<Relief> Steps => steps;

    public static string SectionOf(OvergenerationStep step) =>
        step switch
        {
            OvergenerationStep.Decrement or OvergenerationStep.Notice => "2.3.4.2",
            OvergenerationStep.Sale => "2.3.4.3",
            OvergenerationStep.Reduction => "2.3.4.4",
            _ => "2.3.4.5",
        };

    /// <summary>
    /// Highest price first, and not forced to zero. A bid to take the clearing price takes any, so it goes before all.
    /// </summary>
    private void Decrement(MarketFacts facts, BidHour hour)
    {
        // Without a surplus no bid is priced, so a missing gas price holds nothing up.
        if (SurplusMw == Quantity.Zero)
        {
            return;
        }

        var bids = facts
            .Units.AllOn(Hour.Date)
            .SelectMany(unit => DecrementalBids(facts, hour, unit))
            .OrderByDescending(bid => bid.Price?.Cents ?? long.MaxValue)
            .ThenBy(bid => bid.Unit.Id, StringComparer.Ordinal)
            .ThenByDescending(bid => bid.FromMw.Millionths);
        foreach (var (unit, from, to, price) in bids)
        {
            var numbers = $"its bid from {to} down to {from} MW";
            Take(new Relief(OvergenerationStep.Decrement, unit.Id, to - from, price, numbers, unit));
        }
    }

    /// <summary>The parts of a unit's steps that lie below its schedule.</summary>
    private IEnumerable<DecrementalBid> DecrementalBids(MarketFacts facts, BidHour hour, Resource unit)
    {
        var scheduled = hour.ScheduleOf(unit).ScheduledMw;
        foreach (var step in hour.Curves[unit.Id])
        {
            var to = Quantity.Min(step.ToMw, scheduled);
            if (to > step.FromMw)
            {
                var price = step.Price.IsProxy ? ProxyPrice.Of(facts, unit, Hour.Date, to)?.Price : step.Price.Amount;
                yield return new DecrementalBid(unit, step.FromMw, to, price);
            }
        }
    }

    private void Notify()
    {
        if (Left > Quantity.Zero)
        {
            var decremented = SurplusMw - Left;
            steps.Add(
                new Relief(OvergenerationStep.Notice, Party: "", Left, Price: null, $"{SurplusMw} - {decremented}")
            );
        }
    }

    private void Sell(IEnumerable<AdjacentSale> sales)
    {
        // Where the ISO set no price, the last decrement's stands as the estimate of the hour's.
        var estimate = steps.LastOrDefault(step => step.Step == OvergenerationStep.Decrement)?.Price;
        foreach (var sale in sales.OrderBy(sale => sale.Id, StringComparer.Ordinal))
        {
            var basis = sale.Price is null ? "the estimated hourly price" : "the ISO's price";
            var numbers = $"sale {sale.Id}, at {basis}";
            Take(new Relief(OvergenerationStep.Sale, sale.Area, sale.Mw, sale.Price ?? estimate, numbers));
        }
    }

    /// <summary>Takes as much of an offer as there is surplus left.</summary>
    private void Take(Relief offer)
    {
        var mw = Quantity.Min(Left, offer.Mw);
        if (mw > Quantity.Zero)
        {
            var numbers = mw == offer.Mw ? offer.Numbers : $"{offer.Numbers}, cut to what was left";
            steps.Add(offer with { Mw = mw, Numbers = numbers });
            Left -= mw;
        }
    }

    private void Reduce(IReadOnlyList<Demand> demand)
    {
        var rows = demand.Where(row => row.Kind == DemandKind.Metered).ToLookup(row => row.Hour);
        var hoursInDay = TradeHour.Of(Hour.Date).Count();
        var metered = new HourDemand(hourly: rows[Hour.Hour], daily: rows[null], hoursInDay);
        var total = metered.Weights.Sum(sc => sc.Weight);
        var canShare = Left > Quantity.Zero && total > Quantity.Zero;
        if (!canShare)
        {
            return;
        }

        // Hundredths of a MW are shared just as cents are.
        var weights = metered.Weights.Select(sc => (sc.Sc, sc.Weight.Millionths));
        var shares = Split.ByLargestRemainder(Money.Round(Left.Exact), weights);
        foreach (var (sc, weight) in metered.Weights.OrderBy(sc => sc.Sc, StringComparer.Ordinal))
        {
            var mw = new Quantity(shares[sc].Amount.Cents * Hundredth);
            if (mw > Quantity.Zero)
            {
                var numbers = $"{Left} × metered demand of {metered.Show(weight)} / {metered.Show(total)}";
                steps.Add(new Relief(OvergenerationStep.Reduction, sc, mw, Price: null, numbers));
            }
        }

        Left = Quantity.Zero;
    }

    /// <summary>An instruction is recorded as it was given, even beyond what was left.</summary>
    private void Instruct(MarketFacts facts, IEnumerable<Instruction> instructions)
    {
        var given = instructions
            .Where(each => each.Mw > Quantity.Zero)
            .OrderBy(each => each.Id, StringComparer.Ordinal);
        foreach (var (id, _, _, resource, mw) in given)
        {
            var unit = facts.Units.On(resource, Hour.Date);
            steps.Add(new Relief(OvergenerationStep.Instruction, resource, mw, Price: null, $"instruction {id}", unit));
            Left = Quantity.Max(Quantity.Zero, Left - mw);
        }
    }

    /// <param name="Price">Null for a bid to take the clearing price.</param>
    private readonly record struct DecrementalBid(Resource Unit, Quantity FromMw, Quantity ToMw, Money? Price);
}
