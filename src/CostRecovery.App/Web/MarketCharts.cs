using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>The prices of one day or interval, under its label on the axis.</summary>
internal sealed record PricePeriod(Cell Label, IReadOnlyList<IntervalPrice> Prices);

internal static class MarketCharts
{
    private const int Samples = 180;
    private const int FullWidth = 900;

    /// <summary>Each zone's highest price in each period, under the lowest limit, with emergencies shaded.</summary>
    public static Chart OfPrices(string title, string periodColumn, IReadOnlyList<PricePeriod> periods)
    {
        var prices = periods.SelectMany(period => period.Prices);
        var zones = prices.Select(price => price.Zone).Distinct().Order(StringComparer.Ordinal);
        var data = GridView.Of(
            title,
            periods,
            [
                (periodColumn, period => period.Label),
                .. zones.Select(ZoneColumn),
                ("limit", period => period.Prices.Min(price => price.Limit)),
                ("emergency", period => period.Prices.Any(price => price.IsEmergency) ? "yes" : null),
            ]
        );
        return new Chart(data, "$/MWh") { Shaded = "emergency", Width = FullWidth };
    }

    /// <summary>
    /// An area's supply curve as bid and at default bids, read at even steps of MW, with its requirement shaded.
    /// </summary>
    public static Chart OfSupply(HourMitigation test, Area area)
    {
        var offeredMw = area.Pieces.Sum(piece => piece.ToMw - piece.FromMw).ToDecimal();
        var step = Math.Max(1, (long)Math.Ceiling(offeredMw / Samples));
        var points = Enumerable.Range(0, Samples + 1).Select(index => Quantity.Whole(index * step)).ToList();
        var asBid = area.PricesAt(points, piece => piece.Price);
        var atDefaultBids = area.PricesAt(points, piece => piece.Mitigated);
        var secondPrice = test.Zones.First(zone => zone.Zone == area.Zones[0]).Second;
        var data = GridView.Of(
            $"Supply in {string.Join(", ", area.Zones)} by MW, against a requirement of {area.RequiredMw}",
            points.Zip(asBid, atDefaultBids),
            ("mw", row => $"{row.First}"),
            ("as_bid", row => row.Second),
            ("at_default_bids", row => row.Third),
            ("price_screen", _ => test.Screen),
            ("impact_threshold", _ => secondPrice is { } price ? Thresholds.Impact(price) : default(Cell)),
            ("required", row => row.First > area.RequiredMw ? null : "yes")
        );
        return new Chart(data, "$/MWh") { Shaded = "required", Width = FullWidth };
    }

    private static (ReportColumn, Func<PricePeriod, Cell>) ZoneColumn(string zone) =>
        (zone, period => HighestPrice(period, zone));

    private static Cell HighestPrice(PricePeriod period, string zone)
    {
        var top = period.Prices.Where(price => price.Zone == zone).MaxBy(price => price.Price);
        return top is null ? default : Cell.Of(top.Price, new IntervalTopic(top.Date, top.Hour, top.Interval));
    }
}
