using System.Text.RegularExpressions;

namespace CostRecovery.Tests.Support;

/// <summary>
/// Live on 2001-09-24, with a clock that ticks. BAYP has Bayshore's unit BAY1 and its rival's RIV1, and CANY has CAN1.
/// The rate is 0.10000, so July's invoices are 60.00 to BAYP and 40.00 to CANY. Each unit has an open claim for July.
/// </summary>
internal static class GeneratorsOffice
{
    public static TestOffice Open()
    {
        var office = new TestOffice();
        office.SetDay("2001-09-24");
        office.Clock.AutoAdvance = Duration.FromMilliseconds(1);
        var months = new YearMonth(2001, 7).Onwards().Take(12);
        office.Import([
            Input.Sc("BAYP", "Bayshore Power"),
            Input.Sc("CANY", "Canyon"),
            Input.GasUnit("BAY1", sc: "BAYP", owner: "Bayshore"),
            Input.GasUnit("RIV1", sc: "BAYP", owner: "Rival"),
            Input.GasUnit("CAN1", sc: "CANY", owner: "Canyon"),
            .. months.Select(month => Input.Forecast(month.Iso(), cost: 100, mwh: 1000)),
            Input.Demand("BAYP", "2001-07-02", mwh: 600),
            Input.Demand("CANY", "2001-07-02", mwh: 400),
            Input.Claim("E-BAY", "BAY1", "2001-07", cost: 90, submitted: "2001-08-10", dispatchedMwh: 1, totalMwh: 3),
            Input.Claim("E-RIV", "RIV1", "2001-07", cost: 20, submitted: "2001-08-10"),
            Input.Claim("E-CAN", "CAN1", "2001-07", cost: 10, submitted: "2001-08-10"),
        ]);
        office.Replay("2001-09-24");
        office.Do("go-live");
        return office;
    }

    public static async Task CutAsync(this Visitor clerk, string claim, string amount, string reason)
    {
        var decided = await clerk.SubmitAsync(
            $"/claims/emissions?id={claim}",
            "Verify",
            $"amount={amount}",
            $"why_less={reason}"
        );
        Assert.Equal(200, decided.Status);
    }

    /// <summary>The text of each element that a selector finds.</summary>
    public static List<string> Each(this Reply page, string selector) =>
        [.. page.Page.QuerySelectorAll(selector).Select(each => Regex.Replace(each.TextContent, @"\s+", " ").Trim())];
}
