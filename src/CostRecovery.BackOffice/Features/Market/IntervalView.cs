using CostRecovery.BackOffice.Explaining;

namespace CostRecovery.BackOffice.Settling;

/// <summary>Why an interval's prices came about, and its charges, as far as the reader may see them.</summary>
public sealed record IntervalView(
    Settlement? Run,
    IReadOnlyList<(IntervalPrice Posted, Workings Workings)> Zones,
    IReadOnlyList<(StackRow Stack, bool SetsPrice)> Stack,
    IReadOnlyList<ServicePrice> ServicePrices,
    IReadOnlyList<IntervalCharge> Charges
)
{
    public Explanation Explain()
    {
        var at = Zones[0].Posted;
        var settlement = Run?.Number ?? "not billed yet, so this follows today's inputs";
        var services = ServicePrices.Select(price => (price.Service.Code(), $"{price.Price} $/MW ({price.Reason})"));
        var zones = Zones.Select(zone => (TitleOf(zone.Posted), zone.Workings));
        var charges = Charges.GroupBy(charge => charge.Sc).Select(sc => ($"Charges of {sc.Key}", WorkingsOf(sc)));
        return new Explanation(
            $"Prices on {at.Date.Iso()}, hour {at.Hour}, interval {at.Interval}",
            Facts: [("Settlement", settlement), .. services],
            Parts: [("Dispatch, cheapest first", StackWorkings()), .. zones, .. charges]
        );
    }

    public static string Part(StackRow row, bool setsPrice)
    {
        if (setsPrice)
        {
            return "the marginal bid";
        }

        return row.Bar is null ? "eligible" : $"not eligible: {row.Bar}";
    }

    private static string TitleOf(IntervalPrice posted) =>
        $"{posted.Zone}: {posted.Price} $/MWh ({posted.Rule.Code()})";

    private static Workings WorkingsOf(IEnumerable<IntervalCharge> charges) =>
        new([.. charges.Select(charge => charge.Step)]);

    private Workings StackWorkings()
    {
        var table = WorkingTable.Of(
            Stack,
            ("Resource", r => r.Stack.Unit.Id),
            ("Zone", r => r.Stack.Unit.Zone),
            ("MWh", r => $"{r.Stack.Row.Mwh}"),
            ("Bid", r => $"{r.Stack.Row.BidPrice}"),
            ("Part in the price", r => Part(r.Stack, r.SetsPrice))
        );
        return new Workings([new("Rows", Formula: "", Numbers: "", $"{Stack.Count}", "2.5.23.2", table)]);
    }
}
