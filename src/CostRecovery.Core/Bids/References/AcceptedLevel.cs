using System.Numerics;

namespace CostRecovery.Core.Bids;

/// <summary>
/// The lower of the mean and the median of the bids accepted in one segment and period (Appendix A 3.1.1.1). A gas
/// unit's bids are scaled, unrounded, by the day's gas price over their own day's.
/// </summary>
internal sealed class AcceptedLevel
{
    private const int CentsPerDollar = 100;

    private readonly MarketFacts facts;
    private readonly List<AcceptedBid> bids;
    private readonly Quantity? gasPrice;
    private readonly GasScale? gasScale;
    private readonly Fraction mean;
    private readonly Fraction median;

    /// <param name="gasScale">Null for a unit that burns no gas.</param>
    public AcceptedLevel(MarketFacts facts, LocalDate day, List<AcceptedBid> bids, GasScale? gasScale)
    {
        this.facts = facts;
        this.bids = bids;
        this.gasScale = gasScale;
        gasPrice = gasScale is null ? null : facts.GasOn(day);

        var scaled = bids.Select(Scaled).Order().ToList();
        mean = Dollars(scaled.Aggregate(BigInteger.Add), scaled.Count);

        // Of an odd number, these are the same bid.
        var lowerMiddle = scaled[(scaled.Count - 1) / 2];
        var upperMiddle = scaled[scaled.Count / 2];
        median = Dollars(lowerMiddle + upperMiddle, count: 2);
    }

    public Money Level => Money.Round(Exact);

    private Fraction Exact => Fraction.Min(mean, median);

    public Working[] Steps(Predicate<LocalDate> maySee) => [BidsStep(maySee), LevelStep()];

    /// <summary>A whole number that sorts and adds as the scaled bid does.</summary>
    private BigInteger Scaled(AcceptedBid bid) =>
        gasScale is null ? bid.Price.Cents : bid.Price.Cents * gasScale.FactorOn(bid.Date);

    /// <summary>The mean, in dollars, of so many bids whose <see cref="Scaled"/> prices have this sum.</summary>
    private Fraction Dollars(BigInteger sum, int count)
    {
        var numerator = sum * (gasPrice?.Millionths ?? 1);
        var denominator = (gasScale?.Denominator ?? 1) * CentsPerDollar * count;
        return new Fraction(numerator, denominator);
    }

    private Working BidsStep(Predicate<LocalDate> maySee)
    {
        var listed = bids.FindAll(bid => maySee(bid.Date));
        var scaling = gasPrice is null ? "" : $", each scaled by the day's gas price of {gasPrice} over its own day's";
        var hidden = listed.Count == bids.Count ? "" : ". Those from days when the unit was another's are not listed";
        var formula = $"in this segment and period on the {ReferenceLevels.DaysOfHistory} days before{scaling}{hidden}";
        var table = WorkingTable.Of(
            listed.OrderBy(bid => (bid.Date, TradeHour.Order(bid.Hour), bid.Price)),
            ("Date", bid => bid.Date.Iso()),
            ("Hour", bid => $"{bid.Hour}"),
            ("MW", bid => $"{bid.Mw}"),
            ("Bid", bid => $"{bid.Price}"),
            ("Gas price", bid => gasPrice is null ? "" : $"{facts.GasOn(bid.Date)}"),
            ("Counts as", bid => Dollars(Scaled(bid), count: 1).Show(2, 4))
        );
        return new Working("Accepted bids", formula, "", $"{bids.Count}", ReferenceLevels.Section, table);
    }

    private Working LevelStep() =>
        Working.Rounding(
            "Reference level, $/MWh",
            "the lower of their mean and their median",
            $"lower of {mean.Show(2, 6)} and {median.Show(2, 6)}",
            Exact,
            ReferenceLevels.Section
        );
}
