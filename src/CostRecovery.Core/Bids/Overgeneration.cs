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

/// <summary>An hour whose requirements add up to a surplus, and the steps that absorb it (2.3.4.2 to 2.3.4.5). Each works on what the one before left.</summary>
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
        Left = SurplusMw = Quantity.Max(Quantity.Zero, Quantity.Zero - hour.Requirements.Sum(row => row.Mw));
        Decrement(facts, hour);
        if (Left > Quantity.Zero)
        {
            steps.Add(new Relief(OvergenerationStep.Notice, "", Left, null, $"{SurplusMw} - {SurplusMw - Left}"));
        }

        // Where the ISO set no price, the last decrement's stands as the estimate of the hour's.
        var estimate = steps.LastOrDefault(step => step.Step == OvergenerationStep.Decrement)?.Price;
        foreach (var sale in sales.OrderBy(sale => sale.Id, StringComparer.Ordinal))
        {
            Take(
                OvergenerationStep.Sale,
                sale.Area,
                sale.Mw,
                sale.Price ?? estimate,
                $"sale {sale.Id}, at {(sale.Price is null ? "the estimated hourly price" : "the ISO's price")}"
            );
        }

        Reduce(demand);
        steps.AddRange(
            instructions
                .OrderBy(each => each.Id, StringComparer.Ordinal)
                .Where(each => each.Mw > Quantity.Zero)
                .Select(each => new Relief(
                    OvergenerationStep.Instruction,
                    each.Resource,
                    each.Mw,
                    null,
                    $"instruction {each.Id}",
                    facts.Units.On(each.Resource, Hour.Date)
                ))
        );
        Left = Quantity.Max(
            Quantity.Zero,
            Left - steps.Where(step => step.Step == OvergenerationStep.Instruction).Sum(step => step.Mw)
        );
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

    /// <summary>Highest price first, and not forced to zero. A bid to take the clearing price takes any, so it goes before all.</summary>
    private void Decrement(MarketFacts facts, BidHour hour)
    {
        var offers =
            from unit in facts.Units.AllOn(Hour.Date)
            from step in hour.Curves[unit.Id]
            let mw = step.Within(step.FromMw, hour.Of(unit).Scheduled)
            where mw > Quantity.Zero && SurplusMw > Quantity.Zero
            select (
                Unit: unit,
                Mw: mw,
                step.FromMw,
                Price: step.Price.IsProxy
                    ? ProxyPrice.Of(facts, unit, Hour.Date, step.FromMw + mw)?.Price
                    : step.Price.Amount
            );
        foreach (
            var (unit, mw, from, price) in offers
                .OrderByDescending(offer => offer.Price?.Cents ?? long.MaxValue)
                .ThenBy(offer => offer.Unit.Id, StringComparer.Ordinal)
                .ThenByDescending(offer => offer.FromMw.Millionths)
                .ToList()
        )
        {
            Take(OvergenerationStep.Decrement, unit.Id, mw, price, $"its bid from {from + mw} down to {from} MW", unit);
        }
    }

    private void Take(
        OvergenerationStep step,
        string party,
        Quantity offered,
        Money? price,
        string what,
        Resource? unit = null
    )
    {
        if (Quantity.Min(Left, offered) is { Millionths: > 0 } mw)
        {
            steps.Add(new Relief(step, party, mw, price, mw == offered ? what : $"{what}, cut to what was left", unit));
            Left -= mw;
        }
    }

    private void Reduce(IReadOnlyList<Demand> demand)
    {
        var metered = demand.Where(row => row.Kind == DemandKind.Metered).ToLookup(row => row.Hour);
        var weights = new HourDemand(metered[Hour.Hour], metered[null], TradeHour.Of(Hour.Date).Count());
        var total = weights.Weights.Sum(sc => sc.Weight);
        if (Left > Quantity.Zero && total > Quantity.Zero)
        {
            // Hundredths of a MW are shared just as cents are.
            var shares = Split.ByLargestRemainder(
                Money.Round(Left.Exact),
                weights.Weights.Select(sc => (sc.Sc, sc.Weight.Millionths))
            );
            steps.AddRange(
                weights
                    .Weights.OrderBy(sc => sc.Sc, StringComparer.Ordinal)
                    .Where(sc => shares[sc.Sc].Amount > Money.Zero)
                    .Select(sc => new Relief(
                        OvergenerationStep.Reduction,
                        sc.Sc,
                        new Quantity(shares[sc.Sc].Amount.Cents * Hundredth),
                        null,
                        $"{Left} × metered demand of {weights.Show(sc.Weight)} / {weights.Show(total)}"
                    ))
            );
            Left = Quantity.Zero;
        }
    }
}
