namespace CostRecovery.Core.Mending;

/// <summary>
/// When a trust's surplus may be returned (2.5.23.3.6.2, 2.5.23.3.7.2), beyond <see cref="WindUp.Obstacles"/>. All of
/// this is our choice.
/// </summary>
public static class SurplusReturn
{
    private const int MostDaysAhead = 31;

    /// <summary>Not before the last of the cash has come. A mistake and its reversal move none.</summary>
    /// <param name="cash">The postings to cash, with their dates.</param>
    public static LocalDate Date(LocalDate approved, IEnumerable<(LocalDate Date, Money Amount)> cash)
    {
        var byDay = cash.SumBy(posting => posting.Date, posting => posting.Amount);
        return byDay.Where(day => day.Value != Money.Zero).Select(day => day.Key).Append(approved).Max();
    }

    /// <summary>Each completes "the trust must first".</summary>
    /// <param name="returnDate">What <see cref="Date"/> gives.</param>
    /// <param name="unbilled">What <see cref="LastAdjustments"/> leaves to bill.</param>
    public static IEnumerable<string> Obstacles(
        LocalDate day,
        LocalDate returnDate,
        IEnumerable<Adjustment> unbilled,
        IReadOnlyList<string> openDisputes
    )
    {
        foreach (var adjustment in unbilled.Where(adjustment => adjustment.Date > day))
        {
            yield return $"cancel adjustment {adjustment.Id}, or bill it on its date, {adjustment.Date.Iso()}";
        }

        if (returnDate > day.PlusDays(MostDaysAhead))
        {
            yield return $"reverse the cash that is dated {returnDate.Iso()}, or wait for that day";
        }

        // An award under Section 13 is paid out of the surplus.
        if (openDisputes.Count > 0)
        {
            yield return $"close its open disputes ({string.Join(", ", openDisputes)})";
        }
    }

    /// <summary>A dispute may be opened after the trust has ended. Its approver is told how the award is met.</summary>
    public static MendPlan AwardAfterwards(MendPlan award, Position position)
    {
        const string How = "the trust has returned its surplus, so what it lacks is billed to SCs by adjustments";
        var section = BookTerms.Of(award.Book).AccountSection;
        var step = new Working("Funds to pay it from", How, "", $"{position.Funds}", section);
        return award with { Steps = [step, .. award.Steps] };
    }
}
