namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>The records of one kind that are news to one reader, and how to put each in words.</summary>
internal sealed record NewsSource(IQueryable<NewsRow> Rows, Func<NewsRow, NewsItem> Describe);

/// <summary>When a record was stored and by whom, and enough of its key for its source to find it again.</summary>
internal sealed class NewsRow
{
    public required Instant Recorded { get; init; }

    public required string Author { get; init; }

    public required string Reference { get; init; }

    public Book Book { get; init; }

    public string Run { get; init; } = "";

    public long Serial { get; init; }
}
