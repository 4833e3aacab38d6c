namespace CostRecovery.Core.Tests;

public class ReferenceDataValidationTests
{
    private static readonly LocalDate Date = Day("2001-07-10");

    [Fact]
    public void Pmin_is_at_most_pmax()
    {
        Assert.Null(ParticipantValidation.Check(SampleUnit.MustOffer with { Pmin = Many(100) }));
        Assert.Equal(
            new Fault("Pmin", "100.001 is above pmax, 100"),
            ParticipantValidation.Check(SampleUnit.MustOffer with { Pmin = Many(100.001m) })
        );
    }

    [Fact]
    public void A_unit_keeps_its_last_row()
    {
        var unit = SampleUnit.MustOffer with { Id = "U" };

        Assert.Null(ParticipantValidation.CheckWithdrawn(unit, rowsLeft: 1));
        Assert.Equal(
            new Fault("Id", "U would have no row left: enter the right one first"),
            ParticipantValidation.CheckWithdrawn(unit, rowsLeft: 0)
        );
    }

    [Fact]
    public void A_day_of_proxy_figures_has_at_least_one()
    {
        Assert.Null(ParticipantValidation.Check(new GasPrice(Date, Price: Many(5), NoxPrice: null)));
        Assert.Null(ParticipantValidation.Check(new GasPrice(Date, Price: null, NoxPrice: Many(7))));
        Assert.Equal(
            new Fault("Price", "is blank: leave out a day that has no price", IsBlank: true),
            ParticipantValidation.Check(new GasPrice(Date, Price: null, NoxPrice: null))
        );
    }

    [Fact]
    public void Demand_given_both_ways_is_faulted_at_its_hour() =>
        Assert.Equal(
            new Fault(
                "Hour",
                "A would have both a daily total and hours for 2001-07-10, counting what is stored: "
                    + "a day keeps the form in which it first came"
            ),
            ParticipantValidation.DemandGivenBothWays(new Demand("A", Date, Hour: 1, DemandKind.Metered, Many(10)))
        );

    [Fact]
    public void There_are_at_most_a_hundred_holidays()
    {
        Assert.Null(HolidayValidation.CheckCount(100));
        Assert.Equal(
            new Fault("Name", "the table would list more than 100 holidays"),
            HolidayValidation.CheckCount(101)
        );
    }

    [Fact]
    public void An_order_keeps_its_parameter_in_range()
    {
        var expected = new Fault("Value", "recovery_months must be from 1 to 120, with no decimals");

        Assert.Null(CheckOrder("recovery_months", 1));
        Assert.Null(CheckOrder("recovery_months", 120));
        Assert.Equal(expected, CheckOrder("recovery_months", 0));
        Assert.Equal(expected, CheckOrder("recovery_months", 121));
        Assert.Equal(expected, CheckOrder("recovery_months", 1.5m));
    }

    [Fact]
    public void An_ordered_price_is_in_whole_cents()
    {
        Assert.Null(CheckOrder("breakpoint", 150.01m));
        Assert.Equal(
            new Fault("Value", "breakpoint must be from 0 to 100000, with at most 2 decimals"),
            CheckOrder("breakpoint", 150.001m)
        );
    }

    private static Fault? CheckOrder(string parameter, decimal value) =>
        TariffValidation.Check(new TariffOrder(Date, parameter, Many(value)));
}
