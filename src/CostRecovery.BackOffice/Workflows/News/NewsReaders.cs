using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>Each user's reading mark and choice of mail.</summary>
internal static class NewsReaders
{
    /// <summary>A user without a row has read nothing, and has nothing mailed.</summary>
    public static NewsReader ReaderNamed(this BooksContext db, string user) =>
        db.Table<NewsReader>().SingleOrDefault(reader => reader.User == user)
        ?? new NewsReader(user, NodaConstants.UnixEpoch, WantsSummary: false, NodaConstants.UnixEpoch);

    public static void Store(this Change change, NewsReader reader)
    {
        var earlier = change.Db.Table<NewsReader>().Where(each => each.User == reader.User);
        change.Edit(earlier, rows => rows.ExecuteDelete());
        change.Add(reader);
    }
}
