namespace CostRecovery.Tests.BackOffice;

public class OvergenerationTests
{
    private const string Date = "2001-08-15";

    private static readonly string[] AllDecrements =
    [
        "step: decrement, party: DAM, mw: 20.00",
        "step: decrement, party: GAS, mw: 40.00",
        "step: decrement, party: TIE, mw: 10.00",
    ];

    public static TheoryData<decimal, string[]> StepsByRequirement =>
        new()
        {
            { 0, [] },
            { -30, ["step: decrement, party: DAM, mw: 20.00", "step: decrement, party: GAS, mw: 10.00"] },
            { -70, AllDecrements },
            {
                -80,
                [.. AllDecrements, "step: notice, party: (blank), mw: 10.00", "step: sale, party: North, mw: 10.00"]
            },
            // 95.01 - 70 - 15 leaves 10.01, which C and D share 3 to 1.
            {
                -95.01m,
                [
                    .. AllDecrements,
                    "step: notice, party: (blank), mw: 25.01",
                    "step: sale, party: North, mw: 15.00",
                    "step: reduction, party: C, mw: 7.51",
                    "step: reduction, party: D, mw: 2.50",
                ]
            },
        };

    [Theory]
    [MemberData(nameof(StepsByRequirement))]
    public void Each_step_works_on_what_the_one_before_left(decimal requirement, string[] steps)
    {
        using var office = TestMarket.Open(Date);
        office.Import(
            Input.Requirement(Date, hour: 4, mw: requirement),
            Input.Schedule(Date, hour: 4, "GAS", mw: 40),
            Input.Schedule(Date, hour: 4, "DAM", mw: 20),
            Input.Schedule(Date, hour: 4, "TIE", mw: 10),
            Input.Bid(Date, hour: 4, "GAS", fromMw: 0, toMw: 100, price: 5),
            Input.Bid(Date, hour: 4, "DAM", fromMw: 0, toMw: 100, price: 5),
            Input.Bid(Date, hour: 4, "TIE", fromMw: 0, toMw: 100, price: -9),
            Input.AdjacentSale("S-1", Date, hour: 4, area: "North", mw: 15)
        );
        office.Report("overgeneration").ShouldBe(steps);
    }
}
