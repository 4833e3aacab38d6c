using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.AnyUser)]
internal sealed class MonthPage(MarketViews market) : OfficePage
{
    private static readonly string[] ReportNames =
    [
        "market-charges",
        "prices",
        "ancillary-prices",
        "justifications-due",
        "intervals-for-review",
        "settlements",
    ];

    private MonthPrices? prices;

    public IReadOnlyList<YearMonth> Months { get; private set; } = [];

    /// <summary>False if no month is asked for, and none has trades.</summary>
    public bool HasMonth => prices is not null;

    public YearMonth Month => prices!.Month;

    public string? Lead =>
        prices switch
        {
            null => null,
            { Run: { } run } => $"{Month.InWords()}, as {run.Number} settled it on {run.Date.InWords()}.",
            _ => $"{Month.InWords()} is not billed yet, so its prices follow today's inputs.",
        };

    public IReadOnlyList<string> Notes =>
        prices?.Missing switch
        {
            null => [],
            var missing when Actor.IsStaff => [$"Its prices wait for {missing}."],
            _ => ["Its prices wait for an input."],
        };

    public Chart Chart
    {
        get
        {
            var days = Month.ToDateInterval().Select(day => new PricePeriod(day, [.. PricesByDay[day]]));
            return MarketCharts.OfPrices("Highest price of each day", "date", [.. days]);
        }
    }

    public GridView Days =>
        GridView.Of(
            "Trade dates",
            PricesByDay,
            ("date", day => Cell.Of(day.Key, new DayTopic(day.Key))),
            ("lowest", day => Cell.Of(day.Min(price => price.Price), new DayTopic(day.Key))),
            ("highest", day => Cell.Of(day.Max(price => price.Price), new DayTopic(day.Key))),
            ("emergency_hours", day => CountHours(day.Where(price => price.IsEmergency))),
            ("intervals_at_the_limit", day => CountIntervals(day.Where(price => price.Rule == PriceRule.Limit))),
            ("intervals_for_review", day => CountIntervals(day.Where(price => price.NeedsReview)))
        );

    public IEnumerable<Tile> Reports =>
        ReportNames.Select(Report.Named).Where(report => report.IsFor(Actor)).Select(TileOf);

    private ILookup<LocalDate, IntervalPrice> PricesByDay => field ??= prices!.Prices.ToLookup(price => price.Date);

    internal override void LoadView()
    {
        Months = market.Months();
        YearMonth? latest = Months.Count > 0 ? Months[^1] : null;
        if ((Request.Filter().Month ?? latest) is { } month)
        {
            prices = market.Prices(month);
        }
    }

    private static long CountHours(IEnumerable<IntervalPrice> prices) =>
        prices.DistinctBy(price => price.Hour).LongCount();

    private static long CountIntervals(IEnumerable<IntervalPrice> prices) =>
        prices.DistinctBy(price => (price.Hour, price.Interval)).LongCount();

    private Tile TileOf(Report report) => Tile.Of(report, Links.ToReport(report.Name, new Filter { Month = Month }));
}
