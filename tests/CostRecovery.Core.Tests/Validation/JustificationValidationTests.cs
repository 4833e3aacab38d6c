namespace CostRecovery.Core.Tests;

public class JustificationValidationTests
{
    private static readonly LocalDate TradeDate = Day("2001-07-10");

    private static readonly Justification WithFuel = new(
        "J-1",
        "U1",
        TradeDate,
        Hour: null,
        Filed: TradeDate,
        Accepted: null,
        Fuel: Usd(80),
        Operations: null,
        PurchasedPower: null,
        Transmission: null,
        Emissions: null,
        Startup: null,
        CreditRisk: null,
        ScarcityRent: null,
        OpportunityCost: null,
        Explanation: "Spot gas"
    );

    private static readonly Justification DatesOnly = WithFuel with { Fuel = null, Explanation = null };

    [Fact]
    public void It_is_filed_no_earlier_than_its_trade_date()
    {
        var early = WithFuel with { Filed = Day("2001-07-09") };

        Assert.Empty(JustificationValidation.CheckFromStaff(WithFuel));
        Assert.Empty(JustificationValidation.CheckFromGenerator(WithFuel));
        Assert.Equal(
            [new Fault("Filed", "2001-07-09 is before the trade date")],
            JustificationValidation.CheckFromStaff(early)
        );
        Assert.Equal([new Fault("Date", "is still to come")], JustificationValidation.CheckFromGenerator(early));
    }

    [Fact]
    public void Staff_accept_it_no_earlier_than_it_is_filed()
    {
        var sameDay = WithFuel with { Accepted = TradeDate };
        var dayBefore = WithFuel with { Accepted = Day("2001-07-09") };
        var tooEarly = new Fault("Accepted", "2001-07-09 is before it was filed, on 2001-07-10");
        var staffOnly = new Fault("Accepted", "is filled in by ISO staff only: leave it blank");

        Assert.Empty(JustificationValidation.CheckFromStaff(sameDay));
        Assert.Equal([tooEarly], JustificationValidation.CheckFromStaff(dayBefore));
        Assert.Equal([staffOnly], JustificationValidation.CheckFromGenerator(sameDay));
        Assert.Equal([staffOnly, tooEarly], JustificationValidation.CheckFromGenerator(dayBefore));
    }

    [Fact]
    public void Only_staff_may_leave_out_the_components()
    {
        Assert.Empty(JustificationValidation.CheckFromStaff(DatesOnly));
        Assert.Equal(
            [new Fault("Fuel", "or another component is needed: a justification breaks the bid's cost down")],
            JustificationValidation.CheckFromGenerator(DatesOnly)
        );
    }

    [Fact]
    public void A_barred_component_is_refused_from_anyone()
    {
        var withRent = WithFuel with { ScarcityRent = Usd(0.01m) };
        Fault[] expected = [new("ScarcityRent", "may never be part of a justification (2.5.23.3.5)")];

        Assert.Equal(expected, JustificationValidation.CheckFromStaff(withRent));
        Assert.Equal(expected, JustificationValidation.CheckFromGenerator(withRent));
    }

    [Fact]
    public void A_must_offer_gas_unit_needs_the_portfolio_of_its_trade_month()
    {
        var units = new Units([SampleUnit.MustOffer, SampleUnit.MustOffer with { Id = "HYDRO", Fuel = Fuel.Hydro }]);
        var deal = new GasTransaction("G", "Acme", Day("2001-07-01"), Mmbtu: Many(1), Price: Many(4));
        var july = new GasPortfolios([deal]);
        var june = new GasPortfolios([deal with { Date = Day("2001-06-30") }]);
        var rivals = new GasPortfolios([deal with { Sc = "RIVAL" }]);

        Assert.Null(JustificationValidation.CheckPortfolio(WithFuel, units, july));
        Assert.NotNull(JustificationValidation.CheckPortfolio(WithFuel, units, rivals));
        Assert.Null(JustificationValidation.CheckPortfolio(DatesOnly, units, june));
        Assert.Null(JustificationValidation.CheckPortfolio(WithFuel with { Resource = "HYDRO" }, units, june));
        Assert.Null(JustificationValidation.CheckPortfolio(WithFuel with { Resource = "UNKNOWN" }, units, june));
        Assert.Equal(
            new Fault(
                "Resource",
                "is a Must-Offer Generator's, so Acme's gas portfolio for 2001-07 must be filed first (2.5.23.3.5)"
            ),
            JustificationValidation.CheckPortfolio(WithFuel, units, june)
        );
    }

    [Fact]
    public void A_later_row_without_components_keeps_the_stored_ones()
    {
        var later = DatesOnly with
        {
            Resource = "U2",
            Date = Day("2001-07-11"),
            Hour = 14,
            Filed = Day("2001-07-12"),
            Accepted = Day("2001-07-13"),
        };
        var restated = later with { Operations = Usd(6) };

        Assert.Equal(
            later with
            {
                Fuel = Usd(80),
                Explanation = "Spot gas",
            },
            JustificationValidation.Merge(WithFuel, later)
        );
        Assert.Equal(restated, JustificationValidation.Merge(WithFuel, restated));
    }
}
