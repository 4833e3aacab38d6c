using System.Text.Json;

namespace CostRecovery.Tests.Support;

/// <summary>
/// A market small enough to check on paper. Gas costs 10.00, so GAS's Proxy Price is 100.00 and the adders.
/// </summary>
internal static class TestMarket
{
    /// <summary>A has GAS, and B has DAM and TIE. C and D only buy, with demand of 3 to 1 on the given days.</summary>
    public static TestOffice Open(params string[] days) => PreparedBooks.Named($"market {string.Join(' ', days)}", () =>
        {
            var office = new TestOffice();
            office.Import([
                Input.Sc("A", "Alder"),
                Input.Sc("B", "Bayshore"),
                Input.Sc("C", "Canyon"),
                Input.Sc("D", "Delta"),
                Input.GasUnit("GAS", sc: "A", pmax: 100),
                Input.HydroUnit("DAM", sc: "B", owner: "Other"),
                Input.Intertie("TIE", sc: "B", owner: "Other"),
                Input.HeatRate("GAS", mw: 50, heatRate: 12000, noxRate: 1),
                Input.HeatRate("GAS", mw: 100, heatRate: 11000, noxRate: 0.5m),
                Input.GasPrice("2001-01-01", price: 10, noxPrice: 8),
                .. days.SelectMany(DemandOf),
            ]);
            return office;
        });

    /// <summary>The sum of an invoice's interval detail.</summary>
    public static decimal DetailTotal(this TestOffice office, string number)
    {
        var detail = JsonElement.Parse(office.Do("settlement", "detail", number, "--format", "json"));
        return detail.EnumerateArray().Sum(row => row.GetProperty("amount").GetDecimal());
    }

    /// <summary>Replays through a day, in which time there must be just one billing.</summary>
    public static void ReplayOneBilling(this TestOffice office, string through)
    {
        var steps = office.Replay(through).Split('\n');
        Assert.Single(steps, step => step.Contains("billing", StringComparison.Ordinal));
    }

    private static string[] DemandOf(string day) =>
        [Input.Demand("C", day, mwh: 300), Input.Demand("D", day, mwh: 100)];
}
