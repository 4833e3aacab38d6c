using CsCheck;

namespace CostRecovery.Tests.Core;

public class AmountTests
{
    [Theory]
    [InlineData(1005, 1000, 101)]
    [InlineData(-1005, 1000, -101)]
    [InlineData(10049, 10000, 100)]
    [InlineData(2, -3, -67)]
    public void Rounding_is_half_away_from_zero(long numerator, long denominator, long cents) => Assert.Equal(cents, Money.Round(new Fraction(numerator, denominator)).Cents);

    [Theory]
    [InlineData("100.00", new long[] { 1, 1, 1 }, "33.34 33.33 33.33")]
    [InlineData("-100.00", new long[] { 1, 1, 1 }, "-33.34 -33.33 -33.33")]
    [InlineData("99.99", new long[] { 75, 25 }, "74.99 25.00")]
    [InlineData("99.99", new long[] { 25, 75 }, "25.00 74.99")]
    [InlineData("0.01", new long[] { 0, 1, 1 }, "0.00 0.01 0.00")]
    [InlineData("0.04", new long[] { 10, 1, 1 }, "0.04 0.00 0.00")] // A true three-way tie, which decimal quotients would break.
    public void Spare_cents_go_to_the_largest_remainders_then_the_lower_id(string amount, long[] weights, string expected)
    {
        var shares = Split.ByLargestRemainder(Usd(amount), weights.Select((weight, index) => ($"{index}", weight)));
        Assert.Equal(expected, string.Join(' ', weights.Select((_, index) => shares[$"{index}"].Amount)));
    }

    [Fact]
    public void Splits_add_up_in_any_order_and_each_share_is_within_a_cent()
    {
        var (random, cases) = (new PCG(1, 2001), Gen.Select(Gen.Long[-10_000_000_000_000, 10_000_000_000_000], Gen.Long[1, 1_000_000_000_000_000].Array[1, 12]));
        for (var round = 0; round < 2000; round++)
        {
            var (cents, weights) = cases.Generate(random, null, out _);
            var parties = weights.Select((weight, index) => (Id: $"{index}", Weight: weight)).ToList();
            var shares = Split.ByLargestRemainder(new Money(cents), parties);
            var reversed = Split.ByLargestRemainder(new Money(cents), Enumerable.Reverse(parties));

            Assert.Equal(cents, shares.Values.Sum(share => share.Amount.Cents));
            Assert.All(parties, party => Assert.Equal(shares[party.Id], reversed[party.Id]));
            Assert.All(parties, party => Assert.True(Int128.Abs((Int128)shares[party.Id].Amount.Cents * weights.Sum() - (Int128)cents * party.Weight) < weights.Sum()));
        }
    }
}
