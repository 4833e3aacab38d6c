namespace CostRecovery.Core.Tests;

public class RateTests
{
    // The base rate is 1,800 / 18,000 = 0.1 for 2001, and 0.2 for 2002.
    private static readonly ForecastMonth[] Months =
    [
        Expect("2001-12", cost: 800, interest: 100, mwh: 8000),
        Expect("2001-11", cost: 1200, interest: 100, mwh: 10_000),
        Expect("2002-01", cost: 600, interest: 0, mwh: 3000),
        Expect("2002-02", cost: 600, interest: 0, mwh: 3000),
        Expect("2002-03", cost: 600, interest: 0, mwh: 3000),
    ];

    private static readonly Actuals SoFar = new(
        BilledMwh: ByMonth(Many, ("2001-11", 9000), ("2001-12", 8500)),
        BilledTotal: Usd(1900),
        VerifiedCost: ByMonth(
            Usd,
            ("2002-02", 100),
            ("2001-10", 50),
            ("2001-11", 1000),
            ("2001-12", 700),
            ("2002-01", 900)
        ),
        Interest: ByMonth(Usd, ("2001-11", 130)),
        Rates: ByMonth(PerMwh, ("2002-01", 0.25m), ("2002-02", 0.18m))
    );

    private static readonly Actuals Nothing = new(ByMonth(Many), default, ByMonth(Usd), ByMonth(Usd), ByMonth(PerMwh));

    [Fact]
    public void The_rate_spreads_the_four_effects_over_the_recovery_demand()
    {
        // Demand: 0.1 × (1,000 - 500). Cost: 50 - 200 - 100 + 300. Interest: -30 + 100.
        // Recovered: 1,900 - 1,750 + 150 - 60. The rate is 0.2 + (50 + 50 + 70 - 240) / 6,000.
        var notice = Publish("2002-03", Months, SoFar);

        Assert.Equal(
            new RateFigures(
                Base: 0.20000m,
                Demand: 50.00m,
                Cost: 50.00m,
                Interest: 70.00m,
                Recovered: 240.00m,
                Rate: 0.18833m
            ),
            Figures(notice)
        );
        Assert.False(notice.IsCarriedOver);
        Approved.Match([notice, notice.Workings]);
    }

    [Fact]
    public void A_first_rate_is_the_base_rate_and_no_rate_is_below_zero()
    {
        var first = Publish("2001-11", Months, Nothing);
        var floored = Publish("2002-03", Months, SoFar with { BilledTotal = Usd(99_999) });

        // A year without demand has no base rate, and its months no rates. A third of a cent shows before it is
        // rounded.
        ForecastMonth[] thirds =
        [
            Expect("2001-12", cost: 5, interest: 0, mwh: 0),
            Expect("2002-01", cost: 0.5m, interest: -0.5m, mwh: 1),
            Expect("2002-02", cost: 0, interest: 0, mwh: 2),
        ];
        var odd = Publish("2002-02", thirds, Nothing with { BilledMwh = ByMonth(Many, ("2002-01", 2)) });

        Assert.Equal(new RateFigures(Base: 0.10000m, Rate: 0.10000m), Figures(first));
        Assert.Equal(
            new RateFigures(
                Base: 0.20000m,
                Demand: 50.00m,
                Cost: 50.00m,
                Interest: 70.00m,
                Recovered: 98_339.00m,
                Rate: 0
            ),
            Figures(floored)
        );
        Assert.Equal(
            new RateFigures(Base: 0.33333m, Demand: -0.33m, Interest: -0.50m, Recovered: -0.67m, Rate: 0.29333m),
            Figures(odd)
        );
        Approved.Match([first.Workings, odd.Workings]);
    }

    [Fact]
    public void After_a_cutover_the_opening_recovery_stands_for_the_earlier_months()
    {
        // December's late claim counts in full. Recovered: -40 + 150 - 60. The rate is 0.2 + (25 - 50) / 6,000.
        var opening = new Opening(
            Book.Emissions,
            Day("2002-02-15"),
            Cash: Money.Zero,
            BilledThrough: Month("2001-12"),
            Recovery: Usd(-40)
        );
        var actuals = Nothing with
        {
            VerifiedCost = ByMonth(Usd, ("2001-12", 25)),
            Rates = SoFar.Rates,
            Opening = opening,
        };
        var notice = Publish("2002-03", Months, actuals);
        var carried = new OpeningRate(Book.Startup, Month("2002-01"), PerMwh(0.25m), Day("2001-12-20")).Notice();

        Assert.Equal(new RateFigures(Base: 0.20000m, Cost: 25.00m, Recovered: 50.00m, Rate: 0.19583m), Figures(notice));
        Assert.True(carried.IsCarriedOver);
        Approved.Match([notice.Workings, carried, carried.Workings]);
    }

    private static RateFigures Figures(RateNotice notice) =>
        new(
            notice.BaseRate.ToDecimal(),
            notice.DemandEffect.ToDecimal(),
            notice.CostEffect.ToDecimal(),
            notice.InterestEffect.ToDecimal(),
            notice.AlreadyRecovered.ToDecimal(),
            notice.Rate.ToDecimal()
        );

    private static RateNotice Publish(string month, ForecastMonth[] forecast, Actuals actuals) =>
        RateCalculation.Publish(
            Trust.Emissions,
            Month(month),
            Month(month).FirstDay().PlusDays(-10),
            new Forecast(forecast),
            actuals,
            new Tariff([
                new(Day("2001-01-01"), "claim_wait_months", Many(3)),
                new(Day("2001-01-01"), "recovery_months", Many(2)),
            ])
        );

    private sealed record RateFigures(
        decimal Base,
        decimal Demand = 0,
        decimal Cost = 0,
        decimal Interest = 0,
        decimal Recovered = 0,
        decimal Rate = 0
    );
}
