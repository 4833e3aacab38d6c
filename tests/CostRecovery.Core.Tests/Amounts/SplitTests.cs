using CsCheck;

namespace CostRecovery.Core.Tests;

public class SplitTests
{
    [Theory]
    [InlineData(10_000, new long[] { 1, 1, 1 }, new long[] { 3334, 3333, 3333 })]
    [InlineData(-10_000, new long[] { 1, 1, 1 }, new long[] { -3334, -3333, -3333 })]
    [InlineData(9999, new long[] { 75, 25 }, new long[] { 7499, 2500 })]
    [InlineData(9999, new long[] { 25, 75 }, new long[] { 2500, 7499 })]
    [InlineData(1, new long[] { 0, 1, 1 }, new long[] { 0, 1, 0 })]
    // A true three-way tie, which decimal quotients would break.
    [InlineData(4, new long[] { 10, 1, 1 }, new long[] { 4, 0, 0 })]
    public void Spare_cents_go_to_the_largest_remainders_then_the_lower_id(
        long cents,
        long[] weights,
        long[] shareCents
    )
    {
        var parties = Parties(weights);
        var shares = Split.ByLargestRemainder(new Money(cents), parties);

        Assert.Equal(shareCents, parties.Select(party => shares[party.Id].Amount.Cents));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, -1)]
    public void Weights_are_not_negative_nor_all_zero(long first, long second)
    {
        var refusal = Assert.Throws<ArgumentException>(() =>
            Split.ByLargestRemainder(Usd(1), Parties([first, second]))
        );
        Assert.StartsWith("Weights must", refusal.Message);
    }

    [Fact]
    public void Splits_add_up_in_any_order_and_each_share_is_within_a_cent()
    {
        var random = new PCG(1, 2001);
        var anyCents = Gen.Long[-10_000_000_000_000, 10_000_000_000_000];
        var anyWeights = Gen.Long[1, 1_000_000_000_000_000].Array[1, 12];
        var cases = Gen.Select(anyCents, anyWeights);
        for (var round = 0; round < 2000; round++)
        {
            var (cents, weights) = cases.Generate(random, null, out _);
            var parties = Parties(weights);
            var totalWeight = weights.Sum();
            var shares = Split.ByLargestRemainder(new Money(cents), parties);
            var reversed = Split.ByLargestRemainder(new Money(cents), Enumerable.Reverse(parties));

            Assert.Equal(cents, shares.Values.Sum(share => share.Amount.Cents));
            foreach (var (id, weight) in parties)
            {
                // Both sides are multiplied by the total weight, to stay in whole numbers.
                var error = Math.BigMul(shares[id].Amount.Cents, totalWeight) - Math.BigMul(cents, weight);
                Assert.True(Int128.Abs(error) < totalWeight);
                Assert.Equal(shares[id], reversed[id]);
            }
        }
    }

    private static List<(string Id, long Weight)> Parties(long[] weights) =>
        [.. weights.Select((weight, index) => ($"{index}", weight))];
}
