using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Workflows.Exceptions;

/// <summary>Tells the staff who can act of each hold, once.</summary>
internal static class HoldMail
{
    /// <summary>Demand comes in SC by SC, so a month is not mailed until it is about to be billed.</summary>
    private const int DaysOfWarning = 5;

    public static void Queue(Change change, IEnumerable<QuestionedStep> holds, LocalDate day)
    {
        var db = change.Db;
        var pressing = holds.Where(hold => hold.Due is null || hold.Due <= day.PlusDays(DaysOfWarning)).ToList();
        if (pressing.Count == 0 || !db.IsLive())
        {
            return;
        }

        var told = db
            .Letters.Where(letter => letter.Matter == Matter.Hold)
            .AsEnumerable()
            .Select(letter => (letter.Reference, letter.Recipient.ToUpperInvariant()))
            .ToHashSet();
        var recipients = Recipients(db);
        foreach (var hold in pressing)
        {
            var reference = ReferenceOf(db, hold);
            AnnounceOnce(change, hold, reference);
            foreach (
                var address in recipients.Where(address => !told.Contains((reference, address.ToUpperInvariant())))
            )
            {
                change.Add(new Letter(Matter.Hold, hold.Books[0], reference, address, change.Now));
            }
        }
    }

    /// <summary>Null if the hold has ended since, or the address is no longer that of someone who can act.</summary>
    public static QuestionedStep? HoldOf(BooksContext db, Office office, Letter letter)
    {
        if (!Recipients(db).Contains(letter.Recipient, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        return new ExceptionQueries(db, office)
            .Held()
            .FirstOrDefault(hold => ReferenceOf(db, hold) == letter.Reference);
    }

    /// <summary>For the news, which also those read who have no mail address.</summary>
    private static void AnnounceOnce(Change change, QuestionedStep hold, string reference)
    {
        if (!change.Db.Table<Announcement>().Any(each => each.Matter == Matter.Hold && each.Reference == reference))
        {
            change.Add(new Announcement(Matter.Hold, reference, InWords(hold), hold.Deadline, change.Now));
        }
    }

    private static string InWords(QuestionedStep hold)
    {
        var month = hold.Findings[0].Month.InWords();
        return hold.Step switch
        {
            ExceptionStep.Billing => $"billing for {month}",
            ExceptionStep.RateNotice => $"notice of the {BookTerms.Of(hold.Books[0]).ChargeName} for {month}",
            _ => $"verification of claim {hold.Subject}",
        };
    }

    /// <summary>A step that is held again after a release has other figures, and so is news.</summary>
    private static string ReferenceOf(BooksContext db, QuestionedStep hold)
    {
        var releases = db.ApprovedProposals(ProposalKind.ReleaseHold).Where(release => release.Subject == hold.Name);
        return releases.LastOrDefault() is { } last ? $"{hold.Name}, after {last.Number}" : hold.Name;
    }

    private static List<string> Recipients(BooksContext db) =>
        db
            .Users.Where(user => (user.Role == Roles.Clerk || user.Role == Roles.Finance) && !user.IsDisabled)
            .OrderBy(user => user.UserName)
            .Select(user => user.Email)
            .AsEnumerable()
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList();
}
