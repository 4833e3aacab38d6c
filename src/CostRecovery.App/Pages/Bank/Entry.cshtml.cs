using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
internal sealed class EntryPage(MatchDesk matching) : OfficePage
{
    private EntryFile details = null!;

    public EntryStanding Standing => details.Standing;

    public BankEntry Entry => Standing.Entry;

    public IEnumerable<string> Notes => Standing.Held.Select(held => $"{held}.").Concat(InterimNote);

    public GridView Payments =>
        GridView.Of(
            "Payments",
            BatchDetail.Read(Entry.Details),
            ("party", detail => detail.Party),
            ("amount", detail => detail.Amount),
            ("text", detail => detail.Text)
        );

    public PendingProposalsView Pending => new(details.Pending, "match this entry");

    public IReadOnlyList<Figure> Figures =>
        [
            new(Entry.Amount > Money.Zero ? "Received" : "Paid out", Entry.Amount.Dollars()),
            new("Booked by the bank", Entry.Date.InWords()),
        ];

    public GridView Matches =>
        GridView.Of(
            "Matches",
            Standing.Matches,
            ("part", match => Cell.Of(Sentence.Capitalize(EntryStanding.Words(match)), TopicOf(match))),
            ("amount", match => match.Amount),
            ("note", match => match.Note)
        );

    public bool CanMatch => IsClerk && details.ToMatch != Money.Zero;

    public string MatchHeading =>
        Standing.IsOpen ? "In the books" : $"Identify the {details.ToMatch.Dollars()} in suspense";

    public string? ProposalReason =>
        Standing.Proposal switch
        {
            null => null,
            { Why: var why } when Standing.IsProposed => $"{Standing.Proposal.Certainty.Label()}: {why}",
            { Why: var why } => Sentence.Capitalize(why),
        };

    public string Named => string.Join(" and ", details.Named.Select(sc => sc.Name));

    public MatchForm Form { get; private set; } = null!;

    public FindBox FindBox =>
        new("Search the open items", "An SC, a number or an amount", Query, Redraws: "found found-count");

    private string Query => FindBox.Posted(Request)?.Trim() ?? "";

    private string[] InterimNote =>
        Standing.IsInterim
            ? ["Only an interim statement shows this entry. Its money is unconfirmed until the final one does."]
            : [];

    private string Number => Request.Text("number") ?? "";

    public void OnGet()
    {
        details = matching.Open(Number);
        MatchForm.Tick(Texts, Standing.Proposal?.Parts ?? []);
    }

    [DoneBy(Roles.Clerk)]
    public void OnPostFind() => details = matching.Open(Number);

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostMatch()
    {
        var parts = MatchForm.Read(Texts);
        var warnings = new List<string>();
        var outcome = matching.Match(Number, parts, Submission, warnings);
        return RedirectTo("/bank", [outcome, .. warnings]);
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostUndo()
    {
        var entry = matching.Open(Number).Standing.Entry;
        var outcome = matching.Undo(Number, Submission);
        return RedirectTo(Links.To(new BankEntryTopic(entry.Number)), outcome);
    }

    internal override void LoadView()
    {
        details ??= matching.Open(Number);
        Form = new MatchForm(this, details, Query);
    }

    private Topic TopicOf(BankMatch match)
    {
        if (details.Sources.TryGetValue(match.Item, out var source))
        {
            return Topic.Of(Entry.Book, source);
        }

        return match.Clears is { } cleared
            ? new BankEntryTopic(BankMatch.EntryOf(cleared))
            : new EntryTopic(Entry.Book, new Source(SourceKind.Match, match.Id));
    }
}
