using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;

namespace CostRecovery.App.Pages.Bids;

[Allow(Who.AnyUser)]
internal sealed class LevelsPage(MonitorViews monitoring) : OfficePage
{
    private LevelsView levels = null!;

    public Resource Unit => levels.Unit;

    public string Lead
    {
        get
        {
            var state = levels.Fixing is { } fixing
                ? $"Fixed on {fixing.FixedOn.InWords()}."
                : "They are not fixed yet, and follow today's inputs.";
            return $"For {levels.Date.InWords()}, in ten segments from {Unit.Pmin} to {Unit.Pmax} MW. {state}";
        }
    }

    public ILookup<LoadPeriod, WorkingsLine> LinesByPeriod =>
        levels.Levels.ToLookup(each => each.Level.Period, each => LineOf(each.Level, each.Workings));

    internal override void LoadView()
    {
        var resource = Request.Text("resource") ?? "";
        var date = Request.Filter().Date ?? default;
        levels = monitoring.Levels(Actor, resource, date);
    }

    private static WorkingsLine LineOf(ReferenceLevel level, Workings workings) =>
        new($"Segment {level.Segment}: {level.Method.Code()}", workings, level.Level?.Dollars() ?? "No level");
}
