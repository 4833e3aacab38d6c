namespace CostRecovery.Core.Tests;

public class AgendaTests
{
    private static readonly DoneStep July = Did(StepKind.RateNotice, "2001-07", "2001-06-21", 0.1m);
    private static readonly DoneStep August = Did(StepKind.RateNotice, "2001-08", "2001-07-22", 0.2m);
    private static readonly DoneStep September = Did(StepKind.RateNotice, "2001-09", "2001-08-22", 0.3m);
    private static readonly Progress Replaying = new([July, August, September], false, null, null, null);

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
        Assert.Equal(
            ["payment-run 2001-07 2001-10-04 the approval of R"],
            Open(
                late with
                {
                    Done = [.. late.Done, Did(StepKind.Billing, "2001-07", "2001-09-26")],
                    PendingRun = "R",
                },
                "2001-10-04"
            )
        );
    }

    [Fact]
    public void Live_steps_put_overdue_rates_first_and_a_rate_without_its_notice_is_kept()
    {
        var live = Replaying with { IsLive = true, Done = [July] };
        Assert.Equal(
            [
                "rate-notice 2001-08 2001-07-22",
                "rate-notice 2001-09 2001-08-22",
                "billing 2001-07 2001-09-21",
                "billing 2001-08 2001-10-24 demand for 2001-08",
                "payment-run 2001-07 2001-10-01",
            ],
            Open(live, "2001-10-24")
        );
        Assert.Equal(
            (PerMwh(0.1m), "fewer than 5 days' notice remained"),
            Agenda(live).KeptRate(Month("2001-08"), Day("2001-07-28"))
        );
        Assert.All(
            [
                Agenda(live).KeptRate(Month("2001-08"), Day("2001-07-27")),
                Agenda(live).KeptRate(Month("2001-07"), Day("2001-07-28")),
                Agenda(Replaying).KeptRate(Month("2001-08"), Day("2001-07-28")),
            ],
            kept => Assert.Null(kept)
        );

        var billed = Agenda(
            Replaying with
            {
                Done =
                [
                    July,
                    September,
                    August,
                    Did(StepKind.Billing, "2001-08", "2001-10-24", 0.7m),
                    Did(StepKind.Billing, "2001-10", "2001-12-24", 0.8m),
                ],
            }
        );
        Assert.Equal(
            (PerMwh(0.7m), "the month was billed before it had a forecast"),
            billed.KeptRate(Month("2001-08"), Day("2001-07-01"))
        );
        Assert.Equal(
            [PerMwh(0.1m), PerMwh(0.7m), PerMwh(0.3m)],
            ((string[])["2001-07", "2001-08", "2001-12"]).Select(month => billed.RateFor(Month(month))!.Value)
        );
        Assert.Null(Agenda(live).RateFor(Month("2001-09")));
    }

    [Theory]
    [InlineData("2001-11-20", false)]
    [InlineData("2001-11-21", true)]
    public void A_month_beyond_the_forecast_waits_for_a_rate_that_the_earlier_office_published(
        string cutover,
        bool waits
    ) =>
        Assert.Equal(
            waits,
            Agenda(
                    Replaying with
                    {
                        Done = [August],
                        Opening = new(Book.Emissions, Day(cutover), default, Month("2001-07"), default),
                    }
                )
                .RateFor(Month("2001-12"))
                is null
        );

    [Theory]
    [InlineData("2001-09-30", true)]
    [InlineData("2001-10-01", false)]
    public void What_the_earlier_office_did_is_not_done_again(string cutover, bool runIsOurs) =>
        Assert.Equal(
            [
                "rate-notice 2001-09 2001-08-22 the rate that the earlier office published for 2001-09, in opening-rates",
                .. runIsOurs ? ["payment-run 2001-07 2001-10-01"] : Array.Empty<string>(),
            ],
            Open(
                Replaying with
                {
                    Done = [August],
                    Opening = new(Book.Emissions, Day(cutover), default, Month("2001-07"), default),
                },
                "2001-10-02"
            )
        );

    [Theory]
    [InlineData(true, true, null, "billing 2001-09 2001-11-05,payment-run 2001-08 2001-11-05")]
    [InlineData(false, true, "R", "")]
    [InlineData(false, false, null, "")]
    public void Winding_up_does_each_step_as_soon_as_it_has_work(
        bool hasLeftovers,
        bool canPay,
        string? pending,
        string steps
    )
    {
        var progress = Replaying with
        {
            Done = [July, August, September, Did(StepKind.Billing, "2001-08", "2001-10-24", 0.2m)],
            PendingRun = pending,
        };
        var ending = new WindingUp(Month("2001-08"), Day("2001-11-01"), _ => hasLeftovers, _ => canPay);

        Assert.Equal(steps, string.Join(',', Open(progress, "2001-11-05", ending)));
        Assert.Empty(Open(progress, "2001-10-31", ending));
        Assert.Equal(
            (PerMwh(0.2m), PerMwh(0.2m)),
            (Agenda(progress, ending).RateFor(Month("2001-08")), Agenda(progress, ending).RateFor(Month("2001-09")))
        );
    }

    private static TrustAgenda Agenda(Progress progress, WindingUp? ending = null) =>
        new(
            Book.Emissions,
            Weekdays,
            new Forecast([Expect("2001-07", 1, 0, 1), Expect("2001-08", 1, 0, 1), Expect("2001-09", 1, 0, 0)]),
            progress,
            month => month == Month("2001-07"),
            ending
        );

    private static string[] Open(Progress progress, string day, WindingUp? ending = null) =>
        [
            .. Agenda(progress, ending)
                .OpenThrough(Day(day))
                .Select(step => $"{step.Kind.Code()} {step.Month.Iso()} {step.Date.Iso()} {step.WaitsFor}".TrimEnd()),
        ];
}
