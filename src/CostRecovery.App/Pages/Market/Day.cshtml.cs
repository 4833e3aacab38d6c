using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Pages.Market;

[Allow(Who.AnyUser)]
internal sealed class DayPage(MarketViews market) : OfficePage
{
    private const int MinutesPerInterval = 10;

    public LocalDate Date { get; private set; }

    /// <summary>Null for a day without prices.</summary>
    public Chart? Chart { get; private set; }

    public ListView List { get; private set; } = null!;

    internal override void LoadView()
    {
        Date = Request.Filter().Date ?? throw new NotFoundException("No day is named.");
        var prices = market.Prices(Date.ToYearMonth()).Prices.Where(price => price.Date == Date).ToList();
        var hour = Request.Value("hour", Values.Hour);
        if (prices.Count > 0)
        {
            Chart = MarketCharts.OfPrices("Price of each interval", "from", [.. IntervalsOf(prices)]);
        }

        var grid = GridView.Of(
            "Prices",
            prices.Where(price => hour is null || price.Hour == hour),
            ("hour", price => (long)price.Hour),
            ("interval", price => (long)price.Interval),
            ("zone", price => price.Zone),
            ("price", price => Cell.Of(price.Price, new IntervalTopic(Date, price.Hour, price.Interval))),
            ("rule", price => price.Rule.Code()),
            ("limit", price => price.Limit),
            ("note", price => NoteOn(price))
        );
        List = ListOf(grid);
    }

    private static string? NoteOn(IntervalPrice price) =>
        price switch
        {
            { NeedsReview: true } => "emergency, for review",
            { IsEmergency: true } => "emergency",
            _ => null,
        };

    private IEnumerable<PricePeriod> IntervalsOf(List<IntervalPrice> prices)
    {
        var byInterval = prices.ToLookup(price => (price.Hour, price.Interval));
        foreach (var hour in TradeHour.Of(Date))
        {
            for (var interval = 1; interval <= TradeHour.Intervals; interval++)
            {
                var start = hour.Start + Duration.FromMinutes(MinutesPerInterval * (interval - 1));
                var timeOfDay = start.Iso()[11..16];
                yield return new PricePeriod(timeOfDay, [.. byInterval[(hour.Hour, interval)]]);
            }
        }
    }
}
