using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
internal sealed class IndexPage(
    Office office,
    MatchDesk matching,
    MatchQueries matches,
    BankImport bankImport,
    PeriodDesk periods,
    PaymentStages stages
) : OfficePage
{
    private MatchingWork work = null!;

    public ImportPreviewView? Preview { get; private set; }

    public IReadOnlyList<EntryToMatch> Unmatched => work.Open;

    public IReadOnlyList<EntryToMatch> Sure => field ??= [.. work.Open.Where(each => each.IsSure)];

    public IReadOnlyList<EntryToMatch> ToCheck => field ??= [.. work.Open.Where(each => !each.IsSure)];

    public string SureSummary =>
        $"{TotalsOf(Sure)}. Each fits to the cent, and a reference, a name or the bank's code bears it out.";

    public IReadOnlyList<string> Alarms { get; private set; } = [];

    public IReadOnlyList<string> Gaps { get; private set; } = [];

    public IReadOnlyList<PeriodTopic> NextToClose { get; private set; } = [];

    public GridView Restricted { get; private set; } = null!;

    public string EmptyText =>
        work.Entries == 0 ? "No statement has been imported yet." : "Every entry is accounted for.";

    public PairsView PairsOf(IReadOnlyList<EntryToMatch> entries) => new(entries, Actor);

    /// <summary>This and the next are for direct posts. The form posts to <see cref="ImportPage"/>.</summary>
    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostImport() => RedirectTo("/bank", ImportPage.MessagesOf(Import(isTrial: false), stages));

    [DoneBy(Roles.Clerk)]
    public void OnPostPreview() => Preview = new ImportPreviewView(Import(isTrial: true), matches.Work().Open);

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostConfirm()
    {
        var chosen = Request.Form["_entry"].OfType<string>().Select(ParseCheckbox).ToList();
        if (chosen.Count == 0)
        {
            throw new RefusedException("No proposal is chosen. Tick those that you have checked.");
        }

        var warnings = new List<string>();
        var ticked = matches.Work().Open.IntersectBy(chosen.Select(each => each.Entry), NumberOf).ToList();
        var outcomes = matching.Confirm(chosen, new Filter(), Actor.Name, warnings);
        return RedirectTo("/bank", [.. warnings, .. Summarize(outcomes, ticked)]);
    }

    internal override void LoadView()
    {
        work = matches.Work();
        Alarms = stages.Alarms();
        Gaps = matching.Gaps();
        NextToClose = [.. Enum.GetValues<Book>().Select(book => new PeriodTopic(book, periods.NextToClose(book)))];
        Restricted = GridView.Of(
            "Restricted money",
            work.Restricted,
            ("entry", held => Cell.Of(held.Match.Entry, new BankEntryTopic(held.Match.Entry))),
            ("date", held => held.Match.Date),
            ("amount", held => held.Match.Amount),
            ("status", held => held.Match.Kind == MatchKind.Commingled ? "commingled" : "suspense"),
            ("detail", held => held.ToString())
        );
    }

    private static string NumberOf(EntryToMatch each) => each.Entry.Number;

    private static string TotalsOf(IEnumerable<EntryToMatch> entries)
    {
        var amounts = entries.Select(each => each.Entry.Amount).ToList();
        var received = amounts.Where(amount => amount > Money.Zero).Sum();
        var paidOut = -amounts.Where(amount => amount < Money.Zero).Sum();
        return $"{received.Dollars()} received and {paidOut.Dollars()} paid out";
    }

    /// <summary>Several matches are told in one line. One that waits for a second person keeps its own.</summary>
    private IEnumerable<string> Summarize(IReadOnlyList<string> outcomes, List<EntryToMatch> ticked)
    {
        if (outcomes.Count <= 1)
        {
            return outcomes.DefaultIfEmpty("They were matched already.");
        }

        var stillOpen = matches.Work().Open.Select(NumberOf).ToHashSet();
        var matched = ticked.ExceptBy(stillOpen, NumberOf).ToList();
        var waiting = outcomes.Where(line => stillOpen.Any(entry => line.StartsWith(entry, StringComparison.Ordinal)));
        var summary = $"Matched {Sentence.Count(matched.Count, "entry", "entries")}: {TotalsOf(matched)}.";
        return matched.Count > 0 ? waiting.Prepend(summary) : waiting;
    }

    private BankImportOutcome Import(bool isTrial)
    {
        var files = Uploads.TakeConfidential("statements");
        var typed = new TypedValues(Texts);
        var book = typed.Get(BankLayout.ForBook);
        var profile = typed.Get(Profiles.Use);
        var saveAs = typed.Get(Profiles.SaveAs);
        typed.ThrowIfWrong();

        var saved = profile is null ? Layout.Plain : Profiles.Find(office, Actor, profile);
        var layout = BankLayout.For(book, new Layout(Texts).Over(saved));
        return bankImport.ImportWith(
            files,
            Actor.Name,
            new ImportOptions(isTrial) { Layout = layout, SaveAs = saveAs }
        );
    }

    private static (string Entry, string? Proposal) ParseCheckbox(string value)
    {
        var parts = value.Split(' ', 2);
        return (parts[0], parts.ElementAtOrDefault(1) ?? "");
    }
}
