namespace CostRecovery.BackOffice.Shared.Outbox;

/// <summary>Queues the letters that the mail job sends. Only live books queue any, so that loading history mails nobody.</summary>
internal static class MailQueue
{
    public static void Queue(Change change, IEnumerable<Invoice> invoices) =>
        Queue(
            change,
            Matter.Invoice,
            [.. invoices.Select(invoice => (invoice.Book, invoice.Number, invoice.Sc, (string?)null))]
        );

    /// <summary>Queues a letter to the SC's own address, and to each of its users who may see the matter.</summary>
    public static void Queue(
        Change change,
        Matter matter,
        IReadOnlyList<(Book Book, string Reference, string Sc, string? Owner)> news
    )
    {
        var db = change.Db;
        if (news.Count == 0 || !db.GoLive.Any())
        {
            return;
        }

        var recipients = Recipients(db);
        foreach (var (book, reference, sc, owner) in news)
        {
            foreach (var address in recipients(sc, owner))
            {
                change.Add(new Letter(matter, book, reference, address, change.Now));
            }
        }
    }

    public static Func<string, string?, IEnumerable<string>> Recipients(BooksContext db)
    {
        var offices = db.Coordinators.ToDictionary(sc => sc.Id, sc => sc.Email);
        var users = db.Users.Where(user => user.Role == Roles.Generator && !user.IsDisabled).ToLookup(user => user.Sc);
        return (sc, owner) =>
            users[sc]
                .Where(user => Actor.Of(user).MaySee(sc, owner))
                .Select(user => user.Email)
                .Prepend(offices.GetValueOrDefault(sc))
                .OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase);
    }
}
