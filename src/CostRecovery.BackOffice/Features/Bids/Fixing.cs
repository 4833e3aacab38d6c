using CostRecovery.BackOffice.Features.Bids;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Bidding;

/// <summary>In live operation, fixes each hour's mitigation once its bids have closed, and each day's reference levels with its first hour.</summary>
public sealed class Fixing(Office office)
{
    /// <summary>Does what is due by a time and not done, so a missed or repeated call is harmless. Gives a line for each thing done or held.</summary>
    public IReadOnlyList<string> DoDue(Instant now, string user)
    {
        var lines = new List<string>();
        foreach (var (day, hours) in office.Books.Read(db => Due(db, now)))
        {
            try
            {
                // The work is done in a reading, so that it holds up nobody who writes.
                var (levels, tests) = office.Books.Read(db => Work(db, day, hours, now.PacificDate()));
                lines.AddRange(office.Books.Write(user, change => Store(change, levels, tests)));
            }
            catch (RefusedException held)
            {
                lines.Add(held.Message);
            }
        }

        return lines;
    }

    private List<(LocalDate Day, List<TradeHour> Hours)> Due(BooksContext db, Instant now)
    {
        if (!db.GoLive.Any() || !db.Table<Requirement>().Any())
        {
            return [];
        }

        var tariff = new Tariff(db.TariffOrders);
        bool HasClosed(TradeHour hour) => BidRules.HasClosed(hour, tariff, now);
        var done = db.Table<FixedMitigation>().Select(fixing => new TradeHour(fixing.Date, fixing.Hour)).ToHashSet();
        var hours = new Monitoring(db, office)
            .TestedHours(new Filter())
            .Where(hour => !done.Contains(hour) && HasClosed(hour))
            .ToLookup(hour => hour.Date);
        var fresh = new[] { now.PacificDate(), now.PacificDate().PlusDays(1) }.Where(day =>
            day >= HourMitigation.Begins && HasClosed(new TradeHour(day, 1)) && db.FixingOf(day) is null
        );
        return [.. hours.Select(day => day.Key).Union(fresh).Order().Select(day => (day, hours[day].ToList()))];
    }

    private (FixedLevels? Levels, List<FixedMitigation> Tests) Work(
        BooksContext db,
        LocalDate day,
        List<TradeHour> hours,
        LocalDate today
    )
    {
        var monitoring = new Monitoring(db, office);
        return (
            db.FixingOf(day) is not null
                ? null
                : new FixedLevels(day, today, monitoring.Now.Version) { Levels = monitoring.Levels(day) },
            hours.ConvertAll(hour => monitoring.Outcome(hour) with { FixedOn = today })
        );
    }

    private static List<string> Store(Change change, FixedLevels? levels, List<FixedMitigation> tests)
    {
        var (db, lines) = (change.Db, new List<string>());
        if (levels is not null)
        {
            // Another process fixed the day meanwhile. These hours may rest on other levels than its, so the next call does them.
            if (db.FixingOf(levels.Date) is not null)
            {
                return lines;
            }

            change.Add(levels);
            lines.Add($"{levels.Levels.Count} reference levels fixed for {levels.Date.Iso()}");
        }

        foreach (var test in tests.Where(test => db.FixingOf(new TradeHour(test.Date, test.Hour)) is null))
        {
            change.Add(test);
            lines.Add($"Mitigation fixed for {new TradeHour(test.Date, test.Hour)}: {test.Zones[0].Result.Code()}");
        }

        lines.ForEach(line => change.Log("fix mitigation", line));
        return lines;
    }
}
