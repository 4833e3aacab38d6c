namespace CostRecovery.Core.Trusts;

/// <summary>
/// Which of a trust's rates were replaced, and which were corrected. A replacement is the rate in force. A correction
/// leaves the rate in force as it is, and says what the month must come to in the end.
/// </summary>
/// <param name="firstPublished">The rate of each month's first notice.</param>
public sealed class RateRevisions(IEnumerable<RevisedRate> all, IReadOnlyDictionary<YearMonth, Rate> firstPublished)
{
    private readonly ILookup<YearMonth, RevisedRate> byMonth = all.OrderBy(revision => revision.Date)
        .ThenBy(revision => revision.Number, StringComparer.Ordinal)
        .ToLookup(revision => revision.Month);

    internal IEnumerable<YearMonth> MonthsWithNotices => firstPublished.Keys;

    public PostedRate Posted(RateNotice first)
    {
        var replacements = ReplacementsOf(first.Month).Select(each => new PostedNotice(each.ToNotice(), each.Number));
        return new([new PostedNotice(first, Number: null), .. replacements], OwnCorrectionOf(first.Month));
    }

    /// <summary>A notice's marker keeps the rate that was first published. This gives it the one in force.</summary>
    public DoneStep InForce(DoneStep step)
    {
        if (step.Kind != StepKind.RateNotice || ReplacementsOf(step.Month).LastOrDefault() is not { } replacement)
        {
            return step;
        }

        var outcome = $"{step.Outcome}, and replaced by {replacement.Rate} on {replacement.Date.Iso()}";
        return step with { Rate = replacement.Rate, Outcome = outcome };
    }

    /// <summary>A month that kept an earlier notice's rate shares its correction, unless it has its own.</summary>
    public RevisedRate? CorrectionOf(YearMonth month, Rate inForce) =>
        OwnCorrectionOf(month) ?? (NoticeBehind(month, inForce) is { } kept ? OwnCorrectionOf(kept) : null);

    /// <summary>The corrections of the months that these steps gave a rate or billed.</summary>
    public Dictionary<YearMonth, RevisedRate> CorrectionsOf(IEnumerable<DoneStep> steps)
    {
        var corrections = new Dictionary<YearMonth, RevisedRate>();
        foreach (var step in steps)
        {
            if (step.Rate is { } inForce && CorrectionOf(step.Month, inForce) is { } correction)
            {
                corrections[step.Month] = correction;
            }
        }

        return corrections;
    }

    /// <summary>The month whose notice gave a month its rate: itself, or the earlier one whose rate it kept.</summary>
    internal YearMonth? NoticeBehind(YearMonth month, Rate inForce) =>
        MonthsWithNotices.Where(each => each <= month && RateOfNotice(each) == inForce).Max(each => (YearMonth?)each);

    /// <summary>As they would be with one more, which comes after all the others.</summary>
    internal RateRevisions With(RevisedRate latest) =>
        new([.. byMonth.SelectMany(month => month), latest with { Date = LocalDate.MaxIsoValue }], firstPublished);

    private IEnumerable<RevisedRate> ReplacementsOf(YearMonth month) =>
        byMonth[month].Where(revision => revision.ReplacesNotice);

    private RevisedRate? OwnCorrectionOf(YearMonth month) =>
        byMonth[month].LastOrDefault() is { ReplacesNotice: false } latest ? latest : null;

    private Rate RateOfNotice(YearMonth month) => ReplacementsOf(month).LastOrDefault()?.Rate ?? firstPublished[month];
}
