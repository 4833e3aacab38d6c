using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.App.Pages.Bids;

/// <summary>A step of managing overgeneration, as the page describes it.</summary>
/// <param name="Table">The table in which its rows are entered, if any.</param>
internal sealed record StepCard(
    OvergenerationStep Step,
    string Title,
    string Rule,
    string? Table = null,
    string? AddLabel = null
);

[Allow(Who.AnyUser)]
internal sealed class OvergenerationPage(MonitorViews monitoring) : OfficePage
{
    private Overgeneration surplus = null!;

    public static IReadOnlyList<StepCard> Cards { get; } =
    [
        new(OvergenerationStep.Decrement, "Decremental bids", "Taken from every zone, highest price first."),
        new(OvergenerationStep.Notice, "Notice to Scheduling Coordinators", "What the bids left."),
        new(
            OvergenerationStep.Sale,
            "Sales to adjacent areas",
            "In the order of their ids, each cut to what is left. Their money is settled outside these books.",
            Table: "adjacent-sales",
            AddLabel: "Record a sale"
        ),
        new(OvergenerationStep.Reduction, "Pro rata reductions", "The rest, by each SC's metered demand in the hour."),
        new(
            OvergenerationStep.Instruction,
            "Mandatory instructions",
            "To named units and imports, for any surplus that still remains.",
            Table: "instructions",
            AddLabel: "Record an instruction"
        ),
    ];

    public TradeHour Hour => surplus.Hour;

    public IReadOnlyList<Figure> Figures =>
        [
            new("Surplus", $"{surplus.SurplusMw} MW", Note: "all zones together"),
            new("Not absorbed", $"{surplus.Left} MW"),
        ];

    public IReadOnlyList<string> Notes =>
        surplus.Left > Quantity.Zero
            ? ["No metered demand is on file for this hour, so the reductions cannot be shared out."]
            : [];

    public Quantity MwOf(StepCard card) => ReliefsOf(card).Sum(relief => relief.Mw);

    /// <summary>The rows of a step that the reader may see. Null if there are none.</summary>
    public GridView? GridOf(StepCard card)
    {
        var party = Actor.Narrow(new Filter());
        var reliefs = ReliefsOf(card).Where(relief => MonitorViews.IsFor(relief, party)).ToList();
        if (reliefs.Count == 0 || card.Step == OvergenerationStep.Notice)
        {
            return null;
        }

        var grid = GridView.Of(
            card.Title,
            reliefs,
            ("party", relief => relief.Party),
            ("mw", relief => relief.Mw),
            ("price", relief => relief.Price),
            ("from", relief => relief.Numbers)
        );
        var isPriced = card.Step is OvergenerationStep.Decrement or OvergenerationStep.Sale;
        return isPriced ? grid : grid with { Table = grid.Table.Without("price") };
    }

    /// <summary>The form that adds a row to a step, if it has one and the reader may use it.</summary>
    public string? FormOf(StepCard card)
    {
        if (card.Table is null)
        {
            return null;
        }

        var values = new Dictionary<string, string>
        {
            ["date"] = Hour.Date.Iso(),
            ["hour"] = $"{Hour.Hour}",
            ["then"] = Request.Path,
        };
        return Links.To(new RowTopic(card.Table, values, IsNew: true), Actor);
    }

    internal override void LoadView() => surplus = monitoring.Overgeneration(Request.TradeHour());

    private IEnumerable<Relief> ReliefsOf(StepCard card) => surplus.Steps.Where(relief => relief.Step == card.Step);
}
