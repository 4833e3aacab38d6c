using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>The market's charts.</summary>
public static class Charts
{
    private const int Samples = 180;

    /// <summary>Each zone's highest price in each period, under the lowest limit in force, with emergencies shaded.</summary>
    public static Chart OfPrices(
        string title,
        string period,
        IEnumerable<(Cell Label, IReadOnlyList<IntervalPrice> Prices)> periods
    )
    {
        var rows = periods.ToList();
        var zones = rows.SelectMany(row => row.Prices)
            .Select(price => price.Zone)
            .Distinct()
            .Order(StringComparer.Ordinal);
        static Cell Highest(IEnumerable<IntervalPrice> prices) =>
            prices.MaxBy(price => price.Price) is { } top
                ? Cell.Of(top.Price, new IntervalTopic(top.Date, top.Hour, top.Interval))
                : default;
        return new Chart(
            GridView.Of(
                title,
                rows,
                [
                    (period, row => row.Label),
                    .. zones.Select(zone =>
                        (
                            zone,
                            (Func<(Cell Label, IReadOnlyList<IntervalPrice> Prices), Cell>)(
                                row => Highest(row.Prices.Where(price => price.Zone == zone))
                            )
                        )
                    ),
                    ("limit", row => row.Prices.Min(price => price.Limit)),
                    ("emergency", row => row.Prices.Any(price => price.IsEmergency) ? "yes" : null),
                ]
            ),
            "$/MWh"
        )
        {
            Shaded = "emergency",
            Width = 900,
        };
    }

    /// <summary>An area's supply curve as bid and at default bids, read at even steps of MW, with its requirement shaded.</summary>
    public static Chart OfSupply(HourMitigation test, Area area)
    {
        var step = Math.Max(
            1,
            (long)Math.Ceiling(area.Pieces.Sum(piece => piece.ToMw - piece.FromMw).ToDecimal() / Samples)
        );
        var points = Enumerable.Range(0, Samples + 1).Select(index => Quantity.Whole(index * step)).ToList();
        var second = test.Zones.First(zone => zone.Zone == area.Zones[0]).Second;
        return new Chart(
            GridView.Of(
                $"Supply in {string.Join(", ", area.Zones)} by MW, against a requirement of {area.RequiredMw}",
                points.Zip(
                    area.PricesAt(points, piece => piece.Price),
                    area.PricesAt(points, piece => piece.Mitigated)
                ),
                ("mw", row => $"{row.First}"),
                ("as_bid", row => row.Second),
                ("at_default_bids", row => row.Third),
                ("price_screen", _ => test.Screen),
                ("impact_threshold", _ => second is { } price ? Thresholds.Impact(price) : default(Cell)),
                ("required", row => row.First > area.RequiredMw ? null : "yes")
            ),
            "$/MWh"
        )
        {
            Shaded = "required",
            Width = 900,
        };
    }
}
