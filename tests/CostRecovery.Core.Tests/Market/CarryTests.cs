using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class CarryTests
{
    private static readonly Trading Busy = new Trading(FirstOfJune2001)
        .Emergency(stage: 1)
        .Dispatch("GAS-10", mwh: 1, bid: 100)
        .Award("G1", mw: 1, bid: 7);

    [Fact]
    public void Its_stored_text_holds_the_last_prices_and_the_peaks_in_cents()
    {
        // 993139200 is 09:00 Pacific time on 21 June 2001.
        const string Prices = """{"Zones":{"":5600,"NORTH":5600,"SOUTH":5600},"Services":{"spinning":700},""";
        const string Stored = Prices + "\"Peaks\":{\"993139200\":5600},\"Unpriced\":null}";

        Assert.Equal(Stored, Busy.Settle().Closing.ToString());
        Assert.Equal(Stored, Carry.Parse(Stored).ToString());
    }

    [Fact]
    public void Settling_a_day_leaves_its_opening_as_it_was() =>
        Assert.Equal(Carry.Nothing.ToString(), Busy.Settle().Opening.ToString());

    [Fact]
    public void Past_a_month_that_cannot_be_priced_only_the_peaks_are_left()
    {
        var past = Busy.Settle().Closing.Past(Month("2001-07"), Busy.Facts);

        Assert.Empty(past.Zones);
        Assert.Empty(past.Services);
        Assert.Single(past.Peaks);
    }

    [Theory]
    [InlineData("2001-07", "2001-06-30", 1, null)]
    [InlineData("2001-07", "2001-07-01", 1, "2001-07")]
    [InlineData("2001-07", "2001-07-31", 1, "2001-07")]
    [InlineData("2001-07", "2001-08-01", 1, null)]
    [InlineData("2001-07", "2001-07-15", 2, null)]
    [InlineData("2001-05", LastOfBase, 1, null)]
    [InlineData("2001-05", FirstOfMay2001, 1, "2001-05")]
    public void Such_a_month_is_remembered_if_it_had_a_Stage_1_emergency_with_proxy_prices(
        string month,
        string emergencyOn,
        int stage,
        string? remembered
    )
    {
        var facts = new Trading(emergencyOn).Emergency(stage).Emergency(stage: 3).Facts;
        Assert.Equal(remembered, Carry.Nothing.Past(Month(month), facts).Unpriced);
    }

    [Fact]
    public void The_first_such_month_is_the_one_remembered()
    {
        var carry = Carry.Nothing with { Unpriced = "2001-05" };
        Assert.Equal("2001-05", carry.Past(Month("2001-06"), Busy.Facts).Unpriced);
    }
}
