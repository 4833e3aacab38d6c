namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>One thing that has happened, in its reader's words.</summary>
/// <param name="Topic">Where it is looked at.</param>
public sealed record NewsItem(string Title, string Detail, Topic Topic)
{
    public Instant Recorded { get; init; }

    /// <summary>The letter of its own that may have told of it, so that no summary tells of it again.</summary>
    internal (Matter Matter, string Reference)? OwnLetter { get; init; }
}

/// <summary>One page of a user's news, newest first.</summary>
/// <param name="ReadThrough">What was recorded later is unread.</param>
/// <param name="Newest">When the newest of all was recorded. Null if there is none.</param>
public sealed record NewsList(IReadOnlyList<NewsItem> Items, bool HasOlder, Instant ReadThrough, Instant? Newest)
{
    public bool HasUnread => Newest > ReadThrough;
}
