namespace CostRecovery.Core.Tests;

public class BidValidationTests
{
    private static readonly BidStep Step = new(
        Day("2002-10-10"),
        Hour: 14,
        "U1",
        FromMw: Many(20),
        ToMw: Many(20.001m),
        new BidPrice(Usd(50)),
        Submitted: null,
        RampRate: Many(5),
        Lapses: false,
        HourAhead: false
    );

    [Fact]
    public void A_step_ends_above_its_beginning()
    {
        Assert.Null(BidValidation.Check(Step));
        Assert.Equal(
            new Fault("ToMw", "must be above the MW at which its step begins (2.5.22.4.2)"),
            BidValidation.Check(Step with { ToMw = Many(20) })
        );
    }

    [Fact]
    public void A_generator_gives_its_ramp_rate_and_does_not_accept_its_own_bid()
    {
        Assert.Empty(BidValidation.CheckFromGenerator(Step));
        Assert.Equal(
            [
                new Fault("RampRate", "is blank, and a bid must give it (2.5.22.4.2)", IsBlank: true),
                new Fault("HourAhead", "is filled in by ISO staff only: leave it blank"),
            ],
            BidValidation.CheckFromGenerator(Step with { RampRate = null, HourAhead = true })
        );
    }

    [Theory]
    [InlineData(20, 100, false)]
    [InlineData(20, null, false)]
    [InlineData(0, 0, false)]
    [InlineData(20, 101, true)]
    [InlineData(19, null, true)]
    [InlineData(0, 1, true)]
    public void A_must_offer_unit_leaves_available_only_what_lies_from_pmin_to_pmax(
        int mw,
        int? available,
        bool isOutside
    )
    {
        var availableMw = available is { } given ? Many(given) : (Quantity?)null;
        var schedule = new Schedule(Day("2002-10-10"), Hour: 14, "U1", Many(mw), availableMw, SelfProvidedMw: null);

        Assert.Equal(isOutside, BidValidation.IsOutsideOperatingLimits(schedule, SampleUnit.MustOffer));
        Assert.False(BidValidation.IsOutsideOperatingLimits(schedule, SampleUnit.MustOffer with { MustOffer = false }));
    }
}
