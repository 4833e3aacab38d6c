namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>What live operation has fixed, without its parts. Null for a day or hour that still follows today's inputs.</summary>
internal static class FixingQueries
{
    public static FixedLevels? FixingOf(this BooksContext db, LocalDate day) =>
        db.Table<FixedLevels>().SingleOrDefault(fixing => fixing.Date == day);

    public static FixedMitigation? FixingOf(this BooksContext db, TradeHour hour) =>
        db.Table<FixedMitigation>().SingleOrDefault(fixing => fixing.Date == hour.Date && fixing.Hour == hour.Hour);
}
