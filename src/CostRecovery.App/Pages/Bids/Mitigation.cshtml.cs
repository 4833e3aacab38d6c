using CostRecovery.App.Web;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Bids;

[Allow(Who.Staff)]
internal sealed class MitigationPage(MonitorViews monitoring) : OfficePage
{
    public MitigationView Mitigation { get; private set; } = null!;

    public TradeHour Hour => Mitigation.Hour;

    public HourMitigation Test => Mitigation.Test;

    public string Lead
    {
        get
        {
            var period = Hour.Period() == LoadPeriod.Peak ? "A peak" : "An off-peak";
            var state = Mitigation.Fixing is { } fixing
                ? $"Fixed on {fixing.FixedOn.InWords()}."
                : "It is not fixed yet, and follows today's inputs.";
            return $"{period} hour. {state}";
        }
    }

    public IEnumerable<Chart> SupplyCharts =>
        Test.Areas.Where(area => area.Pieces.Count > 0).Select(area => MarketCharts.OfSupply(Test, area));

    public GridView ForReview =>
        GridView.Of(
            "Dispatch for review",
            Mitigation.ForReview,
            ("interval", review => (long)review.Row.Interval),
            ("resource", review => review.Row.Resource),
            ("mwh", review => review.Row.Mwh),
            ("bid", review => Cell.Of(review.Row.BidPrice, IntervalOf(review.Row))),
            ("allowed", review => Level(review.Row.Resource, review.Allowed)),
            ("because", review => review.Cause.Label())
        );

    public string FailingHeading =>
        Test.Result == MitigationResult.Mitigated
            ? "Pieces capped at their reference levels"
            : "Pieces above their conduct thresholds, and not capped";

    /// <summary>Null if no piece fails the conduct test.</summary>
    public ListView? Failing { get; private set; }

    internal override void LoadView()
    {
        Mitigation = monitoring.Mitigation(Request.TradeHour());
        var failing = GridView.Of(
            "Pieces that fail the conduct test",
            Test.Failing,
            ("resource", piece => piece.Unit.Id),
            ("zone", piece => piece.Unit.Zone),
            ("segment", piece => (long)piece.Segment),
            ("from_mw", piece => piece.FromMw),
            ("to_mw", piece => piece.ToMw),
            ("bid", piece => Cell.Of(piece.Price, new BidTopic(piece.Unit.Id, Hour.Date, Hour.Hour))),
            ("threshold", piece => Level(piece.Unit.Id, Thresholds.Conduct(piece.Mitigated))),
            ("reference", piece => Level(piece.Unit.Id, piece.Reference))
        );
        Failing = failing.Table.Rows.Count > 0 ? ListOf(failing) : null;
    }

    private IntervalTopic IntervalOf(Dispatch row) => new(Hour.Date, Hour.Hour, row.Interval);

    private Cell Level(string resource, Money? level) => Cell.Of(level, new LevelsTopic(resource, Hour.Date));
}
