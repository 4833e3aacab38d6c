using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime.Text;

namespace CostRecovery.App.Web;

/// <summary>Dates and times as pages have them: "July 2, 2002, 4:05 PM PDT", and "Jul 2, 2002" in a table.</summary>
internal static partial class Times
{
    private const string FullMonth = "MMMM";
    private const string ShortMonth = "MMM";

    private static readonly IPattern<OffsetDateTime> ToTheMinute = OffsetDateTimePattern.CreateWithInvariantCulture(
        "uuuu-MM-dd'T'HH:mmo<G>"
    );

    /// <summary>Pacific time with its zone, so that the repeated autumn hour reads one way only.</summary>
    public static string Shown(this Instant time) => Format(time, FullMonth);

    /// <summary>Rewrites each ISO month, date and time in a sentence, but none that is part of an id.</summary>
    public static string InWords(string text) => IsoValue().Replace(text, found => Rewrite(found.Value, FullMonth));

    /// <summary>A text that is one ISO month, date or time, for a narrow place. Any other stays as it is.</summary>
    public static string InShort(string text) =>
        IsoValue().Match(text).Value == text ? Rewrite(text, ShortMonth) : text;

    private static string Rewrite(string iso, string month)
    {
        if (LocalDatePattern.Iso.Parse(iso) is { Success: true } date)
        {
            return date.Value.ToString($"{month} d, uuuu", CultureInfo.InvariantCulture);
        }

        if (YearMonthPattern.Iso.Parse(iso) is { Success: true } whole)
        {
            return whole.Value.ToString($"{month} uuuu", CultureInfo.InvariantCulture);
        }

        var pattern =
            iso.ElementAtOrDefault("2002-07-02T16:05".Length) == ':' ? OffsetDateTimePattern.ExtendedIso : ToTheMinute;
        return pattern.Parse(iso) is { Success: true } time ? Format(time.Value.ToInstant(), month) : iso;
    }

    private static string Format(Instant time, string month) =>
        time.InZone(PacificTime.Zone).ToString($"{month} d, uuuu, h:mm tt x", CultureInfo.InvariantCulture);

    // 1042-07 is somebody's number, and no month.
    [GeneratedRegex(
        @"(?<![\w/=-])(?=19|2[01]|\d{4}-\d\d-)"
            + @"\d{4}-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?)?(?![\w/-]|\.\w)"
    )]
    private static partial Regex IsoValue();
}
