namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>The exceptions that are stored with their steps.</summary>
internal static class ExceptionRecords
{
    public static IQueryable<RecordedExceptionItem> RecordedExceptions(this BooksContext db) =>
        db.Table<RecordedExceptionItem>().OrderBy(recorded => recorded.Id);

    public static void RecordExceptions(this Change change, IEnumerable<ExceptionStanding> exceptions)
    {
        foreach (var (item, status, release) in exceptions)
        {
            var recorded = new RecordedExceptionItem(
                item.Book,
                item.Step,
                item.Month,
                item.Code,
                item.Sc,
                item.Subject,
                item.Detail,
                Release: status == ExceptionStatus.Released ? release : null,
                change.Now
            );
            change.Add(recorded);
        }
    }

    public static ExceptionItem ToItem(this RecordedExceptionItem recorded) =>
        new(
            recorded.Book,
            recorded.Step,
            recorded.Month,
            recorded.Code,
            recorded.Sc,
            recorded.Subject,
            recorded.Detail
        );

    /// <summary>A back-dated claim is recorded when it is entered, and again when verified. The last counts.</summary>
    public static IEnumerable<ExceptionStanding> ToStandings(this IEnumerable<RecordedExceptionItem> recorded) =>
        recorded.GroupBy(ToItem, (_, records) => records.Last().ToStanding());

    private static ExceptionStanding ToStanding(this RecordedExceptionItem recorded)
    {
        var status = recorded.Release is null ? ExceptionStatus.Warning : ExceptionStatus.Released;
        return new(recorded.ToItem(), status, recorded.Release) { IsDone = true };
    }
}
