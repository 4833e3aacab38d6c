namespace CostRecovery.Core.Tests;

public class RateExceptionTests
{
    [Theory]
    [InlineData(4000, 5000, null)]
    [InlineData(4000, 5001, "0.05001 $/MWh, against 0.04000 before it: up 25.03%.")]
    [InlineData(4000, 3000, null)]
    [InlineData(4000, 2999, "0.02999 $/MWh, against 0.04000 before it: down 25.03%.")]
    [InlineData(4000, 0, "0.00000 $/MWh, against 0.04000 before it: down 100%.")]
    [InlineData(0, 0, null)]
    [InlineData(0, 1, "0.00001 $/MWh, against 0.00000 before it: up from nothing.")]
    public void A_rate_may_move_by_a_quarter(int before, int now, string? figures)
    {
        var notice = new OpeningRate(Book.Startup, Month("2001-12"), new Rate(now), Day("2001-11-21")).Notice();

        var jump = RateExceptions.Jump(notice, new Rate(before), new ExceptionThresholds());

        var detail = $"The rate for 2001-12 comes to {figures}";
        var expected = new ExceptionItem(
            Book.Startup,
            ExceptionStep.RateNotice,
            notice.Month,
            ExceptionCode.RateJump,
            "",
            "",
            detail
        );
        Assert.Equal(figures is null ? null : expected, jump);
    }

    [Fact]
    public void The_deadline_is_the_last_day_that_leaves_five_days_of_notice()
    {
        var deadline = RateExceptions.Deadline(Month("2001-12"));

        Assert.Equal(Day("2001-11-26"), deadline);
        Assert.False(PaymentsCalendar.IsTooLateForNotice(Month("2001-12"), deadline));
        Assert.True(PaymentsCalendar.IsTooLateForNotice(Month("2001-12"), deadline.PlusDays(1)));
    }

    [Fact]
    public void Each_effect_moves_the_rate_by_its_amount_over_the_recovery_demand()
    {
        // The base rate is 0.1, and twelve months of 1,000 MWh are 12,000. July billed 400 MWh for 160.00, so
        // (a) = 0.1 × 600 = 60, (b) = 350 - 110 = 240, (c) = 10 - 46 = -36, and (d) = 160 - 0.1 × 400 = 120.
        var actuals = new Actuals(
            ByMonth(Many, ("2001-07", 400)),
            BilledTotal: Usd(160),
            VerifiedCost: ByMonth(Usd, ("2001-07", 350)),
            Interest: ByMonth(Usd, ("2001-07", 46)),
            Rates: ByMonth(PerMwh)
        );
        var before = new OpeningRate(Book.Emissions, Month("2001-07"), PerMwh(0.09m), Day("2001-06-21")).Notice();
        var now = August(actuals);

        Assert.Equal(
            [
                "Base rate: 0.01000",
                "(a) Demand effect: 0.00500",
                "(b) Cost effect: 0.02000",
                "(c) Interest effect: -0.00300",
                "(d) Already recovered: -0.01000",
            ],
            RateMovement.Between(before, now).Select(move => $"{move.Term}: {move.Change}")
        );
        Assert.Equal(PerMwh(0.112m), now.Rate);
    }

    [Fact]
    public void What_the_floor_at_zero_cuts_off_has_its_own_line()
    {
        // (c) = 10 and (d) = 2,510 - 100, so the rate would be 0.1 - 2,400 / 12,000 = -0.1.
        var actuals = new Actuals(
            ByMonth(Many, ("2001-07", 1000)),
            Usd(2510),
            ByMonth(Usd),
            ByMonth(Usd),
            ByMonth(PerMwh)
        );
        var plain = new OpeningRate(Book.Emissions, Month("2001-07"), PerMwh(0.1m), Day("2001-06-21")).Notice();

        var falling = RateMovement.Between(plain, August(actuals))[^1];
        var rising = RateMovement.Between(August(actuals), plain)[^1];

        Assert.Equal(new RateMove("Rounding, and the floor at zero", Before: default, Now: PerMwh(0.1m)), falling);
        Assert.Equal(PerMwh(-0.1m), rising.Change);
    }

    private static RateNotice August(Actuals actuals)
    {
        var forecast = new Forecast([Expect("2001-07", 110, 10, 1000), Expect("2001-08", 110, 10, 1000)]);
        return RateCalculation.Publish(
            Trust.Emissions,
            Month("2001-08"),
            Day("2001-07-22"),
            forecast,
            actuals,
            new Tariff([])
        );
    }
}
