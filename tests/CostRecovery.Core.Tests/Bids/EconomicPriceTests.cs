using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

public class EconomicPriceTests
{
    private static readonly IntervalPrice[] Hour =
    [
        Posted(interval: 1, 40),
        Posted(interval: 2, 50),
        Posted(interval: 5, 20),
    ];

    [Fact]
    public void It_is_the_interval_price() =>
        Assert.Equal(Usd(50), EconomicPrice.Of(Generator("G"), Hour, interval: 2));

    [Fact]
    public void A_system_resource_gets_the_rounded_mean_of_the_priced_intervals()
    {
        // (40 + 50 + 20) / 3
        Assert.Equal(Usd(36.67m), EconomicPrice.Of(Import("IMPORT"), Hour, interval: 2));
    }

    [Fact]
    public void So_does_a_unit_that_cannot_move_within_the_hour() =>
        Assert.Equal(Usd(36.67m), EconomicPrice.Of(Generator("G") with { HourlyOnly = true }, Hour, interval: 2));

    private static IntervalPrice Posted(int interval, decimal dollars) =>
        new(
            Day(FirstOfOctober2002),
            Hour: 10,
            interval,
            "NORTH",
            Usd(dollars),
            PriceRule.Marginal,
            Limit: null,
            IsEmergency: false,
            NeedsReview: false
        );
}
