using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Mailing;

namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>What is news to each role of the ISO's staff.</summary>
internal sealed class StaffNews(BooksContext db, Actor reader)
{
    private static readonly Dictionary<string, string> UserChanges = new()
    {
        [UserRecords.Added] = "added a user",
        ["change user"] = "changed a user",
        ["reset user"] = "reset a user",
        ["reset administrator"] = "reset an administrator",
        ["drop authenticator"] = "removed an authenticator",
    };

    private readonly ApprovalNews approvals = new(db, reader);

    public List<NewsSource> Sources() =>
        reader.Role switch
        {
            Roles.Clerk => [ClaimsSent(), Disputes(), Holds(), .. approvals.Decided(), .. approvals.Waiting()],
            Roles.Finance => [Holds(), approvals.OwnDecided(), .. approvals.Waiting()],
            Roles.Administrator =>
            [
                Users(),
                FailedMail(),
                FailedVerifications(),
                approvals.OwnDecided(),
                .. approvals.Waiting(),
            ],
            _ => [Users(), FailedVerifications(), Holds(), .. approvals.Decided()],
        };

    private NewsSource Disputes() => DisputeNews.Of(db, db.Disputes);

    /// <summary>One for each form or file, so an upload of many claims is one line.</summary>
    private NewsSource ClaimsSent()
    {
        var rows =
            from import in db.Imports
            where import.Added > 0 && (import.TableName == "emissions-claims" || import.TableName == "startup-claims")
            select new NewsRow
            {
                Recorded = import.Recorded,
                Author = import.Author,
                Reference = import.TableName,
                Serial = import.Id,
            };
        return new(rows, DescribeClaims);
    }

    private NewsItem DescribeClaims(NewsRow row)
    {
        List<Claim> claims = [.. SentIn(db.EmissionsClaims, row.Serial), .. SentIn(db.StartupClaims, row.Serial)];
        var trust = claims[0].Trust;
        if (claims is [var claim])
        {
            return new(
                $"{row.Author} sent claim {claim.Id}",
                db.CostOf(trust.Book, claim.Unit, claim.CostMonth),
                new ClaimTopic(trust.Book, claim.Id)
            );
        }

        var units = claims.Select(each => each.Unit).Distinct().Order(StringComparer.Ordinal).ToList();
        return new(
            $"{row.Author} sent {claims.Count:N0} claims",
            NewsWords.Quote($"{trust.ClaimName}s for {Sentence.List(units)}."),
            new ReportTopic("claims", new Filter { Book = trust.Book })
        );
    }

    private static List<T> SentIn<T>(IQueryable<T> claims, long import)
        where T : Claim => [.. claims.AtVersion(import).ImportedAfter(import - 1)];

    private NewsSource Holds() => Announcements.SourceOf(db.Announced(Matter.Hold), DescribeHold);

    private static NewsItem DescribeHold(Announcement hold)
    {
        var deadline = hold.Deadline is { } day ? $" It must be settled by {day.InWords()}." : "";
        return new(
            $"The {hold.Subject} was held",
            $"A figure was questioned. Put the inputs right, or release it.{deadline}",
            new ExceptionsTopic()
        )
        {
            OwnLetter = (Matter.Hold, hold.Reference),
        };
    }

    private NewsSource Users()
    {
        var actions = UserChanges.Keys.ToList();
        var rows =
            from line in db.Actions
            where actions.Contains(line.Action)
            select new NewsRow
            {
                Recorded = line.Recorded,
                Author = line.Author,
                Reference = line.Subject,
                Serial = line.Id,
            };
        return new(rows, row => Describe(db.Actions.Single(line => line.Id == row.Serial)));
    }

    private static NewsItem Describe(LoggedAction line) =>
        new(
            $"{line.Author} {UserChanges[line.Action]}",
            NewsWords.Quote(line.Subject),
            new ReportTopic("actions", new())
        );

    private NewsSource FailedMail()
    {
        var lapsed = LapsedLetters.Reasons;
        var rows =
            from delivery in db.Deliveries
            where delivery.Failure != null && !lapsed.Contains(delivery.Failure)
            select new NewsRow
            {
                Recorded = delivery.Recorded,
                Author = "",
                Reference = delivery.Failure!,
                Serial = delivery.Letter,
            };
        NewsItem Describe(NewsRow row) =>
            new(
                $"A mail to {db.Letters.Single(letter => letter.Id == row.Serial).Recipient} was not delivered",
                NewsWords.Reason(row.Reference),
                new ReportTopic("mail", new())
            );

        return new(rows, Describe);
    }

    private NewsSource FailedVerifications()
    {
        var rows =
            from outcome in db.Table<VerifyOutcome>()
            where outcome.Faults > 0
            select new NewsRow
            {
                Recorded = outcome.Recorded,
                Author = "",
                Reference = outcome.FirstFault,
            };
        return new(rows, row => new NewsItem(
            "The books did not verify",
            $"The first fault: {NewsWords.Quote(row.Reference)}",
            new ProofTopic()
        ));
    }
}
