namespace CostRecovery.Core.Trusts;

/// <summary>A trust's forecast has consecutive months, and the trust begins with the first.</summary>
public static class ForecastValidation
{
    /// <summary>Each gap's fault, with the entered month beside it: the later one, if both were entered.</summary>
    /// <param name="months">All of the trust's months, in order.</param>
    /// <param name="entered">Those that have just been entered.</param>
    public static IEnumerable<(YearMonth Month, Fault Fault)> CheckConsecutive(
        Book book,
        IReadOnlyList<YearMonth> months,
        IReadOnlySet<YearMonth> entered
    )
    {
        foreach (var (before, after) in months.Zip(months.Skip(1)))
        {
            var next = before.PlusMonths(1);
            if (next != after)
            {
                var cause = $"the {book.Code()} forecast has no row for {next.Iso()}: its months must be consecutive";
                yield return (entered.Contains(after) ? after : before, new(nameof(ForecastMonth.Month), cause));
            }
        }
    }

    /// <summary>A month can go from either end of the forecast, until a step is done for it.</summary>
    /// <param name="left">The months that the trust's forecast still has.</param>
    public static Fault? CheckWithdrawn(ForecastMonth row, IReadOnlyList<YearMonth> left, bool isWorked)
    {
        if (isWorked)
        {
            return new(nameof(row.Month), $"a step is done for {row.Month.Iso()}: enter its right figures instead");
        }

        var leavesGap = left.Any(month => month < row.Month) && left.Any(month => month > row.Month);
        return leavesGap ? new(nameof(row.Month), "would leave a gap: the months must be consecutive") : null;
    }

    /// <summary>Once a step is done, the trust cannot begin earlier, unless an earlier office began it.</summary>
    /// <param name="first">What is now the forecast's first month.</param>
    /// <param name="firstWorked">The earliest month for which a step is done.</param>
    /// <param name="forecastThen">The months that the forecast had when that step was done.</param>
    public static Fault? CheckFirstMonth(
        ForecastMonth first,
        YearMonth firstWorked,
        IEnumerable<YearMonth> forecastThen,
        bool hasCutover
    )
    {
        if (hasCutover || first.Month >= firstWorked || forecastThen.Contains(first.Month))
        {
            return null;
        }

        return new(
            nameof(first.Month),
            $"the {first.Book.Code()} trust has begun with a later month, and cannot now begin in {first.Month.Iso()}"
        );
    }
}
