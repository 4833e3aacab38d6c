namespace CostRecovery.Core.Tests;

/// <summary>Each day's figures, as a Proxy Price of the May 2001 edition shows them.</summary>
public class GasPriceTests
{
    // 10 × gas + 2 + 1 × NOx.
    [Theory]
    [InlineData("2001-06-01", (10 * 5) + 2 + 3)]
    [InlineData("2001-06-02", (10 * 6) + 2 + 3)]
    [InlineData("2001-06-03", (10 * 6) + 2 + 4)]
    public void Each_price_is_the_latest_that_is_not_blank_on_or_before_the_day(string day, decimal proxy)
    {
        var unit = UnitRecords.GasUnit("U");
        var heatRate = new HeatRatePoint("U", Mw: Many(9), Effective: null, HeatRate: Many(10_000), NoxRate: Many(1));
        GasPrice[] prices =
        [
            new(Day("2001-06-03"), Price: null, NoxPrice: Many(4)),
            new(Day("2001-06-01"), Price: Many(5), NoxPrice: Many(3)),
            new(Day("2001-06-02"), Price: Many(6), NoxPrice: null),
        ];
        var facts = new MarketFacts(new Tariff([]), [unit], [heatRate], prices, emergencies: []);

        Assert.Equal(Usd(proxy), ProxyPrice.Of(facts, unit, Day(day), mw: Many(9))?.Price);
    }
}
