namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Works out from the steps between timestamps how long a reading is, and what looks wrong.</summary>
internal static class ReadingLengths
{
    private const int ShortestUsual = 5;
    private const int InOrderBefore = 6;

    /// <summary>Null unless two of the readings follow each other within an hour, and so show it.</summary>
    public static int? ShownBy(List<Reading> series)
    {
        var minutes = series.Select(reading => reading.At.ToUnixTimeSeconds() / 60).Distinct().Order().ToList();
        var gaps = minutes.Zip(minutes.Skip(1), (earlier, later) => later - earlier).ToList();
        var grid = GridOf(series, 60);
        if (grid >= ShortestUsual)
        {
            return gaps.Contains(grid) ? grid : null;
        }

        // One stray time must not make every other reading look short.
        var usual = gaps.Where(gap => 60 % gap == 0).CountBy(gap => gap).OrderByDescending(count => count.Value);
        return usual.Select(count => (int?)count.Key).FirstOrDefault();
    }

    /// <summary>The longest part of the period on whose multiples all the readings lie.</summary>
    public static int GridOf(IEnumerable<Reading> readings, int period) =>
        readings.Select(reading => (int)(reading.At.ToUnixTimeSeconds() / 60 % 60)).Aggregate(period, CommonDivisor);

    /// <summary>They are a day or more apart, as a daily file's are.</summary>
    public static bool AreDaily(List<Reading> series)
    {
        var moments = series.Select(reading => reading.At).Distinct().Order().ToList();
        var gaps = moments.Zip(moments.Skip(1), (earlier, later) => later - earlier);
        return moments.Count > 1 && gaps.All(gap => gap >= Duration.FromHours(23));
    }

    /// <summary>In hourly rows that are in order, a midnight that ends a day but carries that day's date.</summary>
    public static Reading? MisdatedMidnight(List<Reading> series)
    {
        bool Follows(int place, int hours) => series[place].At - series[place - 1].At == Duration.FromHours(hours);
        bool EndsItsDay(int place) =>
            Follows(place, -23)
            && Enumerable.Range(place - InOrderBefore, InOrderBefore).All(before => Follows(before, 1));

        return series.Where((_, place) => place > InOrderBefore && EndsItsDay(place)).FirstOrDefault();
    }

    private static int CommonDivisor(int a, int b) => b == 0 ? a : CommonDivisor(b, a % b);
}
