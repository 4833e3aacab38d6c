namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>What is new for each user, how far they have read it, and whether they have it mailed.</summary>
public sealed class NewsService(Office office)
{
    public const int DaysKept = 90;

    private const int PageSize = 50;

    public static Column<NewsMail> Mail { get; } =
        Columns.Required("news_mail", Values.Choice<NewsMail>, "At most one mail a day, with what you have not read");

    internal static Duration Life { get; } = Duration.FromDays(DaysKept);

    private Instant Now => office.Clock.GetCurrentInstant();

    public int CountUnread(Actor actor) => office.Books.ReadOnce(db => new NewsFeed(db, actor, Now).CountUnread());

    /// <param name="page">From 1.</param>
    public NewsList List(Actor actor, int page) =>
        office.Books.Read(db =>
        {
            var feed = new NewsFeed(db, actor, Now);
            var items = feed.Page(skip: (page - 1) * PageSize, take: PageSize + 1);
            var readThrough = db.ReaderNamed(actor.Name).ReadThrough;
            return new NewsList([.. items.Take(PageSize)], items.Count > PageSize, readThrough, feed.Newest());
        });

    /// <param name="through">The newest that the user was shown. What has come since stays unread.</param>
    public void MarkRead(Actor actor, Instant through) => office.Books.Write(actor.Name, change =>
        {
            var reader = change.Db.ReaderNamed(actor.Name);
            var newest = new NewsFeed(change.Db, actor, change.Now).Newest() ?? reader.ReadThrough;
            var mark = Instant.Min(through, newest);
            if (mark > reader.ReadThrough)
            {
                change.Store(reader with { ReadThrough = mark });
            }
        });

    public NewsMail MailOf(Actor actor) =>
        office.Books.Read(db => db.ReaderNamed(actor.Name)).WantsSummary ? NewsMail.DailySummary : NewsMail.NotAtAll;

    /// <summary>It bears on the summary alone. No choice turns off any other letter.</summary>
    public void ChooseMail(Actor actor, NewsMail choice) => office.Books.Write(actor.Name, change =>
        {
            var reader = change.Db.ReaderNamed(actor.Name);
            var wantsSummary = choice == NewsMail.DailySummary;
            if (wantsSummary && !change.Db.Users.Any(user => user.UserName == actor.Name && user.Email != null))
            {
                throw TypedValues.Mistake(Mail.Name, "needs a mail address. Ask an administrator to add yours");
            }

            if (wantsSummary != reader.WantsSummary)
            {
                change.Store(reader with { WantsSummary = wantsSummary });
                change.Log("choose mail of news", choice.Code());
            }
        });
}

public enum NewsMail
{
    NotAtAll,
    DailySummary,
}
