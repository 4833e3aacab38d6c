namespace CostRecovery.Core.Trusts;

/// <summary>
/// A change to the forecast from a month on, and the part of each bill that is never paid. All are percentages.
/// </summary>
public sealed record Scenario(YearMonth From, Quantity CostChange, Quantity DemandChange, Quantity Unpaid)
{
    public static Scenario Unchanged { get; } =
        new(From: new YearMonth(1, 1), CostChange: default, DemandChange: default, Unpaid: default);

    internal ForecastMonth Apply(ForecastMonth month)
    {
        if (month.Month < From)
        {
            return month;
        }

        var cost = month.Cost.Exact * Factor(CostChange);
        var demand = month.DemandMwh.Exact * Factor(DemandChange);
        return month with { Cost = Money.Round(cost), DemandMwh = new Quantity(demand.RoundToUnits(6)) };
    }

    internal Money Collected(Money billed) => Money.Round(billed.Exact * Factor(Quantity.Zero - Unpaid));

    private static Fraction Factor(Quantity percent) => (Quantity.Whole(100) + percent).Exact / new Fraction(100, 1);
}
