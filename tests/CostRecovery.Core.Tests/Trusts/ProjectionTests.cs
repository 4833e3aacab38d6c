namespace CostRecovery.Core.Tests;

public class ProjectionTests
{
    // July is billed, and its run is still to come. 100 is due on its invoice, 7 is overdue, and 330 is owed on claims.
    private static readonly TrustState State = new(
        Trust.Emissions,
        Day("2001-09-28"),
        new Forecast(
            Month("2001-07").Onwards().Take(8).Select(month => Expect(month.Iso(), cost: 110, interest: 10, mwh: 1000))
        ),
        new Actuals(
            BilledMwh: ByMonth(Many, ("2001-07", 1000)),
            BilledTotal: Usd(100),
            VerifiedCost: ByMonth(Usd, ("2001-07", 160), ("2001-08", 170)),
            Interest: ByMonth(Usd, ("2001-07", 10), ("2001-10", 3)),
            Rates: ByMonth(PerMwh, ("2001-07", 0.1m), ("2001-08", 0.11m), ("2001-09", 0.12m))
        ),
        Done: [Did(StepKind.Billing, "2001-07", "2001-09-21", 0.1m)],
        Funds: Usd(20),
        Unpaid:
        [
            new("1", "A", Month("2001-08"), Usd(100)),
            new("2", "A", Month("2001-08"), Usd(60)),
            new("3", "A", Month("2001-09"), Usd(150)),
            new("4", "A", Month("2001-09"), Usd(20)),
        ],
        Open: [Due("2001-09-28", 100), Due("2001-09-27", 7)],
        PendingRunMonth: null
    );

    [Fact]
    public void The_next_two_years_are_played_through_the_real_rules()
    {
        var outlook = Play(State, Scenario.Unchanged);

        // The first run has the 20 in hand, the 100 due and September's interest. The second has August's 110, and the
        // third September's 120 and November's interest.
        Assert.Equal(
            [
                new("2001-10-01", Paid: 130.00m, StillOwed: 200.00m),
                new("2001-11-01", Paid: 110.00m, StillOwed: 90.00m),
                new RunFigures("2001-11-29", Paid: 120.00m, StillOwed: 80.00m),
            ],
            outlook.Runs.Take(3).Select(RunFigures.Of)
        );
        Approved.Match([.. Projection.Assumptions, .. Lines(outlook)]);
    }

    [Fact]
    public void Todays_claims_are_paid_off_in_the_order_of_their_months()
    {
        var outlook = Play(State, Scenario.Unchanged);

        Assert.Equal(Usd(160 + 170), outlook.Backlog);
        Assert.Equal(outlook.Runs[2], outlook.BacklogClears);
        Assert.Equal(
            new QueuePlace(
                ClaimsAhead: 0,
                OwedAhead: Usd(0),
                ClaimsInItsMonth: 2,
                OwedInItsMonth: Usd(160),
                PaidOffIn: outlook.Runs[1]
            ),
            outlook.PlaceOf(Month("2001-08"))
        );
        Assert.Equal(
            new QueuePlace(
                ClaimsAhead: 2,
                OwedAhead: Usd(160),
                ClaimsInItsMonth: 2,
                OwedInItsMonth: Usd(170),
                PaidOffIn: outlook.Runs[2]
            ),
            outlook.PlaceOf(Month("2001-09"))
        );
    }

    [Fact]
    public void Without_unpaid_claims_there_is_no_backlog_to_clear() =>
        Assert.Null(Play(State with { Unpaid = [] }, Scenario.Unchanged).BacklogClears);

    [Fact]
    public void A_scenario_a_pending_run_and_a_cutover_each_change_the_outlook()
    {
        // A tenth of the 100 that is due is never paid.
        var changed = Play(
            State,
            new Scenario(Month("2001-11"), CostChange: Many(50), DemandChange: Many(-20), Unpaid: Many(10))
        );
        Assert.Equal(new RunFigures("2001-10-01", Paid: 120.00m, StillOwed: 210.00m), RunFigures.Of(changed.Runs[0]));

        var julyRun = Did(StepKind.PaymentRun, "2001-07", "2001-10-01");
        var paidOut = State with { Done = [.. State.Done, julyRun], Day = Day("2001-10-15"), Open = [] };
        var pending = paidOut with { PendingRunMonth = Month("2001-07") };
        Assert.Equal(new RunFigures("2001-11-01", Paid: 130.00m, StillOwed: 200.00m), RunFigures.Of(FirstRun(paidOut)));
        Assert.Equal(new RunFigures("2001-10-15", Paid: 20.00m, StillOwed: 310.00m), RunFigures.Of(FirstRun(pending)));

        var opening = new Opening(Book.Emissions, State.Day, Cash: Money.Zero, Month("2001-07"), Recovery: Money.Zero);
        var sinceCutover = State.Actuals with { BilledMwh = ByMonth(Many), Opening = opening };
        Assert.Equal(Month("2001-08"), FirstRun(State with { Done = [], Actuals = sinceCutover }).TradeMonth);

        var noDemand = Scenario.Unchanged with { From = Month("2001-12"), DemandChange = Many(-100) };
        var atMonthsEnd = Play(State with { Day = Day("2001-09-30") }, noDemand);
        var onClaimDay = Play(State with { Day = Day("2001-11-15") }, Scenario.Unchanged);
        var onNoticeDay = Play(State with { Day = Day("2001-09-21") }, Scenario.Unchanged);
        Approved.Match([
            .. Lines(changed),
            .. Lines(atMonthsEnd).Take(6),
            .. Lines(onClaimDay).Where(line => line.Contains("2001-1", StringComparison.Ordinal)),
            .. Lines(onNoticeDay).Where(line => line.Contains("2003-09", StringComparison.Ordinal)),
        ]);
    }

    private static OpenInvoice Due(string day, decimal open) =>
        new(new Invoice("N", Book.Emissions, "A", Month("2001-07"), Day(day), Day(day), default, Usd(open)), Usd(open));

    private static IEnumerable<string> Lines(Projection outlook)
    {
        var notices = outlook.Notices.Select(notice =>
            $"{notice.Published.Iso()} rate for {notice.Month.Iso()} {notice.Rate}"
        );
        var runs = outlook.Runs.Select(run =>
            $"{run.Date.Iso()} {run.Paid} {run.StillOwed} run for {run.TradeMonth.Iso()}"
        );
        return notices.Concat(runs);
    }

    private static Projection Play(TrustState state, Scenario scenario) =>
        new(state, scenario, Weekdays, new Tariff([]));

    private static ProjectedRun FirstRun(TrustState state) => Play(state, Scenario.Unchanged).Runs[0];

    private sealed record RunFigures(string Date, decimal Paid, decimal StillOwed)
    {
        public static RunFigures Of(ProjectedRun run) =>
            new(run.Date.Iso(), run.Paid.ToDecimal(), run.StillOwed.ToDecimal());
    }
}
