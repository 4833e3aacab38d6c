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
    private readonly Dictionary<string, Stamp> remembered = [];

    /// <param name="header">The column name of each place. Others that tell the time are left unread.</param>
    public Timestamps(SheetTop top, int place, List<string> header, Layout layout, Findings findings)
    {
        this.place = place;
        Title = top.Header.Texts[place];
        MarksEnd = (layout.TimestampMarks ?? MarkIn(Title)) == TimestampMark.End;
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
    private static TimestampZone? ZoneIn(string title)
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

    [GeneratedRegex("^(?:UTC|GMT|[PMCE][SD]T|[-+][0-9]{2}:[0-9]{2})$", AnyCase)]
    private static partial Regex Zone();

    [GeneratedRegex(@"(?:Z|UTC|GMT|T|:[0-9]{2}\s*[-+][0-9:]{2,5})$", AnyCase)]
    private static partial Regex EndsInZone();
}
