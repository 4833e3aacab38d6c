namespace CostRecovery.Core.Tests;

public class ProjectionTests
{
    // July is billed, and its run is still to come. 100 is due on its invoice, 7 is overdue, and 330 is owed on claims.
    private static readonly TrustState State = new(
        Trust.Emissions,
        Day("2001-09-28"),
        new Forecast(Month("2001-07").Onwards().Take(8).Select(month => Expect(month.Iso(), 110, 10, 1000))),
        new Actuals(
            ByMonth(Many, ("2001-07", 1000)),
            Usd(100),
            ByMonth(Usd, ("2001-07", 160), ("2001-08", 170)),
            ByMonth(Usd, ("2001-07", 10), ("2001-10", 3)),
            ByMonth(PerMwh, ("2001-07", 0.1m), ("2001-08", 0.11m), ("2001-09", 0.12m))
        ),
        [Did(StepKind.Billing, "2001-07", "2001-09-21", 0.1m)],
        Usd(20),
        [
            new("1", "A", Month("2001-08"), Usd(100)),
            new("2", "A", Month("2001-08"), Usd(60)),
            new("3", "A", Month("2001-09"), Usd(150)),
            new("4", "A", Month("2001-09"), Usd(20)),
        ],
        [Due("2001-09-28", 100), Due("2001-09-27", 7)],
        null
    );

    [Fact]
    public void The_next_two_years_are_played_through_the_real_rules()
    {
        var outlook = Play(State, Scenario.Unchanged);

        // The first run has the 20 in hand, the 100 due and September's interest. The second has August's 110, and the third September's 120 and November's interest.
        Assert.Equal(
            ["2001-10-01 130.00 200.00", "2001-11-01 110.00 90.00", "2001-11-29 120.00 80.00"],
            outlook.Runs.Take(3).Select(Short)
        );
        Assert.Equal((Usd(330), outlook.Runs[2]), (outlook.Backlog, outlook.BacklogClears));
        Assert.Equal(new QueuePlace(2, Usd(160), 2, Usd(170), outlook.Runs[2]), outlook.PlaceOf(Month("2001-09")));
        Assert.Equal(new QueuePlace(0, default, 2, Usd(160), outlook.Runs[1]), outlook.PlaceOf(Month("2001-08")));
        Assert.Null(Play(State with { Unpaid = [] }, Scenario.Unchanged).BacklogClears);
        Approved.Match([.. Projection.Assumptions, .. Lines(outlook)]);
    }

    [Fact]
    public void A_scenario_a_pending_run_and_a_cutover_each_change_the_outlook()
    {
        var paidOut = State with
        {
            Done = [.. State.Done, Did(StepKind.PaymentRun, "2001-07", "2001-10-01")],
            Day = Day("2001-10-15"),
            Open = [],
        };
        var cutOver = State with
        {
            Done = [],
            Actuals = State.Actuals with
            {
                BilledMwh = ByMonth(Many),
                Opening = new(Book.Emissions, State.Day, default, Month("2001-07"), default),
            },
        };
        var changed = Play(State, new Scenario(Month("2001-11"), Many(50), Many(-20), Many(10)));

        Assert.Equal("2001-10-01 120.00 210.00", Short(changed.Runs[0]));
        Assert.Equal(
            ["2001-11-01 130.00 200.00", "2001-10-15 20.00 310.00"],
            new[] { paidOut, paidOut with { PendingRunMonth = Month("2001-07") } }.Select(state =>
                Short(Play(state, Scenario.Unchanged).Runs[0])
            )
        );
        Assert.Equal(Month("2001-08"), Play(cutOver, Scenario.Unchanged).Runs[0].TradeMonth);
        Approved.Match([
            .. Lines(changed),
            .. Lines(
                    Play(
                        State with
                        {
                            Day = Day("2001-09-30"),
                        },
                        new Scenario(Month("2001-12"), default, Many(-100), default)
                    )
                )
                .Take(6),
            .. Lines(Play(State with { Day = Day("2001-11-15") }, Scenario.Unchanged))
                .Where(line => line.Contains("2001-1", StringComparison.Ordinal)),
            .. Lines(Play(State with { Day = Day("2001-09-21") }, Scenario.Unchanged))
                .Where(line => line.Contains("2003-09", StringComparison.Ordinal)),
        ]);
    }

    private static OpenInvoice Due(string day, decimal open) =>
        new(new Invoice("N", Book.Emissions, "A", Month("2001-07"), Day(day), Day(day), default, Usd(open)), Usd(open));

    private static string Short(ProjectedRun run) => $"{run.Date.Iso()} {run.Paid} {run.StillOwed}";

    private static IEnumerable<string> Lines(Projection outlook) =>
        outlook
            .Notices.Select(notice => $"{notice.Published.Iso()} rate for {notice.Month.Iso()} {notice.Rate}")
            .Concat(outlook.Runs.Select(run => $"{Short(run)} run for {run.TradeMonth.Iso()}"));

    private static Projection Play(TrustState state, Scenario scenario) =>
        new(state, scenario, Weekdays, new Tariff([]));
}
