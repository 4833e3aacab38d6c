using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;

namespace CostRecovery.BackOffice.Workflows.Accounts;

/// <summary>The latest things that happened to an SC's account: what moved its money, and what it sent.</summary>
internal static class AccountTimeline
{
    private const int Length = 10;

    /// <summary>An entry can have several postings for one SC.</summary>
    private const int PostingsRead = 4 * Length;

    public static List<AccountEvent> Of(
        IEnumerable<AccountEvent> postings,
        IEnumerable<ClaimStanding> claims,
        IEnumerable<DisputeHistory> disputes,
        IEnumerable<PayeeStanding> bankDetails
    )
    {
        IEnumerable<AccountEvent> events =
        [
            .. postings,
            .. claims.Select(claim => Sent(claim.Judgement)),
            .. disputes.Select(history => Opened(history.Dispute)),
            .. bankDetails.Select(Changed),
        ];
        return [.. events.OrderByDescending(each => each.Date).Take(Length)];
    }

    public static List<AccountEvent> Postings(BooksContext db, string sc)
    {
        var newestFirst =
            from posting in db.Postings
            where posting.Party == sc
            join entry in db.Entries on new { posting.Book, posting.Sequence } equals new { entry.Book, entry.Sequence }
            orderby posting.Date descending, posting.Sequence descending
            select new { Entry = entry, posting.Cents };
        var byEntry = newestFirst
            .Take(PostingsRead)
            .ToList()
            .GroupBy(each => each.Entry, each => new Money(each.Cents));
        return [.. byEntry.Select(each => Posted(each.Key, each.Max(Money.Abs)))];
    }

    private static AccountEvent Posted(EntryRow entry, Money amount) =>
        new(entry.Date, entry.Description, amount, Topic.Of(entry.Book, new Source(entry.SourceKind, entry.SourceId)));

    private static AccountEvent Sent(Judgement claim) =>
        new(claim.Submitted, $"Claim {claim.Claim} submitted", Amount: null, new ClaimTopic(claim.Book, claim.Claim));

    private static AccountEvent Opened(Dispute dispute) =>
        new(
            dispute.Opened,
            $"Dispute {dispute.Number} opened over {dispute.Reference}",
            dispute.Amount,
            new DisputeTopic(dispute.Number)
        );

    private static AccountEvent Changed(PayeeStanding details) =>
        details.Decision is { } decision
            ? new(decision.Date, $"Bank account {details.Account.Masked} approved", Amount: null, new PayeesTopic())
            : new(
                details.Account.Recorded.PacificDate(),
                $"Bank account {details.Account.Masked} proposed",
                Amount: null,
                new PayeesTopic()
            );
}
