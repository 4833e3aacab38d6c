namespace CostRecovery.BackOffice.Features.Bids;

/// <summary>What live operation has fixed, without its parts. Null for what still follows today's inputs.</summary>
internal static class FixedResultQueries
{
    public static FixedLevels? FindFixedLevels(this BooksContext db, LocalDate day) =>
        db.Table<FixedLevels>().SingleOrDefault(levels => levels.Date == day);

    public static FixedMitigation? FindFixedMitigation(this BooksContext db, TradeHour hour) =>
        db.Table<FixedMitigation>().SingleOrDefault(test => test.Date == hour.Date && test.Hour == hour.Hour);
}
