namespace CostRecovery.Core.Tests;

public class RateTests
{
    // The base rate is 1,800 / 18,000 = 0.1 for 2001, and 0.2 for 2002.
    private static readonly ForecastMonth[] Months =
    [
        Expect("2001-12", 800, 100, 8000),
        Expect("2001-11", 1200, 100, 10_000),
        Expect("2002-01", 600, 0, 3000),
        Expect("2002-02", 600, 0, 3000),
        Expect("2002-03", 600, 0, 3000),
    ];

    private static readonly Actuals SoFar = new(
        ByMonth(Many, ("2001-11", 9000), ("2001-12", 8500)),
        Usd(1900),
        ByMonth(Usd, ("2002-02", 100), ("2001-10", 50), ("2001-11", 1000), ("2001-12", 700), ("2002-01", 900)),
        ByMonth(Usd, ("2001-11", 130)),
        ByMonth(PerMwh, ("2002-01", 0.25m), ("2002-02", 0.18m))
    );

    private static readonly Actuals Nothing = new(ByMonth(Many), default, ByMonth(Usd), ByMonth(Usd), ByMonth(PerMwh));

    [Fact]
    public void The_rate_spreads_the_four_effects_over_the_recovery_demand()
    {
        // a = 0.1 × (1,000 - 500). b = 50 - 200 - 100 + 300. c = -30 + 100. d = 1,900 - 1,750 + 150 - 60. The rate is 0.2 - 70 / 6,000.
        var notice = Publish("2002-03", Months, SoFar);

        Assert.Equal("0.20000 50.00 50.00 70.00 240.00 0.18833", Figures(notice));
        Assert.False(notice.IsCarriedOver);
        Approved.Match([notice, notice.Workings]);
    }

    [Fact]
    public void A_first_rate_is_the_base_rate_and_no_rate_is_below_zero()
    {
        var first = Publish("2001-11", Months, Nothing);
        var floored = Publish("2002-03", Months, SoFar with { BilledTotal = Usd(99_999) });

        // A year without demand has no base rate, and its months no rates. A third of a cent shows before it is rounded.
        var odd = Publish(
            "2002-02",
            [Expect("2001-12", 5, 0, 0), Expect("2002-01", 0.5m, -0.5m, 1), Expect("2002-02", 0, 0, 2)],
            Nothing with
            {
                BilledMwh = ByMonth(Many, ("2002-01", 2)),
            }
        );

        Assert.Equal(
            [
                "0.10000 0.00 0.00 0.00 0.00 0.10000",
                "0.20000 50.00 50.00 70.00 98,339.00 0.00000",
                "0.33333 -0.33 0.00 -0.50 -0.67 0.29333",
            ],
            new[] { first, floored, odd }.Select(Figures)
        );
        Approved.Match([first.Workings, odd.Workings]);
    }

    [Fact]
    public void After_a_cutover_the_opening_recovery_stands_for_the_earlier_months()
    {
        // December's late claim counts in full. d = -40 + 150 - 60, and the rate is 0.2 + (25 - 50) / 6,000.
        var opening = new Opening(Book.Emissions, Day("2002-02-15"), default, Month("2001-12"), Usd(-40));
        var notice = Publish(
            "2002-03",
            Months,
            Nothing with
            {
                VerifiedCost = ByMonth(Usd, ("2001-12", 25)),
                Rates = SoFar.Rates,
                Opening = opening,
            }
        );
        var carried = new OpeningRate(Book.Startup, Month("2002-01"), PerMwh(0.25m), Day("2001-12-20")).Notice();

        Assert.Equal("0.20000 0.00 25.00 0.00 50.00 0.19583", Figures(notice));
        Assert.True(carried.IsCarriedOver);
        Approved.Match([notice.Workings, carried, carried.Workings]);
    }

    [Fact]
    public void A_forecast_is_unbroken_and_says_what_it_lacks()
    {
        var forecast = new Forecast([Expect("2001-12", 5, 0, 0), Expect("2002-01", 1, 0, 1)]);

        Assert.All<ForecastMonth[]>(
            [
                [],
                [Months[0], Months[4]],
            ],
            months =>
                Assert.StartsWith("A forecast is", Assert.Throws<ArgumentException>(() => new Forecast(months)).Message)
        );
        Assert.Equal(Expect("2002-09", 1, 0, 1), forecast.FindOrLast(Month("2002-09")));
        Assert.Equal(
            (false, true),
            (forecast.EndsSoonAfter(Day("2001-10-30")), forecast.EndsSoonAfter(Day("2001-10-31")))
        );
        Assert.Equal("a forecast of demand above zero for 2001-12", forecast.MissingFor(Month("2001-12"), []));
        Assert.Equal(
            "a forecast of demand above zero for 2001",
            forecast.MissingFor(Month("2002-01"), [Month("2001-12")])
        );
        Assert.Null(forecast.MissingFor(Month("2002-01"), [Month("2002-01"), Month("2003-01")]));
    }

    private static string Figures(RateNotice notice) =>
        $"{notice.BaseRate} {notice.DemandEffect} {notice.CostEffect} {notice.InterestEffect} {notice.AlreadyRecovered} {notice.Rate}";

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
}
