using System.Numerics;

namespace CostRecovery.Core.Bids;

/// <summary>
/// Divides by each day's gas price over one common denominator, so that thousands of scaled bids add and sort exactly
/// without a division each.
/// </summary>
internal sealed class GasScale
{
    private readonly Dictionary<LocalDate, BigInteger> factors;

    public GasScale(MarketFacts facts, DateInterval days)
    {
        var prices = days.Select(date => (Date: date, Millionths: facts.FindGasOn(date)?.Millionths ?? 0))
            .Where(price => price.Millionths != 0)
            .ToList();
        Denominator = prices.Select(price => price.Millionths).Aggregate(BigInteger.One, LeastCommonMultiple);
        factors = prices.ToDictionary(price => price.Date, price => Denominator / price.Millionths);
    }

    public BigInteger Denominator { get; }

    /// <summary>Over <see cref="Denominator"/>, it is one divided by the day's gas price in millionths.</summary>
    public BigInteger FactorOn(LocalDate date)
    {
        if (!factors.TryGetValue(date, out var factor))
        {
            throw new MissingInputException($"a gas price, other than zero, on or before {date.Iso()}");
        }

        return factor;
    }

    private static BigInteger LeastCommonMultiple(BigInteger multiple, long number) =>
        multiple * Math.Abs(number) / BigInteger.GreatestCommonDivisor(multiple, number);
}
