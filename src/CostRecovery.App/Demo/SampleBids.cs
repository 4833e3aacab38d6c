using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Demo;

/// <summary>
/// An hour of overgeneration in the demo's past, and a mitigated hour on the first day of the edition that has
/// mitigation.
/// </summary>
internal static class SampleBids
{
    private const string Surplus = "2002-05-19,4";
    private const string Tight = "2002-10-30,17";

    public static IReadOnlyList<InputFile> Files { get; } =
    [
        SampleTrades.Csv(
            "requirements",
            "date,hour,zone,mw",
            [
                $"{Surplus},NP15,-520",
                $"{Surplus},SP15,-380",
                $"{Tight},NP15,1600",
                $"{Tight},SP15,1600",
                $"{Tight},ZP26,400",
            ]
        ),
        SampleTrades.Csv(
            "schedules",
            "date,hour,resource,mw",
            [$"{Surplus},GAS01,150", $"{Surplus},GAS02,400", $"{Surplus},DAM1,120"]
        ),
        SampleTrades.Csv("adjacent-sales", "id,date,hour,area,mw,price", [$"SALE-000001,{Surplus},Northwest,150,-5"]),
        SampleTrades.Csv(
            "bids",
            "date,hour,resource,from_mw,to_mw,price",
            [
                $"{Surplus},GAS01,0,100,12",
                $"{Surplus},GAS01,100,175,24",
                $"{Surplus},GAS02,125,750,18",
                $"{Surplus},DAM1,0,400,-3",
                $"{Tight},GAS01,0,175,52",
                $"{Tight},GAS02,125,300,61",
                $"{Tight},GAS02,300,550,195",
                $"{Tight},GAS02,550,750,310",
                $"{Tight},GAS03,0,250,66",
                $"{Tight},GAS03,250,750,228",
                $"{Tight},GAS08,250,750,88",
                $"{Tight},DAM1,0,400,75",
                $"{Tight},TIE1,0,200,0",
            ]
        ),
    ];
}
