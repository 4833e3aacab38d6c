using CostRecovery.BackOffice.Workflows.News;

namespace CostRecovery.BackOffice.Mailing;

/// <summary>
/// Mails those who ask for it their unread news, at most once a day. A summary runs from the last one that went to
/// the moment it was queued, so nothing is in two, and leaves out what had a letter of its own.
/// </summary>
internal static class NewsSummaries
{
    private const int MostListed = 100;
    private const int MostLookedAt = 2000;

    /// <summary>The users who have had no summary today, and have something unread since their last.</summary>
    public static List<UserAccount> Due(BooksContext db, Instant now) =>
        Subscribers(db).ToList().FindAll(user => !HasOneUnderWay(db, user, now) && HasUnmailed(db, user, now));

    public static void Queue(Change change, UserAccount user)
    {
        // A letter must name a book, though a summary concerns none.
        var letter = new Letter(Matter.News, Book.Emissions, ReferenceOf(user, change.Now), user.Email!, change.Now);
        if (ItemsOf(change.Db, user, letter).Count > 0)
        {
            change.Add(letter);
        }
        else
        {
            MarkMailed(change, letter);
        }
    }

    /// <summary>It is written for the user's rights as they are now. Null if nothing is left to tell.</summary>
    public static Mail? Write(BooksContext db, Letter letter)
    {
        var name = UserOf(letter);
        var user = Subscribers(db).SingleOrDefault(each => each.UserName == name && each.Email == letter.Recipient);
        var items = user is null ? [] : ItemsOf(db, user, letter);
        if (items.Count == 0)
        {
            return null;
        }

        var lines = items.Take(MostListed).Select(item => $"{item.Title}\n{item.Detail}").ToList();
        if (items.Count > MostListed)
        {
            lines.Add("There is more on the page.");
        }

        lines.Add("You chose this daily summary under Your account, where you can also turn it off.");
        var subject = $"What is new for you, {letter.Queued.PacificDate().InWords()}";
        return new Mail(letter.Recipient, subject, string.Join("\n\n", lines), Topic: new NewsTopic());
    }

    public static void MarkMailed(Change change, Letter letter) =>
        change.Store(change.Db.ReaderNamed(UserOf(letter)) with { MailedThrough = letter.Queued });

    private static IQueryable<UserAccount> Subscribers(BooksContext db) =>
        db
            .Users.Where(user => !user.IsDisabled && user.Email != null)
            .Where(user => db.Table<NewsReader>().Any(reader => reader.User == user.UserName && reader.WantsSummary));

    private static string ReferenceOf(UserAccount user, Instant time) => $"{time.PacificDate().Iso()} {user.UserName}";

    private static string UserOf(Letter letter) => letter.Reference.Split(' ', 2)[1];

    /// <summary>Today's, or an earlier one that the mail server has put off.</summary>
    private static bool HasOneUnderWay(BooksContext db, UserAccount user, Instant now)
    {
        var today = ReferenceOf(user, now);
        var oldest = now - Outbox.Life;
        var summaries = db.Letters.Where(letter => letter.Matter == Matter.News && letter.Book == Book.Emissions);
        var waiting = summaries
            .Where(letter => letter.Recipient == user.Email && letter.Queued >= oldest)
            .Where(letter => !db.Deliveries.Any(delivery => delivery.Letter == letter.Id));
        return summaries.Any(letter => letter.Reference == today)
            || waiting.ToList().Exists(letter => UserOf(letter) == user.UserName);
    }

    private static bool HasUnmailed(BooksContext db, UserAccount user, Instant now) =>
        new NewsFeed(db, Actor.Of(user), now).HasUnreadAfter(db.ReaderNamed(user.UserName!).MailedThrough);

    private static List<NewsItem> ItemsOf(BooksContext db, UserAccount user, Letter summary)
    {
        var after = db.ReaderNamed(user.UserName!).MailedThrough;
        var feed = new NewsFeed(db, Actor.Of(user), summary.Queued);
        var items = feed.UnreadBetween(after, summary.Queued, MostLookedAt);
        return items.FindAll(item => !HadOwnLetter(db, item, summary.Recipient));
    }

    private static bool HadOwnLetter(BooksContext db, NewsItem item, string address)
    {
        if (item.OwnLetter is not var (matter, reference))
        {
            return false;
        }

        var letters = db.Letters.Where(letter => letter.Matter == matter && letter.Reference == reference);
        return letters.Select(letter => letter.Recipient).ToList().Contains(address, StringComparer.OrdinalIgnoreCase);
    }
}
