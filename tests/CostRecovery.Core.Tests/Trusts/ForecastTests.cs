namespace CostRecovery.Core.Tests;

public class ForecastTests
{
    private static ForecastMonth December => Expect("2001-12", cost: 5, interest: 0, mwh: 0);

    private static ForecastMonth January => Expect("2002-01", cost: 1, interest: 0, mwh: 1);

    private static Forecast Forecast => new([December, January]);

    [Fact]
    public void A_forecast_is_one_or_more_consecutive_months()
    {
        var march = January with { Month = Month("2002-03") };

        Assert.StartsWith("A forecast is", Assert.Throws<ArgumentException>(() => new Forecast([])).Message);
        Assert.StartsWith(
            "A forecast is",
            Assert.Throws<ArgumentException>(() => new Forecast([December, march])).Message
        );
    }

    [Fact]
    public void A_month_past_the_end_counts_as_the_last() =>
        Assert.Equal(January with { Month = Month("2002-09") }, Forecast.FindOrLast(Month("2002-09")));

    [Theory]
    [InlineData("2001-10-30", false)]
    [InlineData("2001-10-31", true)]
    public void An_end_within_three_months_is_soon(string day, bool isSoon) =>
        Assert.Equal(isSoon, Forecast.EndsSoonAfter(Day(day)));

    [Fact]
    public void A_rate_needs_demand_in_its_own_month() =>
        Assert.Equal("a forecast of demand above zero for 2001-12", Forecast.MissingFor(December.Month, billed: []));

    [Fact]
    public void A_rate_needs_demand_in_the_year_of_each_billed_forecast_month()
    {
        Assert.Equal(
            "a forecast of demand above zero for 2001",
            Forecast.MissingFor(January.Month, billed: [December.Month])
        );
        Assert.Null(Forecast.MissingFor(January.Month, billed: [January.Month, Month("2003-01")]));
    }
}
