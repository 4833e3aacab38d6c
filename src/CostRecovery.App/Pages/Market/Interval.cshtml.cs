using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.AnyUser)]
internal sealed class IntervalPage(Office office, MarketViews market) : OfficePage
{
    public IntervalTopic At { get; private set; } = null!;

    public IntervalView Details { get; private set; } = null!;

    /// <summary>The SCs whose charges the reader can ask for.</summary>
    public IReadOnlyList<(string Id, string Name)> Coordinators { get; private set; } = [];

    public string? ChosenSc => Request.Text("sc");

    public string Lead =>
        Details.Run is { } run
            ? $"As {run.Number} settled it."
            : "The month is not billed yet, so this follows today's inputs.";

    public IEnumerable<Figure> Prices => Details.Zones.Select(zone => FigureOf(zone.Posted));

    /// <summary>Zones that were priced alike share one explanation.</summary>
    public IEnumerable<(string Zones, Workings Workings)> Areas =>
        from zone in Details.Zones
        group zone by ReasoningOf(zone.Workings) into area
        let names = area.Select(zone => zone.Posted.Zone)
        select (string.Join(", ", names), area.First().Workings);

    public GridView Stack =>
        GridView.Of(
            "Dispatch",
            Details.Stack,
            ("resource", row => row.Stack.Unit.Id),
            ("sc", row => row.Stack.Unit.Sc),
            ("zone", row => row.Stack.Unit.Zone),
            ("mwh", row => row.Stack.Row.Mwh),
            ("mw", row => row.Stack.Row.Mw),
            ("bid", row => row.Stack.Row.BidPrice),
            ("status", row => row.SetsPrice ? "marginal" : EligibilityOf(row.Stack)),
            ("because", row => row.Stack.Bar)
        );

    public GridView ServicePrices =>
        GridView.Of(
            "Ancillary prices",
            Details.ServicePrices,
            ("service", price => price.Service.Label()),
            ("price", price => price.Price),
            ("why", price => price.Reason),
            ("limit", price => price.Limit)
        );

    public Workings Charges => new([.. Details.Charges.Select(charge => charge.Step)]);

    internal override void LoadView()
    {
        var date = Request.Filter().Date ?? default;
        var hour = Request.Value("hour", Values.Hour) ?? 0;
        var interval = Request.Value("interval", Values.Whole(1, TradeHour.Intervals)) ?? 0;
        At = new IntervalTopic(date, hour, interval);
        Details = market.Interval(Actor, date, hour, interval, ChosenSc);
        Coordinators = Actor.IsStaff ? Register.Coordinators.Entries(office, Actor) : [];
    }

    private static Figure FigureOf(IntervalPrice price) =>
        new(price.Zone, price.Price.Dollars(), "#why", $"per MWh, {price.Rule.Code()}");

    private static string ReasoningOf(Workings workings) =>
        string.Join('\n', workings.Steps.Select(step => step.Formula + step.Result));

    private static string EligibilityOf(StackRow row) => row.Bar is null ? "eligible" : "not-eligible";
}
