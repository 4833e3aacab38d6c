using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Turns timestamped readings, in any order, into the table's days, hours or ten-minute intervals. Pacific time is a
/// whole number of hours from UTC, so the hours are found on the UTC clock, which never changes.
/// </summary>
/// <param name="sheet">Its header has a place for each of the table's date, hour and interval.</param>
internal sealed class TimedReadings(Sheet sheet, Table table, Timestamps timestamps, SheetCall call)
{
    private const int MostHoursNamed = 5;

    private readonly Layout layout = call.Options.Layout;
    private readonly Findings findings = sheet.Findings!;
    private readonly RowAdder adder = new(sheet, table, call);
    private readonly Completeness completeness = new(call.Options.Layout, sheet.Findings!);
    private readonly List<Column> key = table.KeyBesidesTime();
    private readonly int? period = table.MinutesOfRow();
    private readonly int datePlace = sheet.PositionOf("date");
    private readonly int hourPlace = sheet.PositionOf("hour");
    private readonly int intervalPlace = sheet.PositionOf("interval");
    private readonly Dictionary<long, Period> periods = [];
    private readonly List<string> absentHours = [];

    /// <summary>Its rows measure spans of time, as against recording events or prices.</summary>
    private bool IsMetered => period is not null && adder.HasSums && !key.Exists(column => column.Name == "id");

    /// <summary>Only demand has a figure for every hour.</summary>
    private bool IsContinuous => table.ColumnNamed("hour") is { IsOptional: true } && IsMetered;

    public IEnumerable<SheetRow> Rows()
    {
        var all = adder.Group(Readings(), reading => reading.Row, key).ToList();
        all.ForEach(new RepeatedHour(sheet.Unread!, adder, findings, timestamps.Title).Settle);
        var lengths = IsMetered ? LengthsOf(all) : all.ConvertAll(_ => period);
        var rows = all.Zip(lengths).SelectMany(each => RowsOf(each.First, each.Second)).ToList();
        completeness.Finish();
        WarnOfAbsentHours();

        // In date order, the loader can store a few days at a time.
        foreach (var row in rows.OrderBy(row => row.Texts[datePlace], StringComparer.Ordinal))
        {
            yield return row;
        }
    }

    private IEnumerable<Reading> Readings()
    {
        var dates = sheet.Conventions!.DatesOf(table.ColumnNamed("date")!);
        return sheet.Rows.Select(row => Read(row, dates)).OfType<Reading>();
    }

    private Reading? Read(SheetRow row, DateConvention dates)
    {
        var text = timestamps.TextIn(row);
        try
        {
            return new Reading(row, timestamps.Read(text, row.Number, dates));
        }
        catch (FormatException error)
        {
            Refuse(nameof(Read), row, $"{Spelling.Quote(text)} {error.Message}");
            return null;
        }
    }

    /// <summary>A key with too few readings to show their length has that of the others.</summary>
    private List<int?> LengthsOf(List<List<Reading>> all)
    {
        var shown = all.ConvertAll(series => layout.IntervalMinutes ?? ReadingLengths.ShownBy(series));
        var ofOthers = Math.Min(shown.Min() ?? period!.Value, period!.Value);
        var lengths = all.Zip(shown, (series, own) => (int?)(own ?? ReadingLengths.GridOf(series, ofOthers))).ToList();
        var distinct = string.Join(" or ", lengths.Distinct().Order());
        findings.Understood.Add($"a reading covers {distinct} minutes");
        return lengths;
    }

    private List<SheetRow> RowsOf(List<Reading> series, int? minutes)
    {
        if (IsMetered && !FitsTable(series, minutes!.Value))
        {
            return [];
        }

        var byPeriod = series.GroupBy(PeriodOf).OrderBy(each => each.Key.Start).ToList();
        if (IsContinuous)
        {
            FindAbsentHours(series[0].Row, byPeriod.ConvertAll(each => each.Key.Start));
        }

        var periodOfRows = new Dictionary<List<SheetRow>, Period>();
        var made = new List<SheetRow>();
        foreach (var readings in byPeriod)
        {
            var at = readings.Key;
            if (RowsToAdd(at, readings, minutes) is { } rows && adder.Add(rows, minutes) is { } texts)
            {
                periodOfRows[rows] = at;
                made.Add(new SheetRow(rows[0].Number, Dated(texts, at)));
            }
        }

        if (IsMetered && layout.AddsUp && made.Count > 0)
        {
            completeness.WarnOfFewerRows([.. periodOfRows.Keys], rows => NameOf(rows[0], periodOfRows[rows]));
        }

        return made;
    }

    private bool FitsTable(List<Reading> series, int minutes)
    {
        if (period % minutes != 0)
        {
            var cause =
                $"the readings are {minutes} minutes apart, and a row of {table.Name} covers {period}. "
                + "If each covers less than the time to the next, give --interval MINUTES";
            return Refuse(nameof(FitsTable), series[0].Row, cause);
        }

        if (IsContinuous && layout.IntervalMinutes is null && ReadingLengths.AreDaily(series))
        {
            var cause =
                "the readings are a day or more apart. If each is a day's total, take the column as the date: "
                + $"give {Remedy.For("map", "date", timestamps.Title)}. Otherwise give --interval MINUTES";
            return Refuse(nameof(FitsTable), series[0].Row, cause);
        }

        if (ReadingLengths.MisdatedMidnight(series) is { } midnight)
        {
            var cause =
                "is a midnight that follows 23:00 of its own date. Write it as 24:00, or with the next day's date";
            return Refuse(
                nameof(FitsTable),
                midnight.Row,
                $"{Spelling.Quote(timestamps.TextIn(midnight.Row))} {cause}"
            );
        }

        var strays = series.FindAll(reading => reading.At.ToUnixTimeSeconds() % (minutes * 60) != 0);
        foreach (var row in strays.Select(stray => stray.Row))
        {
            var cause = $"is not on the hour, or a multiple of {minutes} minutes past it, as a reading's time must be";
            Refuse(nameof(FitsTable), row, $"{Spelling.Quote(timestamps.TextIn(row))} {cause}");
        }

        return strays.Count == 0;
    }

    /// <summary>Null if the period is refused or left out.</summary>
    private List<SheetRow>? RowsToAdd(Period at, IEnumerable<Reading> readings, int? minutes)
    {
        var byMoment = readings
            .GroupBy(reading => IsMetered ? reading.At : at.Start, reading => reading.Row)
            .ToDictionary(moment => moment.Key, moment => adder.WithoutRepeats([.. moment]));
        if (adder.HasSums && !layout.AddsUp && byMoment.Values.FirstOrDefault(rows => rows.Count > 1) is { } clash)
        {
            RefuseClash(clash[0], clash[1]);
            return null;
        }

        var rows = byMoment.Values.SelectMany(each => each).ToList();
        var lack = IsMetered ? LackOf(at, byMoment, minutes!.Value) : null;
        return lack is null || completeness.Keeps(rows, $"{NameOf(rows[0], at)} {lack}") ? rows : null;
    }

    private void RefuseClash(SheetRow first, SheetRow second)
    {
        var title = sheet.Unread!.DifferingTitle(first, second);
        var cause = $"has the same key and time as row {first.Number}";
        cause += title is null ? ", and other figures" : $", and differs in {Spelling.Quote(title)}";
        var remedy = "To add such rows up, give --add-up. To keep only some, give --where HEADER=VALUE";
        Refuse(nameof(RefuseClash), second, $"{cause}. {remedy}");
    }

    /// <summary>Null if each interval has as many readings as any other, one for each meter.</summary>
    private string? LackOf(Period at, Dictionary<Instant, List<SheetRow>> byMoment, int minutes)
    {
        var length = Duration.FromMinutes(minutes);
        var meters = byMoment.Values.Max(rows => rows.Count);
        var lacking = Enumerable
            .Range(0, period!.Value / minutes)
            .Select(index => at.Start + (length * index))
            .Where(start => byMoment.GetValueOrDefault(timestamps.MarksEnd ? start + length : start)?.Count != meters)
            .Select(start => start.InZone(PacificTime.Zone).ToString("HH:mm", CultureInfo.InvariantCulture))
            .ToList();
        if (lacking.Count == 0)
        {
            return null;
        }

        // Ends that are taken for starts leave the first hour without its first reading.
        var mayBeEnds = lacking.Count == 1 && !byMoment.ContainsKey(at.Start) && layout.MissingIntervals is null;
        var advice = mayBeEnds ? timestamps.IfEndsAreMeant : "";
        return $"lacks a reading for the {minutes} minutes from {string.Join(", ", lacking)} Pacific time{advice}";
    }

    private string[] Dated(string[] texts, Period at)
    {
        texts[datePlace] = at.Date;
        if (hourPlace >= 0)
        {
            texts[hourPlace] = $"{at.Hour}";
        }

        if (intervalPlace >= 0)
        {
            texts[intervalPlace] = $"{at.Interval}";
        }

        return texts;
    }

    /// <summary>An interval that ends on the hour belongs to the hour before.</summary>
    private Period PeriodOf(Reading reading) =>
        PeriodAt(reading.At.ToUnixTimeSeconds() - (timestamps.MarksEnd ? 1 : 0));

    private Period PeriodAt(long second)
    {
        var index = second / ((period ?? 60) * 60);
        if (!periods.TryGetValue(index, out var found))
        {
            var start = Instant.FromUnixTimeSeconds(index * (period ?? 60) * 60);
            var hour = TradeHour.At(start);
            var interval = (int)(index % TradeHour.Intervals) + 1;
            found = period is null
                ? new Period(
                    PacificTime.Zone.AtStartOfDay(hour.Date).ToInstant(),
                    hour.Date.Iso(),
                    Hour: 0,
                    Interval: 0
                )
                : new Period(start, hour.Date.Iso(), hour.Hour, interval);
            periods[index] = found;
        }

        return found;
    }

    private string NameOf(SheetRow row, Period at)
    {
        var whose = key.Select(column =>
            sheet.Constants.GetValueOrDefault(column.Name) ?? row.At(sheet.PositionOf(column.Name))
        );
        var interval = intervalPlace < 0 ? "" : $" interval {at.Interval}";
        return string.Join(' ', whose.Where(text => text.Length > 0).Append($"{at.Date} hour {at.Hour}{interval}"));
    }

    private void FindAbsentHours(SheetRow row, List<Instant> starts)
    {
        var hour = Duration.FromHours(1);
        foreach (var (before, after) in starts.Zip(starts.Skip(1)).Where(pair => pair.Second - pair.First > hour))
        {
            var more = ((after.ToUnixTimeSeconds() - before.ToUnixTimeSeconds()) / 3600) - 2;
            var first = NameOf(row, PeriodAt((before + hour).ToUnixTimeSeconds()));
            absentHours.Add(more == 0 ? first : $"{first} and the {more:N0} after it");
        }
    }

    private void WarnOfAbsentHours()
    {
        if (absentHours.Count > 0)
        {
            var more =
                absentHours.Count > MostHoursNamed ? $"; and {absentHours.Count - MostHoursNamed:N0} more gaps" : "";
            findings.Warn($"there is no reading for {string.Join("; ", absentHours.Take(MostHoursNamed))}{more}");
        }
    }

    private bool Refuse(string kind, SheetRow row, string cause)
    {
        findings.RefuseAlike(kind, row.Number, timestamps.Title, cause);
        return false;
    }

    /// <summary>The time of one of the table's rows.</summary>
    private sealed record Period(Instant Start, string Date, int Hour, int Interval);
}
