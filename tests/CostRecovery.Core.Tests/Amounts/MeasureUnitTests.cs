namespace CostRecovery.Core.Tests;

public class MeasureUnitTests
{
    private static readonly MeasureUnit Kwh = MeasureUnit.MegawattHour.Times(0.001m);
    private static readonly MeasureUnit GasPrice = MeasureUnit.Dollar.ForEach(MeasureUnit.Mmbtu);

    [Fact]
    public void Units_of_one_kind_convert_exactly()
    {
        Assert.Equal(Fraction.Of(1250), Converted(1_250_000, Kwh, MeasureUnit.MegawattHour));
        Assert.Equal(Fraction.Of(-4.5m), Converted(-45, MeasureUnit.Therm, MeasureUnit.Mmbtu));
        Assert.Equal(Fraction.Of(1250), Converted(1.25m, MeasureUnit.One.Times(1000), MeasureUnit.Dollar));
    }

    [Fact]
    public void A_price_converts_by_its_whole_unit_or_by_either_half()
    {
        // A therm is a tenth of an MMBtu.
        Assert.Equal(Fraction.Of(5.12m), Converted(51.2m, MeasureUnit.Cent.ForEach(MeasureUnit.Therm), GasPrice));
        Assert.Equal(Fraction.Of(5.12m), Converted(512, MeasureUnit.Cent, GasPrice));
        Assert.Equal(Fraction.Of(5.12m), Converted(0.512m, MeasureUnit.Therm, GasPrice));
        Assert.Equal(Fraction.Of(5.12m), Converted(0.512m, MeasureUnit.One.ForEach(MeasureUnit.Therm), GasPrice));
    }

    [Fact]
    public void Power_and_energy_convert_by_the_time_that_they_cover()
    {
        Assert.Equal(Fraction.Of(100), Converted(100, MeasureUnit.Megawatt, MeasureUnit.MegawattHour));
        Assert.Equal(new Fraction(100, 12), Converted(100, MeasureUnit.Megawatt, MeasureUnit.MegawattHour, minutes: 5));
        Assert.Equal(Fraction.Of(100), Converted(25_000, Kwh, MeasureUnit.Megawatt, minutes: 15));
    }

    [Fact]
    public void What_needs_a_heat_content_or_a_heat_rate_has_no_conversion()
    {
        var mcf = new MeasureUnit(Fraction.One, Dimension.GasVolume);

        Assert.Null(mcf.To(MeasureUnit.Mmbtu));
        Assert.Null(MeasureUnit.Dollar.ForEach(mcf).To(GasPrice));
        Assert.Null(MeasureUnit.Therm.To(MeasureUnit.MegawattHour));
        Assert.Null(MeasureUnit.Dollar.ForEach(Kwh).To(GasPrice));
        Assert.Null(GasPrice.To(MeasureUnit.Dollar));
    }

    [Theory]
    [InlineData(2001, 7, 6)]
    [InlineData(2001, 10, 28)]
    [InlineData(2002, 4, 7)]
    public void A_moment_lies_in_the_hour_that_has_begun(int year, int month, int day)
    {
        Assert.All(TradeHour.Of(new LocalDate(year, month, day)), hour =>
        {
            Assert.Equal(hour, TradeHour.At(hour.Start));
            Assert.Equal(hour, TradeHour.At(hour.Start + Duration.FromSeconds(3599)));
        });
    }

    private static Fraction Converted(decimal figure, MeasureUnit from, MeasureUnit to, int minutes = 60) =>
        from.To(to)!.Apply(Fraction.Of(figure), minutes);
}
