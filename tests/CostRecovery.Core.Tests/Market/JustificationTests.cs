using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Market;

public class JustificationTests
{
    private const string Never = "may never be part of a justification (2.5.23.3.5)";
    private const string SinceJune = "may not be part of a justification from 2001-06-21 on (2.5.23.3.5)";

    [Fact]
    public void Any_one_component_will_do_even_at_zero()
    {
        var empty = For(FirstOfJune2001);
        Justification[] withOne =
        [
            empty with
            {
                Fuel = Money.Zero,
            },
            empty with
            {
                Operations = Money.Zero,
            },
            empty with
            {
                PurchasedPower = Money.Zero,
            },
            empty with
            {
                Transmission = Money.Zero,
            },
            empty with
            {
                Emissions = Money.Zero,
            },
            empty with
            {
                Startup = Money.Zero,
            },
            empty with
            {
                CreditRisk = Money.Zero,
            },
            empty with
            {
                ScarcityRent = Money.Zero,
            },
            empty with
            {
                OpportunityCost = Money.Zero,
            },
        ];

        Assert.False(empty.HasComponents);
        Assert.All(withOne, filing => Assert.True(filing.HasComponents));
    }

    [Fact]
    public void Scarcity_rents_and_opportunity_costs_are_always_barred() =>
        Assert.Equal(
            [("ScarcityRent", Never), ("OpportunityCost", Never)],
            Listing(Usd(0.01m), LastOfMay2001).Barred()
        );

    [Theory]
    [InlineData(FirstOfJune2001)]
    [InlineData(FirstOfOctober2002)]
    public void Emissions_start_up_and_credit_risk_costs_are_barred_from_June_2001(string date) =>
        Assert.Equal(
            [
                ("Emissions", SinceJune),
                ("Startup", SinceJune),
                ("CreditRisk", SinceJune),
                ("ScarcityRent", Never),
                ("OpportunityCost", Never),
            ],
            Listing(Usd(0.01m), date).Barred()
        );

    [Fact]
    public void A_component_of_zero_is_not_barred() => Assert.Empty(Listing(Money.Zero, FirstOfJune2001).Barred());

    [Theory]
    [InlineData(LastOfMay2001, Fuel.Gas, true, false)]
    [InlineData(FirstOfJune2001, Fuel.Gas, true, true)]
    [InlineData(FirstOfOctober2002, Fuel.Gas, true, true)]
    [InlineData(FirstOfJune2001, Fuel.Gas, false, false)]
    [InlineData(FirstOfJune2001, Fuel.Hydro, true, false)]
    public void From_June_2001_a_must_offer_gas_unit_shows_its_portfolio(
        string date,
        Fuel fuel,
        bool mustOffer,
        bool needed
    )
    {
        var unit = Generator("U") with { Fuel = fuel, MustOffer = mustOffer };
        Assert.Equal(needed, For(date).NeedsGasPortfolio(unit));
    }

    private static Justification For(string date) => Filing("U", date, filed: date);

    private static Justification Listing(Money each, string date) =>
        For(date) with
        {
            Fuel = each,
            Operations = each,
            PurchasedPower = each,
            Transmission = each,
            Emissions = each,
            Startup = each,
            CreditRisk = each,
            ScarcityRent = each,
            OpportunityCost = each,
        };
}
