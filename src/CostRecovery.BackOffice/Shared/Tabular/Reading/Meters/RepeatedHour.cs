namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>A row and its timestamp.</summary>
internal sealed record Reading(SheetRow Row, Stamp Stamp)
{
    public Instant At { get; set; } = Stamp.Earlier;
}

/// <summary>
/// A clock without an offset shows the autumn day's second hour twice. Only the order of the rows tells which is which.
/// </summary>
internal sealed class RepeatedHour(UnreadCells unread, RowAdder adder, Findings findings, string title)
{
    /// <param name="series">The readings of one key, in the file's order.</param>
    public void Settle(List<Reading> series)
    {
        var days = series.Where(reading => reading.Stamp.IsAmbiguous).Select(DayOf).Distinct().ToList();
        foreach (var day in days)
        {
            foreach (var meter in ByMeter(series.FindAll(reading => DayOf(reading) == day)))
            {
                SettleMeter(meter);
            }
        }
    }

    private static LocalDate DayOf(Reading reading) => reading.Stamp.Earlier.PacificDate();

    /// <summary>Where a time comes more than twice, unread columns whose values recur tell meters apart.</summary>
    private IEnumerable<List<Reading>> ByMeter(List<Reading> day)
    {
        var doubtful = day.FindAll(reading => reading.Stamp.IsAmbiguous);
        if (doubtful.CountBy(reading => reading.Stamp).All(count => count.Value <= 2))
        {
            return [day];
        }

        var places = unread.Places.FindAll(place =>
            doubtful.GroupBy(reading => reading.Row.At(place)).All(alike => HasBothPasses([.. alike]))
        );
        return day.GroupBy(reading => string.Join('\n', places.Select(reading.Row.At)), (_, meter) => meter.ToList());
    }

    private static bool HasBothPasses(List<Reading> readings) =>
        readings.DistinctBy(reading => reading.Stamp).Count() < readings.Count;

    private void SettleMeter(List<Reading> readings)
    {
        var sure = readings.Where(reading => !reading.Stamp.IsAmbiguous).Select(reading => reading.At).ToList();
        var isOldestFirst = sure.SequenceEqual(sure.Order());
        var isNewestFirst = !isOldestFirst && sure.SequenceEqual(sure.OrderDescending());
        var doubtful = readings.FindAll(reading => reading.Stamp.IsAmbiguous);
        var byStamp = doubtful.ToLookup(reading => reading.Stamp);
        foreach (var twins in byStamp.Where(twins => twins.Count() > 1))
        {
            var isTold = isOldestFirst || isNewestFirst || adder.AreAlike(twins.First().Row, twins.Last().Row);
            if (twins.Count() > 2 || !isTold)
            {
                var cause =
                    $"has the same time as row {twins.First().Row.Number}, in the hour that the autumn clock change "
                    + "repeats, and the order of the rows does not show which came first. "
                    + "Put the rows in order of time, each once, or write the times with their offsets";
                findings.RefuseAlike(nameof(RepeatedHour), twins.Last().Row.Number, title, cause);
            }
        }

        if (isNewestFirst)
        {
            doubtful.Reverse();
        }

        Assign(isOldestFirst || isNewestFirst ? doubtful : doubtful.OrderBy(reading => reading.At), byStamp);
    }

    /// <summary>The first of two is the earlier. So is one alone, unless that time has passed.</summary>
    private static void Assign(IEnumerable<Reading> inOrder, ILookup<Stamp, Reading> byStamp)
    {
        var seen = new HashSet<Stamp>();
        var latest = Instant.MinValue;
        foreach (var reading in inOrder)
        {
            var isFirst = seen.Add(reading.Stamp);
            var isAlone = byStamp[reading.Stamp].Count() == 1;
            var isEarlier = isAlone ? latest < reading.Stamp.Earlier : isFirst;
            reading.At = isEarlier ? reading.Stamp.Earlier : reading.Stamp.Later;
            latest = Instant.Max(latest, reading.At);
        }
    }
}
