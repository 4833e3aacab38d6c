namespace CostRecovery.Core.Tests;

public class AgendaTests
{
    private static readonly DoneStep July = Did(StepKind.RateNotice, "2001-07", "2001-06-21", 0.1m);
    private static readonly DoneStep August = Did(StepKind.RateNotice, "2001-08", "2001-07-22", 0.2m);
    private static readonly DoneStep September = Did(StepKind.RateNotice, "2001-09", "2001-08-22", 0.3m);
    private static readonly Progress Replaying = new(
        [July, August, September],
        IsLive: false,
        WorkedThrough: null,
        PendingRun: null,
        Opening: null
    );
    private static readonly Progress LiveWithJulysRate = Replaying with { IsLive = true, Done = [July] };

    [Fact]
    public void A_replay_takes_each_step_on_its_calendar_date()
    {
        Assert.Equal(
            ["rate-notice 2001-07 2001-06-21", "rate-notice 2001-08 2001-07-22"],
            Open(Replaying with { Done = [] }, "2001-07-22")
        );
        Assert.Equal(
            [
                "rate-notice 2001-07 2001-06-21",
                "rate-notice 2001-08 2001-07-22",
                "rate-notice 2001-09 2001-08-22 a forecast of demand above zero for 2001-09",
                "billing 2001-07 2001-09-21 the rate for 2001-07",
            ],
            Open(Replaying with { Done = [] }, "2001-09-21")
        );
        Assert.Equal(
            [
                "billing 2001-07 2001-09-21",
                "payment-run 2001-07 2001-10-01",
                "billing 2001-08 2001-10-24 demand for 2001-08",
            ],
            Open(Replaying, "2001-10-24")
        );
    }

    [Fact]
    public void A_month_that_waited_is_billed_on_the_next_invoice_date_and_its_run_counts_from_then()
    {
        var late = Replaying with { WorkedThrough = Day("2001-09-21") };
        Assert.Equal(["billing 2001-07 2001-09-21 the next invoice date, 2001-10-24"], Open(late, "2001-09-30"));
        Assert.Equal(
            [
                "payment-run 2001-07 2001-10-01",
                "billing 2001-07 2001-10-24",
                "billing 2001-08 2001-10-24 demand for 2001-08",
            ],
            Open(late, "2001-10-24")
        );
        Assert.Equal(["billing 2001-07 2001-09-21"], Open(late with { IsLive = true }, "2001-09-30"));

        var billed = Did(StepKind.Billing, "2001-07", "2001-09-26");
        var behindAnotherRun = late with { Done = [.. late.Done, billed], PendingRun = "R" };
        Assert.Equal(["payment-run 2001-07 2001-10-04 the approval of R"], Open(behindAnotherRun, "2001-10-04"));
    }

    [Fact]
    public void Live_steps_put_overdue_rates_first() =>
        Assert.Equal(
            [
                "rate-notice 2001-08 2001-07-22",
                "rate-notice 2001-09 2001-08-22",
                "billing 2001-07 2001-09-21",
                "billing 2001-08 2001-10-24 demand for 2001-08",
                "payment-run 2001-07 2001-10-01",
            ],
            Open(LiveWithJulysRate, "2001-10-24")
        );

    [Fact]
    public void A_live_rate_is_kept_once_fewer_than_five_days_remain()
    {
        var agenda = Agenda(LiveWithJulysRate);

        Assert.Null(agenda.KeptRate(Month("2001-08"), Day("2001-07-27")));
        Assert.Equal(
            (PerMwh(0.1m), "fewer than 5 days' notice remained"),
            agenda.KeptRate(Month("2001-08"), Day("2001-07-28"))
        );
    }

    [Fact]
    public void A_first_rate_and_a_replayed_one_may_be_published_late()
    {
        Assert.Null(Agenda(LiveWithJulysRate).KeptRate(Month("2001-07"), Day("2001-07-28")));
        Assert.Null(Agenda(Replaying).KeptRate(Month("2001-08"), Day("2001-07-28")));
    }

    [Fact]
    public void A_months_rate_is_the_one_billed_or_else_published_or_beyond_the_forecast_the_last_published()
    {
        var augustBilled = Did(StepKind.Billing, "2001-08", "2001-10-24", 0.7m);
        var octoberBilled = Did(StepKind.Billing, "2001-10", "2001-12-24", 0.8m);
        var agenda = Agenda(Replaying with { Done = [July, September, August, augustBilled, octoberBilled] });

        Assert.Equal(PerMwh(0.1m), agenda.RateFor(Month("2001-07")));
        Assert.Equal(PerMwh(0.7m), agenda.RateFor(Month("2001-08")));
        Assert.Equal(PerMwh(0.3m), agenda.RateFor(Month("2001-12")));
        Assert.Equal(
            (PerMwh(0.7m), "the month was billed before it had a forecast"),
            agenda.KeptRate(Month("2001-08"), Day("2001-07-01"))
        );
    }

    [Fact]
    public void A_forecast_month_has_no_rate_before_its_notice() =>
        Assert.Null(Agenda(LiveWithJulysRate).RateFor(Month("2001-09")));

    [Fact]
    public void A_month_beyond_the_forecast_waits_for_a_rate_that_the_earlier_office_published()
    {
        // December's notice falls due on 21 November.
        Assert.Equal(August.Rate, Agenda(CutOverOn("2001-11-20")).RateFor(Month("2001-12")));
        Assert.Null(Agenda(CutOverOn("2001-11-21")).RateFor(Month("2001-12")));
    }

    [Fact]
    public void What_the_earlier_office_did_is_not_done_again()
    {
        const string Notice =
            "rate-notice 2001-09 2001-08-22 the rate that the earlier office published for 2001-09, in opening-rates";

        Assert.Equal([Notice, "payment-run 2001-07 2001-10-01"], Open(CutOverOn("2001-09-30"), "2001-10-02"));
        Assert.Equal([Notice], Open(CutOverOn("2001-10-01"), "2001-10-02"));
    }

    [Theory]
    [InlineData(true, true, null, new[] { "billing 2001-09 2001-11-05", "payment-run 2001-08 2001-11-05" })]
    [InlineData(false, true, "R", new string[0])]
    [InlineData(false, false, null, new string[0])]
    public void Winding_up_does_each_step_as_soon_as_it_has_work(
        bool hasLeftovers,
        bool canPay,
        string? pending,
        string[] steps
    )
    {
        var augustBilled = Did(StepKind.Billing, "2001-08", "2001-10-24", 0.2m);
        var progress = Replaying with { Done = [July, August, September, augustBilled], PendingRun = pending };
        var ending = new WindingUp(Month("2001-08"), Since: Day("2001-11-01"), _ => hasLeftovers, _ => canPay);

        Assert.Equal(steps, Open(progress, "2001-11-05", ending));
        Assert.Empty(Open(progress, "2001-10-31", ending));
        Assert.Equal(PerMwh(0.2m), Agenda(progress, ending).RateFor(Month("2001-08")));
        Assert.Equal(PerMwh(0.2m), Agenda(progress, ending).RateFor(Month("2001-09")));
    }

    /// <summary>The earlier office billed July, and August's rate is on file.</summary>
    private static Progress CutOverOn(string day)
    {
        var opening = new Opening(Book.Emissions, Day(day), Cash: Money.Zero, Month("2001-07"), Recovery: Money.Zero);
        return Replaying with { Done = [August], Opening = opening };
    }

    private static TrustAgenda Agenda(Progress progress, WindingUp? ending = null)
    {
        var forecast = new Forecast([
            Expect("2001-07", cost: 1, interest: 0, mwh: 1),
            Expect("2001-08", cost: 1, interest: 0, mwh: 1),
            Expect("2001-09", cost: 1, interest: 0, mwh: 0),
        ]);
        return new(Book.Emissions, Weekdays, forecast, progress, hasDemand: month => month == Month("2001-07"), ending);
    }

    /// <summary>Each step as its kind, its month, the day it falls due, and what it waits for.</summary>
    private static string[] Open(Progress progress, string day, WindingUp? ending = null) =>
        [
            .. Agenda(progress, ending)
                .OpenThrough(Day(day))
                .Select(step => $"{step.Kind.Code()} {step.Month.Iso()} {step.Date.Iso()} {step.WaitsFor}".TrimEnd()),
        ];
}
