namespace CostRecovery.Core.Controls;

/// <summary>Questions a claim before it is verified (our choice).</summary>
/// <param name="verified">The trust's verified claims, as amended.</param>
public sealed class ClaimExceptions(
    ClaimFacts facts,
    IEnumerable<VerifiedClaim> verified,
    ExceptionThresholds thresholds
)
{
    private readonly Dictionary<string, VerifiedClaim> largestByUnit = verified
        .Where(claim => claim.Payable > Money.Zero)
        .OrderByDescending(claim => claim.Payable)
        .ThenBy(claim => claim.Id, StringComparer.Ordinal)
        .DistinctBy(claim => claim.Unit)
        .ToDictionary(claim => claim.Unit);

    /// <summary>
    /// The month of submission sets a claim's place in the queue (2.5.23.3.6.7, 2.5.23.3.7.7), so an earlier one takes
    /// money from others.
    /// </summary>
    /// <param name="entered">The day on which staff entered it in live books.</param>
    public static ExceptionItem? BackDated(Judgement claim, LocalDate entered)
    {
        if (claim.Submitted.ToYearMonth() >= entered.ToYearMonth())
        {
            return null;
        }

        var detail =
            $"Claim {claim.Claim} was entered on {entered.Iso()} as submitted on {claim.Submitted.Iso()}, "
            + "which puts it ahead of later months' claims in the queue.";
        return Item(claim, ExceptionCode.BackDated, detail);
    }

    /// <summary>A claim that is rejected, or waits for an input, has no amount to question.</summary>
    public IEnumerable<ExceptionItem> Of(Claim sent, Judgement claim)
    {
        if (claim.Rejection is not null || claim.HeldFor is not null)
        {
            yield break;
        }

        if (sent is StartupClaim start && StaleProxy(start) is { } stale)
        {
            yield return Item(claim, ExceptionCode.StaleGasPrice, stale);
        }

        var outliers = new[] { OverLargest(claim), OverCapacity(sent) }.OfType<string>().ToList();
        if (outliers.Count > 0)
        {
            yield return Item(claim, ExceptionCode.ClaimOutlier, string.Join(' ', outliers));
        }
    }

    /// <summary>A claim that is verified counts for those after it, though they come in the same file.</summary>
    public void CountAsVerified(Judgement claim)
    {
        if (claim.Payable > (largestByUnit.GetValueOrDefault(claim.Unit)?.Payable ?? Money.Zero))
        {
            largestByUnit[claim.Unit] = new VerifiedClaim(claim.Claim, claim.Unit, claim.Payable);
        }
    }

    private static ExceptionItem Item(Judgement claim, ExceptionCode code, string detail) =>
        new(claim.Book, ExceptionStep.Verification, claim.CostMonth, code, claim.Payee, claim.Claim, detail);

    private string? StaleProxy(StartupClaim start)
    {
        var proxy = facts.ProxyOn(start.GasDay)!;
        var age = Period.DaysBetween(proxy.Date, start.GasDay);
        if (age <= thresholds.StaleGasPriceDays)
        {
            return null;
        }

        return $"Claim {start.Id} takes the gas price of {proxy.Date.Iso()}, {proxy.Price!.Value.Exact.Show(2, 6)} "
            + $"$/MMBtu, which is {age} days older than its gas day, {start.GasDay.Iso()}.";
    }

    private string? OverLargest(Judgement claim)
    {
        var largest = largestByUnit.GetValueOrDefault(claim.Unit);
        if (largest is null || !claim.Payable.Exact.IsOver(largest.Payable.Exact * thresholds.ClaimOutlierRatio.Exact))
        {
            return null;
        }

        return $"Claim {claim.Claim} comes to {claim.Payable}, against {largest.Payable} for {largest.Id}, the largest "
            + $"verified for {claim.Unit}: {Ratios.Times(claim.Payable.Exact, largest.Payable.Exact)} as much.";
    }

    /// <summary>Only an emissions claim states energy. Its month's hours are elapsed ones.</summary>
    private string? OverCapacity(Claim sent)
    {
        if (sent is not EmissionsClaim claim)
        {
            return null;
        }

        var days = claim.Month.ToDateInterval();
        var hours = days.Sum(day => TradeHour.Of(day).Count());
        var pmax = days.Select(day => facts.Units.On(claim.Unit, day)?.Pmax ?? Quantity.Zero).Aggregate(Quantity.Max);
        var most = pmax.Exact * new Fraction(hours, 1);
        if (!claim.TotalMwh.Exact.IsOver(most))
        {
            return null;
        }

        return $"Claim {claim.Id} states {claim.TotalMwh} MWh for {claim.Month.Iso()}, against the {most} that "
            + $"{claim.Unit} can make in {hours} hours at {pmax} MW.";
    }
}

public sealed record VerifiedClaim(string Id, string Unit, Money Payable);
