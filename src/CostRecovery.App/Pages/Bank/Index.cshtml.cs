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
    private IReadOnlyList<string> profiles = [];

    public BankImportOutcome? Preview { get; private set; }

    public IReadOnlyList<EntryToMatch> Unmatched => work.Open;

    public IReadOnlyList<EntryToMatch> Sure => field ??= [.. work.Open.Where(each => each.IsSure)];

    public IReadOnlyList<EntryToMatch> ToCheck => field ??= [.. work.Open.Where(each => !each.IsSure)];

    public string SureSummary
    {
        get
        {
            var amounts = Sure.Select(each => each.Entry.Amount).ToList();
            var received = amounts.Where(amount => amount > Money.Zero).Sum();
            var paidOut = -amounts.Where(amount => amount < Money.Zero).Sum();
            return $"{received.Dollars()} received and {paidOut.Dollars()} paid out. "
                + "Each fits to the cent, and a reference, a name or the bank's code bears it out.";
        }
    }

    public IReadOnlyList<string> Alarms { get; private set; } = [];

    public IReadOnlyList<string> Gaps { get; private set; } = [];

    public IReadOnlyList<PeriodTopic> NextToClose { get; private set; } = [];

    public GridView Restricted { get; private set; } = null!;

    public string EmptyText =>
        work.Entries == 0 ? "No statement has been imported yet." : "Every entry is accounted for.";

    public FileFieldView StatementsField =>
        FileField(
            "statements",
            "Files",
            "BAI2 or camt.053 statements, CSV or xlsx downloads, NACHA returns, pain.002 reports, or zips of them. "
                + "One that was sent before adds nothing."
        );

    public IEnumerable<FieldView> OptionFields =>
        OptionColumns.Where(column => column != Profiles.Use || profiles.Count > 0).Select(OptionField);

    /// <summary>The options are open once one is filled, or a refusal names one.</summary>
    public bool ShowsOptions =>
        Refusal?.Message.Contains("--", StringComparison.Ordinal) == true
        || OptionColumns.Any(column => IsFilled(column.Name));

    private static IEnumerable<Column> OptionColumns =>
        [BankLayout.ForBook, Profiles.Use, .. BankLayout.Fields, Profiles.SaveAs];

    /// <summary>A book's name takes a capital, and a file's stays as it is.</summary>
    public static string AsSentence(string line) =>
        Codes.Find<Book>(line.Split(',', ':')[0]) is null ? line : Display.Capitalize(line);

    public GridView NewEntriesIn(BankImportOutcome preview) =>
        GridView.Of(
            "New entries",
            preview
                .Open.ExceptBy(Unmatched.Select(each => each.Entry.Number), each => each.Entry.Number)
                .Take(PairsView.MostShown),
            ("date", each => each.Entry.Date),
            ("amount", each => each.Entry.Amount),
            ("text", each => each.Entry.Text),
            ("proposal", each => each.IsProposed ? each.Detail : each.Proposal?.Why)
        );

    public PairsView PairsOf(IReadOnlyList<EntryToMatch> entries) => new(entries, Actor);

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostImport()
    {
        var outcome = Import(isTrial: false);

        // The page shows the gaps and the alarms itself.
        var notes = outcome.Notes.Except(outcome.Gaps).Except(stages.Alarms());
        return RedirectTo("/bank", [.. outcome.Lines.Select(Display.Capitalize), .. notes]);
    }

    [DoneBy(Roles.Clerk)]
    public void OnPostPreview() => Preview = Import(isTrial: true);

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostConfirm()
    {
        var chosen = Request.Form["_entry"].OfType<string>().Select(ParseCheckbox).ToList();
        if (chosen.Count == 0)
        {
            throw new RefusedException("No proposal is chosen. Tick those that you have checked.");
        }

        var warnings = new List<string>();
        var confirmed = matching.Confirm(chosen, new Filter(), Actor.Name, warnings);
        return RedirectTo("/bank", [.. warnings, .. confirmed.DefaultIfEmpty("They were matched already.")]);
    }

    internal override void LoadView()
    {
        work = matches.Work();
        profiles = Profiles.Names(office, Actor);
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

    private FieldView OptionField(Column column) =>
        column switch
        {
            _ when column == Profiles.Use => Field(column) with
            {
                Options = [.. profiles.Select(name => (name, name))],
            },
            { Kind: ValueKind.Prose } => Field(column, help: $"{column.Help}. One on each line"),
            _ => Field(column),
        };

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
