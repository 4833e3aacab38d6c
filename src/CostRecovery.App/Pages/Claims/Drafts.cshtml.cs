using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.SendingClaims;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.Senders)]
internal sealed class DraftsPage(ClaimDraftService drafts) : OfficePage
{
    public IReadOnlyList<DraftDetails> Drafts { get; private set; } = [];

    public string WhoSees =>
        Actor.IsStaff ? "Only you see yours." : "Colleagues who could send it see it, and the ISO does not.";

    public static string TitleOf(DraftDetails draft, PartyNames names)
    {
        var unit = draft.Texts.GetValueOrDefault("unit", "") is { Length: > 0 } id ? $" for {names.Unit(id)}" : "";
        var month = draft.Month is { } typed ? $", {typed.InWords()}" : "";
        return $"{Trust.Of(draft.Draft.Book).ClaimName}{unit}{month}";
    }

    public static string SavedBy(DraftDetails draft) =>
        $"Saved by {draft.Draft.Author} on {draft.Draft.Recorded.PacificDate().InWords()}.";

    public static string FilesOf(DraftDetails draft) =>
        draft.Files.Count == 0
            ? "It has no files."
            : $"It has {Sentence.List([.. draft.Files.Select(file => file.Name)])}.";

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        drafts.Delete(Actor, Request.Trust(), Request.Text("id") ?? "");
        return RedirectTo(Links.Drafts, "The draft is deleted.");
    }

    internal override void LoadView() => Drafts = drafts.List(Actor);
}
