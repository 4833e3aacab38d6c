using CostRecovery.App.Web;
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

    public int ToDecideCount => Inbox.ToDecide.Count + Inbox.MoreToDecide.Count;

    public int ForOthersCount => Inbox.ForOthers.Count + OthersClaims.Count;

    public string Lead
    {
        get
        {
            (int Count, string Text)[] parts =
            [
                (ToDecideCount, $"{ToDecideCount:N0} for you to decide"),
                (OwnClaims.Count, $"{Sentence.Count(OwnClaims.Count, "claim")} for you to verify"),
                (ForOthersCount, $"{ForOthersCount:N0} waiting for someone else"),
            ];
            var counts = Sentence.List([.. parts.Where(part => part.Count > 0).Select(part => part.Text)]);
            return counts.Length > 0 ? $"{counts}." : "What one person proposes or prepares, another decides here.";
        }
    }

    public static string HeadingOf(ApprovalItem item, PartyNames names) =>
        $"{item.Title}: {(item.Topic is PayeesTopic ? names.Sc(item.Subject) : Prose.Subject(item.Subject))}";

    public static string OriginOf(ApprovalItem item)
    {
        var made = item.Topic is RunTopic ? "Prepared" : "Proposed";
        return $"{made} on {item.Proposed.PacificDate().InWords()} by {item.ProposedBy}.";
    }

    public static string EffectOf(ApprovalItem item)
    {
        var first = Prose.Of(item.Changes[0]);
        return item.Changes.Count > 1 ? $"{first} And {Sentence.Count(item.Changes.Count - 1, "more line")}." : first;
    }

    public static string DecisionOn(ItemDecision decision) =>
        Display.Decision(
            Display.Label(decision.Status),
            decision.Recorded.PacificDate(),
            decision.Author,
            decision.Reason
        );

    /// <summary>There may be hundreds, so those that stand alike share a line.</summary>
    public static IEnumerable<(string Title, string Note)> LinesOf(IEnumerable<WaitingClaim> claims) =>
        from waiting in claims
        group waiting.Claim by waiting.Rights.Note into alike
        let total = alike.Sum(claim => claim.Payable).Dollars()
        let ids = Sentence.List([.. alike.Select(claim => claim.Claim)])
        select ($"{Sentence.Count(alike.Count(), "claim")} for {total}: {ids}", Prose.Of(alike.Key ?? ""));

    internal override void LoadView() => Inbox = approvals.Inbox(Actor);
}
