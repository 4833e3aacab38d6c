namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>
/// One user's news. It is worked out from the books' own records on every reading, so it follows the user's rights as
/// they are now. What was recorded before the books went live is history, and what the user did is no news to them.
/// </summary>
internal sealed class NewsFeed(BooksContext db, Actor reader, Instant now)
{
    private readonly Instant oldest = now - NewsService.Life;

    private readonly List<NewsSource> sources = reader.IsStaff
        ? new StaffNews(db, reader).Sources()
        : new GeneratorNews(db, reader, oldest: now - NewsService.Life).Sources();

    /// <summary>One statement, which reads each table's index from the user's mark on.</summary>
    public int CountUnread() => Times(UnreadFrom(oldest)).Count();

    public bool HasUnreadAfter(Instant time) => Times(UnreadFrom(Instant.Max(oldest, time))).Any();

    public Instant? Newest() => Times(From(oldest)).Max(time => (Instant?)time);

    public List<NewsItem> Page(int skip, int take) => Items(From(oldest), Instant.MaxValue, skip, take);

    public List<NewsItem> UnreadBetween(Instant after, Instant through, int most) =>
        Items(UnreadFrom(Instant.Max(oldest, after)), through, skip: 0, most);

    /// <summary>It has no row until the books are live, and nothing is later than no time.</summary>
    private IQueryable<Instant?> From(Instant earliest) =>
        db.GoLive.Select(live => (Instant?)(live.Recorded > earliest ? live.Recorded : earliest));

    private IQueryable<Instant?> UnreadFrom(Instant earliest)
    {
        var name = reader.Name;
        var marks = db.Table<NewsReader>().Where(each => each.User == name);
        return db.GoLive.Select(live =>
            marks
                .Where(mark => mark.ReadThrough > earliest && mark.ReadThrough > live.Recorded)
                .Max(mark => (Instant?)mark.ReadThrough)
            ?? (Instant?)(live.Recorded > earliest ? live.Recorded : earliest)
        );
    }

    private IQueryable<NewsRow> RowsOf(NewsSource source, IQueryable<Instant?> start)
    {
        var name = reader.Name;
        return source.Rows.Where(row => row.Recorded > start.Max() && row.Author != name);
    }

    private IQueryable<Instant> Times(IQueryable<Instant?> start) =>
        sources.Select(source => RowsOf(source, start).Select(row => row.Recorded)).Aggregate(Queryable.Concat);

    /// <summary>The database finds each source's newest, and only those that are shown are put in words.</summary>
    private List<NewsItem> Items(IQueryable<Instant?> start, Instant through, int skip, int take)
    {
        IEnumerable<(NewsRow Row, NewsSource Source)> NewestOf(NewsSource source) =>
            RowsOf(source, start)
                .Where(row => row.Recorded <= through)
                .OrderByDescending(row => row.Recorded)
                .ThenByDescending(row => row.Reference)
                .Take(skip + take)
                .ToList()
                .Select(row => (row, source));

        var shown = sources.SelectMany(NewestOf).OrderByDescending(each => each.Row.Recorded).Skip(skip).Take(take);
        return [.. shown.Select(each => each.Source.Describe(each.Row) with { Recorded = each.Row.Recorded })];
    }
}
