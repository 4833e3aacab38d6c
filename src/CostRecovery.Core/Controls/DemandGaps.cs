namespace CostRecovery.Core.Controls;

/// <summary>The days and hours that one kind of an SC's demand lacks.</summary>
/// <param name="expected">The days that should be there, in order.</param>
internal sealed class DemandGaps(IEnumerable<FiledDay> filed, IReadOnlyList<LocalDate> expected)
{
    private const int MostNamed = 6;

    private readonly List<LocalDate> missingDays = [.. expected.Except(filed.Select(day => day.Date))];

    private readonly List<FiledDay> shortDays =
    [
        .. filed.Where(day => day.LacksHours && expected.Contains(day.Date)).OrderBy(day => day.Date),
    ];

    /// <summary>
    /// The gaps of a sort that the earlier month did not have, in words, or nothing. An SC that files only some days
    /// does so by habit.
    /// </summary>
    public string NewSince(DemandGaps earlier)
    {
        if (earlier.missingDays.Count > 0)
        {
            return "";
        }

        var hours = earlier.shortDays.Count == 0 ? shortDays.Select(MissingHours) : [];
        List<string> gaps = [.. RunsOfMissingDays(), .. hours];
        var named = string.Join(", ", gaps.Take(MostNamed));
        return gaps.Count > MostNamed ? $"{named} and {gaps.Count - MostNamed} more" : named;
    }

    private static string MissingHours(FiledDay day) =>
        $"{day.HoursOfDay - day.Hours} of the {day.HoursOfDay} hours of {day.Date.Iso()}";

    private IEnumerable<string> RunsOfMissingDays()
    {
        // Within a run, each day is as far into the month as it is into the list.
        var runs = missingDays.Index().GroupBy(each => each.Item.Day - each.Index, each => each.Item);
        return runs.Select(run => run.Count() == 1 ? run.First().Iso() : $"{run.First().Iso()} to {run.Last().Iso()}");
    }
}
