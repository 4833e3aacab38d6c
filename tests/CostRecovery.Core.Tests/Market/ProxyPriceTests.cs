using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class ProxyPriceTests
{
    private static readonly Resource Unit = GasUnit("U");
    private static readonly HeatRatePoint Lone = HeatRate("U", mw: 100, btuPerKwh: 10_000);
    private static readonly HeatRatePoint LoneWithNox = Lone with { NoxRate = Many(0.5m) };
    private static readonly GasPrice GasAndNox = GasFrom("2001-01-01", 5) with { NoxPrice = Many(4) };

    // Fuel, in millions of Btu an hour, is 600, 1,000, 1,575 and 2,050. It rises by 400, 575 and 475 for each 50 MW:
    // 8,000, 11,500 and 9,500 Btu/kWh.
    private static readonly HeatRatePoint[] FourPoints =
    [
        HeatRate("U", mw: 150, btuPerKwh: 10_500),
        HeatRate("U", mw: 50, btuPerKwh: 12_000),
        HeatRate("U", mw: 200, btuPerKwh: 10_250),
        HeatRate("U", mw: 100, btuPerKwh: 10_000),
    ];

    [Theory]
    [InlineData(0, 8_000, 100)]
    [InlineData(50, 8_000, 100)]
    [InlineData(100, 8_000, 100)]
    [InlineData(100.000001, 11_500, 150)]
    [InlineData(150, 11_500, 150)]
    public void A_level_takes_the_first_step_whose_upper_point_is_at_or_above_it(decimal mw, int btuPerKwh, int upperMw)
    {
        var (rate, upper, _) = new HeatRateCurve(FourPoints).At(Many(mw).Exact);
        Assert.Equal(Many(btuPerKwh).Exact, rate);
        Assert.Equal(Many(upperMw), upper.Mw);
    }

    [Fact]
    public void A_step_is_raised_to_the_one_before_it() =>
        Assert.Equal(Many(11_500).Exact, new HeatRateCurve(FourPoints).At(Many(175).Exact).Rate);

    [Fact]
    public void A_level_past_the_last_point_takes_the_last_step() =>
        Assert.Equal(Many(200), new HeatRateCurve(FourPoints).At(Many(250).Exact).Upper.Mw);

    [Fact]
    public void A_lone_point_is_used_as_filed() =>
        Assert.Equal(Many(10_000).Exact, new HeatRateCurve([Lone]).At(Many(30).Exact).Rate);

    [Theory]
    [InlineData(FirstOfMay2001, 54)] // 10 × 5 + 2 + 0.5 × 4
    [InlineData(LastOfMay2001, 54)]
    [InlineData(FirstOfJune2001, 56)] // 10 × 5 + 6
    [InlineData(FirstOfOctober2002, 56)]
    public void Two_dollars_and_the_NOx_cost_are_added_until_June_2001_and_then_six(string date, decimal proxy) =>
        Assert.Equal(Usd(proxy), Proxy(date, [LoneWithNox], GasAndNox)!.Price);

    [Fact]
    public void With_no_NOx_rate_no_NOx_price_is_needed() =>
        Assert.Equal(Usd(52), Proxy(FirstOfMay2001, [Lone], GasFrom("2001-01-01", 5))!.Price);

    [Fact]
    public void The_NOx_rate_is_that_of_the_upper_point()
    {
        HeatRatePoint[] points = [HeatRate("U", mw: 50, btuPerKwh: 12_000) with { NoxRate = Many(9) }, LoneWithNox];

        // 8 × 5 + 2 + 0.5 × 4
        Assert.Equal(Usd(44), Proxy(FirstOfMay2001, points, GasAndNox)!.Price);
    }

    [Fact]
    public void Half_a_cent_rounds_up()
    {
        // 10 × 5.0005 + 6 = 56.005
        Assert.Equal(Usd(56.01m), Proxy(FirstOfJune2001, [Lone], GasFrom("2001-01-01", 5.0005m))!.Price);
    }

    [Theory]
    [InlineData("2001-06-30", 56)] // 10 × 5 + 6
    [InlineData("2001-07-01", 51)] // 9 × 5 + 6
    [InlineData("2001-08-01", 61)] // 11 × 5 + 6
    public void A_filing_of_heat_rates_replaces_the_one_before_it_from_its_date(string date, decimal proxy)
    {
        HeatRatePoint[] filings =
        [
            HeatRate("U", mw: 70, btuPerKwh: 11_000) with
            {
                Effective = Day("2001-08-01"),
            },
            Lone,
            HeatRate("U", mw: 80, btuPerKwh: 9_000) with
            {
                Effective = Day("2001-07-01"),
            },
        ];
        Assert.Equal(Usd(proxy), Proxy(date, filings, GasAndNox)!.Price);
    }

    [Fact]
    public void Only_a_gas_fired_must_offer_generator_with_heat_rates_has_one()
    {
        var facts = Facts([Lone], GasAndNox);
        ProxyPrice? Of(Resource unit) => ProxyPrice.Of(facts, unit, Day(FirstOfJune2001), Many(50));

        Assert.NotNull(Of(Unit));
        Assert.Null(Of(Unit with { Fuel = Fuel.Hydro }));
        Assert.Null(Of(Unit with { MustOffer = false }));
        Assert.Null(Of(Unit with { Kind = ResourceKind.SystemUnit }));
        Assert.Null(Of(GasUnit("UNFILED")));
    }

    [Fact]
    public void It_waits_for_a_gas_price() =>
        AssertWaitsFor("a gas price on or before 2001-06-21", () =>
            Proxy(FirstOfJune2001, [Lone], GasFrom("2001-06-22", 5))
        );

    [Fact]
    public void It_waits_for_a_NOx_price_where_a_NOx_rate_is_filed() =>
        AssertWaitsFor("a NOx price on or before 2001-05-29", () =>
            Proxy(FirstOfMay2001, [LoneWithNox], GasFrom("2001-01-01", 5))
        );

    [Fact]
    public void A_Proxy_Price_shows_its_heat_rate_and_its_terms() =>
        Approved.Match([
            new Workings(Proxy(FirstOfMay2001, [LoneWithNox], GasAndNox)!.Steps),
            new Workings(Proxy(FirstOfMay2001, [Lone], GasAndNox)!.Steps),
            new Workings(Proxy(FirstOfJune2001, FourPoints, GasAndNox)!.Steps),
            new Workings([new HeatRateCurve(FourPoints).At(Many(175).Exact).Step]),
        ]);

    private static MarketFacts Facts(HeatRatePoint[] points, GasPrice gas) =>
        new(new Tariff([]), [Unit], points, [gas], emergencies: []);

    private static ProxyPrice? Proxy(string date, HeatRatePoint[] points, GasPrice gas) =>
        ProxyPrice.Of(Facts(points, gas), Unit, Day(date), mw: Many(50));
}
