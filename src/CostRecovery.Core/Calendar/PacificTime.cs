using NodaTime.Text;

namespace CostRecovery.Core.Calendar;

/// <summary>The tariff's clock.</summary>
public static class PacificTime
{
    private static readonly OffsetDateTimePattern ToTheMinute = OffsetDateTimePattern.CreateWithInvariantCulture(
        "uuuu-MM-dd'T'HH:mmo<m>"
    );
    private static readonly OffsetDateTimePattern ToTheSecond = OffsetDateTimePattern.CreateWithInvariantCulture(
        "uuuu-MM-dd'T'HH:mm:sso<m>"
    );

    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["America/Los_Angeles"];

    public static LocalDate PacificDate(this Instant instant) => instant.InZone(Zone).Date;

    /// <summary>With its offset, so that the repeated autumn hour reads one way only.</summary>
    public static string Iso(this Instant instant)
    {
        var local = instant.InZone(Zone).ToOffsetDateTime();
        return (local.Second == 0 ? ToTheMinute : ToTheSecond).Format(local);
    }

    /// <summary>Hours are hours ending. The spring day has no hour 3, and only the autumn day has an hour 25.</summary>
    public static bool HasHour(this LocalDate date, int hour) =>
        hour switch
        {
            3 when date.DayOfWeek == IsoDayOfWeek.Sunday => Length(date) >= Duration.FromHours(24),
            25 => Length(date) > Duration.FromHours(24),
            _ => hour is >= 1 and <= 24,
        };

    private static Duration Length(LocalDate date) => Zone.AtStartOfDay(date.PlusDays(1)) - Zone.AtStartOfDay(date);
}
