using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Workflows.Decisions;

namespace CostRecovery.BackOffice.Workflows.Approving;

/// <summary>Everything that awaits a decision, sorted for one reader.</summary>
/// <param name="ToDecide">The reader's, runs first and then the oldest, each as its approver is shown it.</param>
/// <param name="MoreToDecide">The rest of the reader's, where there are too many to show in full.</param>
/// <param name="ForOthers">What the reader proposed, or has not the role for.</param>
/// <param name="Decided">The latest decisions, newest first.</param>
public sealed record ApprovalInbox(
    IReadOnlyList<ApprovalReview> ToDecide,
    IReadOnlyList<WaitingItem> MoreToDecide,
    IReadOnlyList<WaitingItem> ForOthers,
    IReadOnlyList<WaitingClaim> Claims,
    IReadOnlyList<ApprovalItem> Decided
);

/// <summary>Shows what waits for a second person, and approves it only as it was shown.</summary>
public sealed class ApprovalService(Office office, PaymentRuns runs, MendDesk corrections, Payees payees)
{
    private const int MostShownInFull = 20;
    private const int DecisionsShown = 10;

    public ApprovalInbox Inbox(Actor reader) =>
        office.Books.Read(db =>
        {
            var list = new ApprovalList(db);
            var now = office.Clock.GetCurrentInstant();
            var byIsMine = list.Waiting()
                .OrderByDescending(each => each.Item.Topic is RunTopic)
                .ToLookup(each => db.WhyNotApproved(each.Rule, reader, now) is null);
            var reviews = new ApprovalReviews(db, office, reader);
            return new ApprovalInbox(
                ToDecide: [.. byIsMine[true].Take(MostShownInFull).Select(reviews.Of)],
                MoreToDecide: [.. byIsMine[true].Skip(MostShownInFull).Select(each => list.WithApprovers(each, now))],
                ForOthers: [.. byIsMine[false].Select(each => list.WithApprovers(each, now))],
                Claims: WaitingClaim.Among(db, db.JudgeOpen(), reader),
                Decided: list.LatelyDecided(DecisionsShown)
            );
        });

    /// <summary>Null unless it waits.</summary>
    public ApprovalReview? Review(string number, Actor reader) =>
        office.Books.Read(db =>
            new ApprovalList(db).FindWaiting(number) is { } waiting
                ? new ApprovalReviews(db, office, reader).Of(waiting)
                : null
        );

    /// <param name="seen">The fingerprint of the review that the approver was shown, if any.</param>
    public Approval ApproveRun(string number, Actor approver, string? seen) =>
        office.Books.Write(approver.Name, change =>
        {
            RequireAsShown(change.Db, number, approver, seen);
            return runs.Approve(change, number, day: null);
        });

    /// <inheritdoc cref="ApproveRun"/>
    public string ApproveCorrection(string number, Actor approver, string? seen) =>
        corrections.Approve(number, approver.Name, today: null, db => RequireAsShown(db, number, approver, seen));

    /// <inheritdoc cref="ApproveRun"/>
    public string ApproveBankDetails(string number, Actor approver, string? seen) =>
        office.Books.Write(approver.Name, change =>
        {
            RequireAsShown(change.Db, number, approver, seen);
            return payees.Approve(change, number);
        });

    /// <summary>A signed-in user's role counts even without controls. What is decided says so itself.</summary>
    private void RequireAsShown(BooksContext db, string number, Actor approver, string? seen)
    {
        var waiting = new ApprovalList(db).FindWaiting(number);
        var rule = waiting?.Rule ?? db.RuleFor(number.ToUpperInvariant(), proposer: "", Roles.Finance);
        if (!approver.Is(rule.Approvers))
        {
            throw new ForbiddenException($"You cannot approve {number}.");
        }

        if (waiting is not null)
        {
            SeenFigures.RequireUnchanged(seen, new ApprovalReviews(db, office, approver).Of(waiting).Fingerprint);
        }
    }
}
