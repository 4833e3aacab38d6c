namespace CostRecovery.Core.Tests;

public class TariffTests
{
    [Theory]
    [InlineData("2001-05-28", Edition.Base)]
    [InlineData("2001-05-29", Edition.May2001)]
    [InlineData("2001-06-20", Edition.May2001)]
    [InlineData("2001-06-21", Edition.June2001)]
    [InlineData("2002-10-29", Edition.June2001)]
    [InlineData("2002-10-30", Edition.October2002)]
    public void A_day_is_settled_under_the_edition_in_force_on_it(string day, Edition edition) =>
        Assert.Equal(edition, Editions.On(Day(day)));

    [Theory]
    [InlineData("2001-04", false)]
    [InlineData("2001-05", true)]
    [InlineData("2002-10", true)]
    [InlineData("2002-11", false)]
    public void A_month_touches_the_2001_editions_by_either_end(string month, bool touches) =>
        Assert.Equal(touches, Month(month).TouchesThe2001Editions());

    [Fact]
    public void An_edition_is_called_by_its_first_day()
    {
        Assert.Equal("the base edition", Edition.Base.InWords());
        Assert.Equal("the edition of 2001-06-21", Edition.June2001.InWords());
    }

    [Theory]
    [InlineData("claim_wait_months", "2001-01-01", 6)]
    [InlineData("recovery_months", "2001-01-01", 12)]
    [InlineData("breakpoint", "2001-01-01", 150)]
    [InlineData("om_adder", "2001-06-20", 2)]
    [InlineData("om_adder", "2001-06-21", 6)]
    [InlineData("non_emergency_limit", "2001-06-21", 91.87)]
    [InlineData("max_bid_level", "2002-10-30", 250)]
    [InlineData("mitigation_screen", "2002-10-30", 91.87)]
    [InlineData("surcharge_percent", "2001-06-20", 0)]
    [InlineData("surcharge_percent", "2001-06-21", 10)]
    [InlineData("bid_deadline_minutes", "2001-05-28", 30)]
    [InlineData("bid_deadline_minutes", "2001-05-29", 45)]
    [InlineData("bid_deadline_minutes", "2002-10-29", 45)]
    [InlineData("bid_deadline_minutes", "2002-10-30", 60)]
    public void Each_edition_gives_its_figures(string name, string day, decimal value) =>
        Assert.Equal(Many(value), new Tariff([]).ValueOn(Named(name), Day(day)));

    [Theory]
    [InlineData("2001-06-20", false)]
    [InlineData("2001-06-21", true)]
    [InlineData("2002-12-31", true)]
    [InlineData("2003-01-01", false)]
    public void Trust_charges_run_from_the_edition_until_an_order_ends_them(string day, bool levied) =>
        Assert.Equal(levied, new Tariff([Order("2003-01-01", "trust_charges", 0)]).LeviesTrustChargesOn(Day(day)));

    [Fact]
    public void The_trusts_begin_on_the_first_day_with_charges()
    {
        var putOff = Order("2001-06-21", "trust_charges", 0);

        Assert.Equal(Day("2001-06-21"), new Tariff([]).TrustsBegin);
        Assert.Equal(Day("2001-08-01"), new Tariff([Order("2001-08-01", "trust_charges", 1), putOff]).TrustsBegin);
        Assert.Null(new Tariff([putOff]).TrustsBegin);
    }

    [Fact]
    public void An_order_stands_until_the_next_order_whatever_a_later_edition_says()
    {
        var tariff = new Tariff([Order("2001-09-01", "om_adder", 4), Order("2001-06-01", "om_adder", 3.5m)]);

        Assert.Equal(
            [
                (From: Day("2001-05-29"), Value: Many(2), ByOrder: false),
                (From: Day("2001-06-01"), Value: Many(3.5m), ByOrder: true),
                (From: Day("2001-09-01"), Value: Many(4), ByOrder: true),
            ],
            tariff.History(Parameter.OmAdder)
        );
        Assert.Equal(Usd(3.50m), tariff.PriceOn(Parameter.OmAdder, Day("2001-08-31")));
    }

    [Theory]
    [InlineData("recovery_months", 0, false)]
    [InlineData("recovery_months", 1, true)]
    [InlineData("recovery_months", 1.5, false)]
    [InlineData("recovery_months", 120, true)]
    [InlineData("recovery_months", 121, false)]
    [InlineData("breakpoint", 150.25, true)]
    [InlineData("breakpoint", 150.255, false)]
    [InlineData("surcharge_percent", 2.123456, true)]
    public void An_order_keeps_to_the_parameters_range_and_decimals(string name, decimal value, bool isAllowed) =>
        Assert.Equal(isAllowed, Named(name).Allows(Many(value)));

    [Fact]
    public void Each_parameter_has_its_unit_section_and_range() =>
        Approved.Match(
            Parameter.All.Select(each => $"{each.Name} | {each.Unit} | {each.Section} | {each.Least} to {each.Most}")
        );

    private static Parameter Named(string name) => Parameter.All.Single(parameter => parameter.Name == name);

    private static TariffOrder Order(string day, string parameter, decimal value) =>
        new(Day(day), parameter, Many(value));
}
