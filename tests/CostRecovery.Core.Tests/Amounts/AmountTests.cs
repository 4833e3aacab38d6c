using System.Globalization;

namespace CostRecovery.Core.Tests;

public class AmountTests
{
    [Theory]
    [InlineData(1005, 1000, 101)]
    [InlineData(-1005, 1000, -101)]
    [InlineData(10049, 10000, 100)]
    [InlineData(2, -3, -67)]
    public void Rounding_is_half_away_from_zero(long numerator, long denominator, long cents)
    {
        Assert.Equal(cents, Money.Round(new Fraction(numerator, denominator)).Cents);
        Assert.Equal(cents, Money.Round(numerator * 100 * Math.Sign(denominator), Math.Abs(denominator)).Cents);
    }

    [Theory]
    [InlineData(long.MaxValue - 1)]
    [InlineData(long.MaxValue)]
    public void Rounding_is_the_same_on_either_side_of_64_bits(long edge)
    {
        (Int128 Cents, Int128 Divisor)[] ratios =
        [
            (edge, 2),
            (-edge, 2),
            (edge + Int128.One, 2),
            (-edge - Int128.One, 4),
            (edge / 2, edge),
            ((edge / 2) + 1, edge),
            (edge, edge + Int128.One),
            (-(edge / 2) - 1, edge + Int128.One),
        ];
        foreach (var (cents, divisor) in ratios)
        {
            Assert.Equal(Money.Round(new Fraction(cents, divisor * 100)), Money.Round(cents, divisor));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Money_compares_as_its_cents_do(long cents)
    {
        var money = new Money(cents);
        var two = new Money(2);

        Assert.Equal(cents > 2, money > two);
        Assert.Equal(cents < 2, money < two);
        Assert.Equal(cents >= 2, money >= two);
        Assert.Equal(cents <= 2, money <= two);
        Assert.Equal(Math.Sign(cents - 2), money.CompareTo(two));
        Assert.Equal(Math.Max(cents, 2), Money.Max(money, two).Cents);
        Assert.Equal(Math.Min(cents, 2), Money.Min(money, two).Cents);
        Assert.Equal(money, Money.Abs(money));
        Assert.Equal(money, Money.Abs(-money));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Quantities_and_fractions_compare_as_their_units_do(long units)
    {
        var quantity = new Quantity(units);
        var two = new Quantity(2);
        var most = new Quantity(Math.Max(units, 2));
        var least = new Quantity(Math.Min(units, 2));

        Assert.Equal(units > 2, quantity > two);
        Assert.Equal(units < 2, quantity < two);
        Assert.Equal(most, Quantity.Max(quantity, two));
        Assert.Equal(least, Quantity.Min(quantity, two));
        Assert.Equal(most.Exact, Fraction.Max(quantity.Exact, two.Exact));
        Assert.Equal(least.Exact, Fraction.Min(quantity.Exact, two.Exact));
    }

    // -2.75 × 1.5 = -4.125.
    [Fact]
    public void A_price_times_a_quantity_is_rounded_once() => Assert.Equal(Usd(-4.13m), Usd(-2.75m).Times(Many(1.5m)));

    [Fact]
    public void Fractions_divide_exactly_and_never_by_zero()
    {
        Assert.Equal(new Fraction(-5, 6), new Fraction(1, 2) / new Fraction(3, -5));
        Assert.Throws<DivideByZeroException>(() => new Fraction(1, 0));
    }

    [Fact]
    public void Amounts_are_shown_in_full()
    {
        Assert.Equal("1,234.50", Usd(1234.5m).ToString());
        Assert.Equal("1,234.000001", Many(1234.000001m).ToString());
        Assert.Equal("0.00005", PerMwh(0.00005m).ToString());
        Assert.Equal("1,000.00000", PerMwh(1000).ToString());
    }

    [Fact]
    public void A_quantity_has_three_decimals_unless_it_needs_six()
    {
        Assert.Equal("1.500", Many(1.5m).ToDecimal().ToString(CultureInfo.InvariantCulture));
        Assert.Equal("1.000500", Many(1.0005m).ToDecimal().ToString(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_fraction_is_cut_and_says_when_more_follows()
    {
        Assert.Equal("-1,666.666666…", new Fraction(5000, -3).ToString());
        Assert.Equal("2", new Fraction(4, 2).ToString());
        Assert.Equal("0", Fraction.Zero.ToString());
        Assert.Equal("0.50", new Fraction(1, 2).Show(leastDecimals: 2, mostDecimals: 4));
        Assert.Equal("0.03…", new Fraction(1, 30).Show(leastDecimals: 0, mostDecimals: 2));
    }
}
