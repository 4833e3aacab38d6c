using CostRecovery.BackOffice.Features.Bids;

namespace CostRecovery.BackOffice.Bidding;

/// <summary>
/// In live operation, fixes each hour's mitigation once its bids have closed, and each day's reference levels with its
/// first hour.
/// </summary>
public sealed class Fixing(Office office)
{
    /// <summary>
    /// Does what is due by a time and not done, so a missed or repeated call is harmless. Gives a line for each thing
    /// done or held.
    /// </summary>
    public IReadOnlyList<string> DoDue(Instant now, string user)
    {
        var lines = new List<string>();
        foreach (var due in office.Books.Read(db => DueDays(db, now)))
        {
            try
            {
                // It is calculated in a read transaction, so that it holds up nobody who writes.
                var results = office.Books.Read(db => Calculate(db, due, now.PacificDate()));
                var stored = office.Books.Write(user, change => Store(change, results));
                lines.AddRange(stored);
            }
            catch (RefusedException held)
            {
                lines.Add(held.Message);
            }
        }

        return lines;
    }

    private List<DueDay> DueDays(BooksContext db, Instant now)
    {
        if (!db.GoLive.Any() || !db.Table<Requirement>().Any())
        {
            return [];
        }

        var tariff = new Tariff(db.TariffOrders);
        bool HasClosed(TradeHour hour) => BidRules.HasClosed(hour, tariff, now);
        bool NeedsLevels(LocalDate day) =>
            day >= HourMitigation.Begins && HasClosed(new TradeHour(day, 1)) && db.FindFixedLevels(day) is null;

        var done = db.Table<FixedMitigation>().Select(test => new TradeHour(test.Date, test.Hour)).ToHashSet();
        var hoursByDay = new MarketMonitor(db, office)
            .TestedHours(new Filter())
            .Where(hour => !done.Contains(hour) && HasClosed(hour))
            .ToLookup(hour => hour.Date);
        var today = now.PacificDate();
        LocalDate[] current = [today, today.PlusDays(1)];
        var days = hoursByDay.Select(day => day.Key).Union(current.Where(NeedsLevels));
        return [.. days.Order().Select(day => new DueDay(day, [.. hoursByDay[day]]))];
    }

    private DayResults Calculate(BooksContext db, DueDay due, LocalDate today)
    {
        var monitor = new MarketMonitor(db, office);
        var levels = db.FindFixedLevels(due.Day) is null
            ? new FixedLevels(due.Day, today, monitor.Inputs.Version) { Levels = monitor.Levels(due.Day) }
            : null;
        var tests = due.Hours.ConvertAll(hour => monitor.Outcome(hour) with { FixedOn = today });
        return new DayResults(levels, tests);
    }

    private static List<string> Store(Change change, DayResults results)
    {
        var lines = new List<string>();
        if (results.Levels is { } levels)
        {
            // Another process fixed the day meanwhile, perhaps at other levels. The next call does these hours.
            if (change.Db.FindFixedLevels(levels.Date) is not null)
            {
                return lines;
            }

            change.Add(levels);
            lines.Add($"{levels.Levels.Count} reference levels fixed for {levels.Date.Iso()}");
        }

        foreach (var test in results.Tests)
        {
            var hour = new TradeHour(test.Date, test.Hour);
            if (change.Db.FindFixedMitigation(hour) is null)
            {
                change.Add(test);
                lines.Add($"Mitigation fixed for {hour}: {test.Zones[0].Result.Code()}");
            }
        }

        lines.ForEach(line => change.Log("fix mitigation", line));
        return lines;
    }

    private sealed record DueDay(LocalDate Day, List<TradeHour> Hours);

    /// <param name="Levels">Null if the day's levels were fixed before.</param>
    private sealed record DayResults(FixedLevels? Levels, List<FixedMitigation> Tests);
}
