using CsCheck;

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
        foreach (
            var (cents, divisor) in new (Int128, Int128)[]
            {
                (edge, 2),
                (-edge, 2),
                (edge + Int128.One, 2),
                (-edge - Int128.One, 4),
                (edge / 2, edge),
                ((edge / 2) + 1, edge),
                (edge, edge + Int128.One),
                (-(edge / 2) - 1, edge + Int128.One),
            }
        )
        {
            Assert.Equal(Money.Round(new Fraction(cents, divisor * 100)), Money.Round(cents, divisor));
        }
    }

    [Theory]
    [InlineData(1, false, true)]
    [InlineData(2, false, false)]
    [InlineData(3, true, false)]
    public void Amounts_compare_with_two(long units, bool isMore, bool isLess)
    {
        var (money, two, quantity) = (new Money(units), new Money(2), new Quantity(units));
        var (most, least) = (Math.Max(units, 2), Math.Min(units, 2));
        Assert.Equal(
            (isMore, isLess, !isLess, !isMore, Math.Sign(units - 2)),
            (money > two, money < two, money >= two, money <= two, money.CompareTo(two))
        );
        Assert.Equal((isMore, isLess), (quantity > new Quantity(2), quantity < new Quantity(2)));
        Assert.Equal(
            (most, least, most, least),
            (
                Money.Max(money, two).Cents,
                Money.Min(money, two).Cents,
                Quantity.Max(quantity, new(2)).Millionths,
                Quantity.Min(quantity, new(2)).Millionths
            )
        );
        Assert.Equal((money, money), (Money.Abs(money), Money.Abs(-money)));
        Assert.Equal(
            (new Fraction(most, 100), new Fraction(least, 100)),
            (Fraction.Max(money.Exact, two.Exact), Fraction.Min(money.Exact, two.Exact))
        );
    }

    [Fact]
    public void Amounts_are_multiplied_exactly_and_shown_in_full()
    {
        Assert.Equal(Usd(-4.13m), Usd(-2.75m).Times(Many(1.5m)));
        Assert.Equal(
            "1,234.50 1,234.000001 0.00005 -1,666.666666… 2 0.50 0.03… 1.500 1.000500",
            FormattableString.Invariant(
                $"{Usd(1234.5m)} {Many(1234.000001m)} {PerMwh(0.00005m)} {new Fraction(5000, -3)} {new Fraction(4, 2)} {new Fraction(1, 2).Show(2, 4)} {new Fraction(1, 30).Show(0, 2)} {Many(1.5m).ToDecimal()} {Many(1.0005m).ToDecimal()}"
            )
        );
        Assert.Equal(new Fraction(-5, 6), new Fraction(1, 2) / new Fraction(3, -5));
        Assert.Equal("1,000.00000", PerMwh(1000).ToString());
        Assert.Equal("0", Fraction.Zero.ToString());
        Assert.Throws<DivideByZeroException>(() => new Fraction(1, 0));
        Assert.All<long[]>(
            [
                [0, 0],
                [2, -1],
            ],
            weights =>
                Assert.StartsWith(
                    "Weights must",
                    Assert
                        .Throws<ArgumentException>(() =>
                            Split.ByLargestRemainder(Usd(1), weights.Select((weight, id) => ($"{id}", weight)))
                        )
                        .Message
                )
        );
    }

    [Theory]
    [InlineData("100.00", new long[] { 1, 1, 1 }, "33.34 33.33 33.33")]
    [InlineData("-100.00", new long[] { 1, 1, 1 }, "-33.34 -33.33 -33.33")]
    [InlineData("99.99", new long[] { 75, 25 }, "74.99 25.00")]
    [InlineData("99.99", new long[] { 25, 75 }, "25.00 74.99")]
    [InlineData("0.01", new long[] { 0, 1, 1 }, "0.00 0.01 0.00")]
    [InlineData("0.04", new long[] { 10, 1, 1 }, "0.04 0.00 0.00")] // A true three-way tie, which decimal quotients would break.
    public void Spare_cents_go_to_the_largest_remainders_then_the_lower_id(
        string amount,
        long[] weights,
        string expected
    )
    {
        var shares = Split.ByLargestRemainder(Usd(amount), weights.Select((weight, index) => ($"{index}", weight)));
        Assert.Equal(expected, string.Join(' ', weights.Select((_, index) => shares[$"{index}"].Amount)));
    }

    [Fact]
    public void Splits_add_up_in_any_order_and_each_share_is_within_a_cent()
    {
        var (random, cases) = (
            new PCG(1, 2001),
            Gen.Select(
                Gen.Long[-10_000_000_000_000, 10_000_000_000_000],
                Gen.Long[1, 1_000_000_000_000_000].Array[1, 12]
            )
        );
        for (var round = 0; round < 2000; round++)
        {
            var (cents, weights) = cases.Generate(random, null, out _);
            var parties = weights.Select((weight, index) => (Id: $"{index}", Weight: weight)).ToList();
            var shares = Split.ByLargestRemainder(new Money(cents), parties);
            var reversed = Split.ByLargestRemainder(new Money(cents), Enumerable.Reverse(parties));

            Assert.Equal(cents, shares.Values.Sum(share => share.Amount.Cents));
            Assert.All(parties, party => Assert.Equal(shares[party.Id], reversed[party.Id]));
            Assert.All(parties, party =>
                Assert.True(
                    Int128.Abs((Int128)shares[party.Id].Amount.Cents * weights.Sum() - (Int128)cents * party.Weight)
                        < weights.Sum()
                )
            );
        }
    }
}
