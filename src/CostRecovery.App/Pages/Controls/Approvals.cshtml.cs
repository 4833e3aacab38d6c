using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Approving;
using CostRecovery.BackOffice.Workflows.Decisions;

namespace CostRecovery.App.Pages.Controls;

/// <summary>The one inbox. Its buttons post to each item's own page, which shows any refusal.</summary>
[Allow(Who.Staff)]
internal sealed class ApprovalsPage(ApprovalService approvals) : OfficePage
{
    public ApprovalInbox Inbox { get; private set; } = null!;

    public IReadOnlyList<WaitingClaim> OwnClaims => [.. Inbox.Claims.Where(claim => claim.Rights.MayVerify)];

    public IReadOnlyList<WaitingClaim> OthersClaims => [.. Inbox.Claims.Where(claim => !claim.Rights.MayVerify)];

    public int ToDecideCount => Inbox.ToDecide.Count + Inbox.MoreToDecide.Count + OwnClaims.Count;

    public int ForOthersCount => Inbox.ForOthers.Count + OthersClaims.Count;

    public string Lead =>
        (ToDecideCount, ForOthersCount) switch
        {
            (0, 0) => "What one person proposes or prepares, another decides here.",
            (var mine, 0) => $"{mine:N0} for you to decide.",
            (0, var others) => $"{others:N0} waiting for someone else.",
            var (mine, others) => $"{mine:N0} for you to decide, and {others:N0} waiting for someone else.",
        };

    public static string HeadingOf(ApprovalItem item) => $"{item.Title}: {Prose.Subject(item.Subject)}";

    public static string OriginOf(ApprovalItem item)
    {
        var made = item.Topic is RunTopic ? "Prepared" : "Proposed";
        return $"{made} on {item.Proposed.PacificDate().InWords()} by {item.ProposedBy}.";
    }

    public static string EffectOf(ApprovalItem item)
    {
        var first = Prose.Of(item.Changes[0]);
        return item.Changes.Count > 1 ? $"{first} And {Display.Count(item.Changes.Count - 1, "more line")}." : first;
    }

    public static string DecisionOn(ItemDecision decision) =>
        Display.Decision(
            Display.Label(decision.Status),
            decision.Recorded.PacificDate(),
            decision.Author,
            decision.Reason
        );

    public static GridView GridOf(IEnumerable<WaitingClaim> claims) =>
        GridView.Of(
            "Claims that wait for a second person",
            claims,
            ("claim", each => Cell.Of(each.Claim.Claim, new ClaimTopic(each.Claim.Book, each.Claim.Claim))),
            ("sc", each => each.Claim.Payee),
            ("detail", each => Prose.Of(each.Rights.Note ?? "")),
            ("payable", each => each.Claim.Payable)
        );

    internal override void LoadView() => Inbox = approvals.Inbox(Actor);
}
