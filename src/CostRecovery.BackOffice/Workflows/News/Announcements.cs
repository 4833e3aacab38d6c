using CostRecovery.BackOffice.Features.Market;

namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>Reads what the live calendar has announced, and announces each duty to justify once.</summary>
internal static class Announcements
{
    /// <summary>An older month's duties are history, and pricing every month would be slow.</summary>
    private const int MonthsLookedBack = 2;

    public static IQueryable<Announcement> Announced(this BooksContext db, Matter matter) =>
        db.Table<Announcement>().Where(each => each.Matter == matter);

    /// <summary>Nobody is their author, so they are news also to whoever ran the calendar.</summary>
    public static NewsSource SourceOf(IQueryable<Announcement> announced, Func<Announcement, NewsItem> describe)
    {
        var rows = announced.Select(each => new NewsRow
        {
            Recorded = each.Recorded,
            Author = "",
            Reference = each.Reference,
        });
        return new(rows, row => describe(announced.Single(each => each.Reference == row.Reference)));
    }

    /// <summary>The months are priced outside the write lock, and only if a generator has a user to tell.</summary>
    public static void AnnounceDuties(Office office, LocalDate day, string user)
    {
        var found = office.Books.Read(db =>
            db.Users.Any(each => each.Role == Roles.Generator) ? Due(db, office, day) : []
        );
        if (found.Count > 0)
        {
            office.Books.Write(user, change => found.ForEach(duty => AnnounceOnce(change, duty)));
        }
    }

    private static void AnnounceOnce(Change change, Announcement found)
    {
        if (!IsAnnounced(change.Db, found))
        {
            change.Add(found with { Recorded = change.Now });
        }
    }

    private static bool IsAnnounced(BooksContext db, Announcement found) =>
        db.Announced(found.Matter).Any(each => each.Reference == found.Reference);

    /// <summary>One justification can cover a resource's whole day, so there is one for each day.</summary>
    private static List<Announcement> Due(BooksContext db, Office office, LocalDate day)
    {
        var history = new MarketHistory(db, office.Priced);
        var months = day.ToYearMonth().PlusMonths(-MonthsLookedBack).Onwards().Take(MonthsLookedBack + 1);
        var unfiled = months
            .SelectMany(month => db.Duties(history, new Filter { Month = month }, day))
            .Where(standing => standing.By is null)
            .DistinctBy(standing => (standing.Duty.Date, standing.Duty.Resource))
            .Select(standing => Of(standing.Duty, db.UnitNamed(standing.Duty.Resource)));
        return [.. unfiled.Where(each => !IsAnnounced(db, each))];
    }

    private static Announcement Of(Duty duty, Party unit) =>
        new(
            Matter.Justification,
            Reference: $"{duty.Date.Iso()} {duty.Resource}",
            Subject: $"{unit} on {duty.Date.InWords()}",
            duty.DueBy,
            Recorded: default
        )
        {
            Sc = duty.Sc,
            Owner = duty.Owner,
        };
}
