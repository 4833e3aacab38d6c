using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.Setup;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Setup;

/// <summary>A clerk opens this step too, since where controls are on already only a clerk loads history.</summary>
[Allow(Loaders)]
internal sealed class HistoryPage(SetupService setup, Settings settings, HistoryService history)
    : StepPage(setup, settings)
{
    private const Roles Loaders = Roles.Administrator | Roles.Clerk;

    public static Column<LocalDate> Through { get; } =
        Columns.Required("through", Values.Date, "The last day that the earlier office worked");

    public static IReadOnlyList<string> HistoryTables { get; } =
    ["demand", "emissions-claims", "startup-claims", "gas-prices", "receipts", "interest", "adjustments"];

    public static IReadOnlyList<string> OpeningTables { get; } =
    ["opening", "opening-invoices", "opening-accounts", "opening-claims", "opening-rates"];

    public override SetupStep Step => SetupStep.History;

    public override bool IsOneForm => Confirmation is not null;

    public IReadOnlyList<Figure> Loaded { get; private set; } = [];

    public ConfirmationView? Confirmation { get; private set; }

    [DoneBy(Loaders)]
    public void OnPost()
    {
        var preview = history.Preview(Actor, new TypedValues(Texts).Only(Through));
        if (preview.Outcome.Done.Count == 0)
        {
            var causes = WarningsOf(preview).DefaultIfEmpty("Check the day, and that the forecast begins before it.");
            throw new RefusedException(
                $"Nothing can be replayed through {preview.Through.InWords()}. {causes.First()}"
            );
        }

        Confirmation = ConfirmationOf(preview);
    }

    [DoneBy(Loaders)]
    public IActionResult OnPostReplay()
    {
        var through = new TypedValues(Texts).Only(Through);
        var outcome = history.Replay(Actor, through, Seen ?? "");
        var steps = Sentence.Count(outcome.Done.Count, "step");
        return RedirectTo(Terms.Address, $"The history is replayed through {through.InWords()}, in {steps}.");
    }

    internal override void LoadView()
    {
        base.LoadView();
        var counts = history.RowsLoaded().Where(table => table.Rows > 0);
        Loaded = [.. counts.Select(table => new Figure(table.What, $"{table.Rows:N0}"))];
    }

    private ConfirmationView ConfirmationOf(ReplayPreview preview) =>
        new($"{Terms.Address}?handler=Replay", $"Replay through {preview.Through.InWords()}")
        {
            Figures =
            [
                new("Calendar steps", $"{preview.Outcome.Done.Count:N0}"),
                new("Invoices", $"{preview.Totals.Sum(each => each.Invoices):N0}"),
                new("Billed", preview.Totals.Sum(each => each.Billed).Dollars()),
                new("Paid out", preview.Totals.Sum(each => each.Paid).Dollars()),
            ],
            Tables = [TotalsOf(preview)],
            Warnings = [.. WarningsOf(preview)],
            Hidden = [(Through.Name, preview.Through.Iso())],
            Seen = preview.Basis,
            Help = "Compare these with the earlier office's figures. A replay can be continued, but not undone.",
            WayBack = new Link(Terms.Address, "Cancel"),
        };

    private static GridView TotalsOf(ReplayPreview preview) =>
        GridView.Of(
            "What the replay adds",
            preview.Totals,
            ("for", each => Sentence.Capitalize(each.Book.Noun())),
            ("rates", each => each.Rates),
            ("invoices", each => each.Invoices),
            ("billed", each => each.Billed),
            ("payments", each => each.Payments),
            ("paid_out", each => each.Paid),
            ("cash_at_the_end", each => each.Cash)
        );

    private static IEnumerable<string> WarningsOf(ReplayPreview preview)
    {
        static string Waits(OpenStep step) =>
            $"The {step.Book.Noun()}'s {step.Kind.Label().ToLowerInvariant()} for {step.Month.InWords()} "
            + $"waits for {Prose.Of(step.WaitsFor!)}.";

        return preview.Outcome.Waiting.Select(Waits).Concat(preview.Outcome.Notes);
    }
}
