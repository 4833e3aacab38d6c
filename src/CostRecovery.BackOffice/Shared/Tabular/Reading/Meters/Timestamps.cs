using System.Text.RegularExpressions;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>The moment that a timestamp names. On a Pacific clock in the repeated autumn hour, it names two.</summary>
internal readonly record struct Stamp(Instant Earlier, Instant Later)
{
    public bool IsAmbiguous => Earlier != Later;
}

/// <summary>Reads a column of timestamps, or one of times of day beside the dates.</summary>
internal sealed partial class Timestamps
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly LocalDateTimePattern Local = LocalDateTimePattern.GeneralIso;
    private static readonly OffsetDateTimePattern WithOffset = OffsetDateTimePattern.GeneralIso;

    private readonly int place;
    private readonly int datePlace;
    private readonly int zonePlace;
    private readonly string? everyDate;
    private readonly TimestampZone? zone;
    private readonly bool isStartAssumed;
    private readonly Dictionary<string, Stamp> remembered = [];

    /// <param name="header">The column name of each place. Others that tell the time are left unread.</param>
    public Timestamps(SheetTop top, int place, List<string> header, Layout layout, Findings findings)
    {
        this.place = place;
        Title = top.Header.Texts[place];
        MarksEnd = (layout.TimestampMarks ?? MarkIn(Title)) == TimestampMark.End;
        isStartAssumed = !MarksEnd && layout.TimestampMarks is null;
        zone = layout.TimeZone ?? ZoneIn(Title);
        everyDate = layout.Constants.GetValueOrDefault("date");
        zonePlace = top.UnknownPlaces.FirstOrDefault(other => HoldsZones(top.FirstValuesAt(other)), -1);

        var isTimeOfDay = top.FirstValuesAt(place) is [var first, ..] && TimeOfDay().IsMatch(first);
        var dates = Enumerable.Range(0, header.Count).Where(other => other != place && header[other] == "date");
        datePlace = isTimeOfDay ? dates.FirstOrDefault(-1) : -1;
        foreach (var other in Enumerable.Range(0, header.Count))
        {
            var tellsTime = header[other] is "date" or "hour" or "interval" || other == place || other == zonePlace;
            header[other] = tellsTime ? "" : header[other];
        }

        header[datePlace < 0 ? place : datePlace] = "date";
        var end = MarksEnd ? "end" : "start";
        findings.Understood.Add($"{Spelling.Quote(Title)} marks each interval's {end}, {ClockInWords()}");
    }

    public string Title { get; }

    public bool MarksEnd { get; }

    /// <summary>Ends a refusal that would not have come if the timestamps marked ends.</summary>
    public string IfEndsAreMeant =>
        isStartAssumed ? ". If each timestamp marks the end of its interval, give --timestamp-marks end" : "";

    /// <summary>
    /// What a title says of times of day that a column of dates would lose. Null if it says nothing.
    /// </summary>
    public static string? WhyDatesMislead(string title, List<string> values, Layout layout)
    {
        // A daily file has one time of day, or two across a change of the clocks.
        var clocks = values.Select(value => Clock().Match(value).Value).Where(clock => clock.Length > 0);
        if (clocks.Distinct().Count() <= 2)
        {
            return null;
        }

        if (ZoneIn(title) == TimestampZone.Utc)
        {
            return "has times in UTC, whose dates are not the Pacific ones";
        }

        var marksEnds = layout.AddsUp && MarkIn(title) == TimestampMark.End;
        return marksEnds ? "has the ends of intervals, and a midnight ends the day before its date" : null;
    }

    public string TextIn(SheetRow row)
    {
        var text = row.At(place);
        var date = datePlace < 0 ? everyDate : row.At(datePlace);
        var dated = date is not null && TimeOfDay().IsMatch(text) ? $"{date} {text}" : text;
        return zonePlace < 0 || EndsInZone().IsMatch(text) ? dated : $"{dated} {row.At(zonePlace)}".TrimEnd();
    }

    /// <summary>Throws a <see cref="FormatException"/> that completes "'text' …".</summary>
    public Stamp Read(string text, int row, DateConvention dates)
    {
        if (!remembered.TryGetValue(text, out var stamp))
        {
            if (isStartAssumed && EndOfDay().IsMatch(text))
            {
                throw new FormatException($"ends a day, and so starts no interval{IfEndsAreMeant}");
            }

            stamp = Parse(dates.PlainTime(text, row));
            remembered[text] = stamp;
        }

        return stamp;
    }

    private Stamp Parse(string iso)
    {
        if (WithOffset.Parse(iso) is { Success: true } exact)
        {
            return Only(exact.Value.ToInstant());
        }

        if (Local.Parse(iso) is not { Success: true, Value: var local })
        {
            throw new FormatException("is not a time like 2001-07-31T14:05, or 2001-07-31T21:05Z");
        }

        return zone switch
        {
            TimestampZone.Utc => Only(local.InUtc().ToInstant()),
            TimestampZone.PacificStandard => Only(local.WithOffset(Offset.FromHours(-8)).ToInstant()),
            TimestampZone.Pacific => OnPacificClock(local),
            _ => throw new BadValueException(
                "has no offset, and its header names a time zone that is neither Pacific nor UTC. "
                    + "Write the offsets, or give --time-zone",
                ValueFault.AmbiguousColumn
            ),
        };
    }

    /// <summary>
    /// An interval that ends as the clocks change is stamped by some with the old time, and by others with the new.
    /// </summary>
    private Stamp OnPacificClock(LocalDateTime local)
    {
        var moments = MomentsOf(local);
        if (MarksEnd)
        {
            moments.AddRange(MomentsOf(local.PlusSeconds(-1)).Select(moment => moment + Duration.FromSeconds(1)));
        }

        if (moments.Count == 0)
        {
            throw new FormatException(
                "never happened in Pacific time: the clocks went forward over it. "
                    + "If the file keeps standard time all year, give --time-zone pacific-standard"
            );
        }

        return new Stamp(moments.Min(), moments.Max());
    }

    private static List<Instant> MomentsOf(LocalDateTime local) =>
        PacificTime.Zone.MapLocal(local) is { Count: > 0 } mapping
            ? [mapping.First().ToInstant(), mapping.Last().ToInstant()]
            : [];

    private static Stamp Only(Instant moment) => new(moment, moment);

    private string ClockInWords() =>
        zone switch
        {
            TimestampZone.Utc => "in UTC unless it has an offset",
            TimestampZone.PacificStandard => "in Pacific standard time unless it has an offset",
            TimestampZone.Pacific => "in Pacific time unless it has an offset",
            _ => "by its offset",
        };

    private static TimestampMark MarkIn(string title) =>
        SaysEnd().IsMatch(title) && !title.Contains("start", StringComparison.OrdinalIgnoreCase)
            ? TimestampMark.End
            : TimestampMark.Start;

    /// <summary>Null for a zone that is not read.</summary>
    public static TimestampZone? ZoneIn(string title)
    {
        if (SaysUtc().IsMatch(title))
        {
            return TimestampZone.Utc;
        }

        return SaysOtherZone().IsMatch(title) ? null : TimestampZone.Pacific;
    }

    private static bool HoldsZones(List<string> values) => values.Count > 0 && values.TrueForAll(Zone().IsMatch);

    [GeneratedRegex(@"^[0-9]{1,2}(?::[0-9]{2}|\s*[ap]\.?m)", AnyCase)]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Clock();

    [GeneratedRegex("[ T]24:00")]
    private static partial Regex EndOfDay();

    /// <summary>Interval End, period_ending, IntervalEndTime or INTERVALENDTIME.</summary>
    [GeneratedRegex(
        "(?:(?<![a-z])|(?<=interval|period|hour|time|date|read))end(?:s|ed|ing|time|date|datetime|utc|gmt)?(?![a-z])",
        AnyCase
    )]
    private static partial Regex SaysEnd();

    [GeneratedRegex("(?<!o)utc(?![-+][0-9])|(?<!m)gmt(?![-+][0-9])", AnyCase)]
    private static partial Regex SaysUtc();

    [GeneratedRegex("(?<![a-z])(?:[ecm][sdp]t|et|cet|eastern|central|mountain)(?![a-z])|(?:utc|gmt)[-+][0-9]", AnyCase)]
    private static partial Regex SaysOtherZone();

    /// <summary>A place's name is not read, so any but the Pacific's own has its rows refused.</summary>
    [GeneratedRegex(
        "^(?:UTC|GMT|[PMCE][SD]T|[-+][0-9]{2}:[0-9]{2}"
            + "|(?:America|US|Europe|Etc)/(?!Los_Angeles|Pacific|Vancouver|Tijuana).+)$",
        AnyCase
    )]
    private static partial Regex Zone();

    [GeneratedRegex(@"(?:Z|UTC|GMT|T|:[0-9]{2}\s*[-+][0-9:]{2,5})$", AnyCase)]
    private static partial Regex EndsInZone();
}
