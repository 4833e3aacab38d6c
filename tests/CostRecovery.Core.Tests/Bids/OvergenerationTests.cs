using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

public class OvergenerationTests
{
    private const string Today = FirstOfJune2001;

    private readonly List<AdjacentSale> sales = [];
    private readonly List<Demand> demand = [];
    private readonly List<Instruction> instructions = [];

    [Theory]
    [InlineData(20, 10)]
    [InlineData(30, 0)]
    [InlineData(40, 0)]
    public void The_surplus_is_what_the_requirements_of_all_zones_add_up_to_below_zero(
        decimal south,
        decimal surplus
    ) => Assert.Equal(Many(surplus), Relieve(Surplus(30).Require(south, "SOUTH")).SurplusMw);

    [Fact]
    public void With_no_surplus_nothing_is_done_and_no_gas_price_is_needed()
    {
        var bidding = new Bidding(Today, GasUnit("GAS")) { GasPrices = [] };
        Sell("1", mw: 10);
        Meter("X", mwh: 10);

        Assert.Empty(Relieve(bidding.Schedule("GAS", mw: 50).Bid("GAS", from: 0, to: 50, TakesProxy)).Steps);
    }

    [Theory]
    [InlineData(LastOfBase)]
    [InlineData(FirstOfMay2001)]
    [InlineData(FirstOfJune2001)]
    [InlineData(FirstOfOctober2002)]
    public void In_every_edition_the_highest_decrement_goes_first_and_the_last_may_be_below_zero(string date)
    {
        var bidding = Surplus(45, date)
            .Schedule("G", mw: 30)
            .Bid("G", from: 0, to: 20, price: -5)
            .Bid("G", from: 20, to: 30, price: 25)
            .Schedule("IMPORT", mw: 20)
            .Bid("IMPORT", from: 0, to: 20, price: 0);
        var relieved = Relieve(bidding);

        // 45 - 10 - 20 leaves 15.
        Assert.Equal(
            [("G", Many(10), Usd(25)), ("IMPORT", Many(20), Usd(0)), ("G", Many(15), Usd(-5))],
            Priced(relieved)
        );
        Assert.Equal(Quantity.Zero, relieved.Left);
    }

    [Fact]
    public void Only_what_is_below_the_schedule_is_decremental()
    {
        var bidding = Surplus(99)
            .Schedule("G", mw: 30)
            .Bid("G", from: 10, to: 40, price: 20)
            .Bid("G", from: 40, to: 60, price: 50);
        Assert.Equal([("G", Many(20))], Parts(Relieve(bidding), OvergenerationStep.Decrement));
    }

    [Fact]
    public void A_unit_with_no_schedule_has_nothing_to_decrement() =>
        Assert.Empty(Parts(Relieve(Surplus(10).Bid("G", from: 0, to: 50, price: 20)), OvergenerationStep.Decrement));

    [Fact]
    public void A_tie_goes_to_the_lower_resource_and_then_to_its_upper_step()
    {
        var bidding = Surplus(99)
            .Schedule("IMPORT", mw: 5)
            .Bid("IMPORT", from: 0, to: 5, price: 20)
            .Schedule("G", mw: 30)
            .Bid("G", from: 0, to: 20, price: 20)
            .Bid("G", from: 20, to: 30, price: 20);
        Assert.Equal(
            [("G", Many(10)), ("G", Many(20)), ("IMPORT", Many(5))],
            Parts(Relieve(bidding), OvergenerationStep.Decrement)
        );
    }

    [Fact]
    public void A_bid_to_take_the_clearing_price_goes_first_and_one_that_elects_its_proxy_at_that()
    {
        var bidding = Surplus(30)
            .Schedule("G", mw: 10)
            .Bid("G", from: 0, to: 10, price: 57)
            .Schedule("GAS", mw: 10)
            .Bid("GAS", from: 0, to: 10, TakesProxy)
            .Schedule("IMPORT", mw: 10)
            .Bid("IMPORT", from: 0, to: 10, TakesClearing);
        Assert.Equal(
            [("IMPORT", Many(10), null), ("G", Many(10), Usd(57)), ("GAS", Many(10), Usd(56))],
            Priced(Relieve(bidding))
        );
    }

    [Fact]
    public void What_the_decrements_leave_is_notified()
    {
        var relieved = Relieve(SurplusAfterDecrements(70));

        Assert.Equal([("", Many(70))], Parts(relieved, OvergenerationStep.Notice));
        Assert.Equal(Many(70), relieved.Left);
    }

    [Fact]
    public void Sales_are_made_in_the_order_of_their_ids_and_cut_to_what_is_left()
    {
        Sell("3", mw: 5);
        Sell("2", mw: 50);
        Sell("1", mw: 40);
        Assert.Equal(
            [("AREA-1", Many(40)), ("AREA-2", Many(30))],
            Parts(Relieve(SurplusAfterDecrements(70)), OvergenerationStep.Sale)
        );
    }

    [Fact]
    public void A_sale_is_at_the_ISO_s_price_or_else_at_the_last_decrement_s()
    {
        Sell("1", mw: 10, price: Usd(-3));
        Sell("2", mw: 10);
        var sold = Relieve(SurplusAfterDecrements(70)).Steps.Where(step => step.Step == OvergenerationStep.Sale);

        Assert.Equal([Usd(-3), Usd(15)], sold.Select(step => step.Price));
    }

    [Fact]
    public void With_no_decrement_a_sale_has_no_estimate()
    {
        Sell("1", mw: 10);
        Assert.Null(Relieve(Surplus(10)).Steps.Single(step => step.Step == OvergenerationStep.Sale).Price);
    }

    [Fact]
    public void The_rest_is_split_by_metered_demand_in_hundredths_of_a_MW()
    {
        Meter("Y", mwh: 2);
        Meter("X", mwh: 1);
        Meter("NONE", mwh: 0);
        Meter("X", mwh: 99, hour: 11);
        demand.Add(new Demand("X", Day(Today), Hour: 10, DemandKind.ExportInState, Many(99)));
        var relieved = Relieve(Surplus(10));

        Assert.Equal([("X", Many(3.33m)), ("Y", Many(6.67m))], Parts(relieved, OvergenerationStep.Reduction));
        Assert.Equal(Quantity.Zero, relieved.Left);
    }

    [Fact]
    public void A_daily_total_counts_evenly_over_the_day()
    {
        Meter("X", mwh: 3 * 24, hour: null);
        Meter("Y", mwh: 1);
        Assert.Equal([("X", Many(7.5m)), ("Y", Many(2.5m))], Parts(Relieve(Surplus(10)), OvergenerationStep.Reduction));
    }

    [Theory]
    [InlineData(30, 5)]
    [InlineData(20, 0)]
    public void Instructions_are_recorded_as_given_against_what_remains(decimal surplus, decimal left)
    {
        Instruct("2", "IMPORT", mw: 15);
        Instruct("1", "G", mw: 10);
        Instruct("3", "GAS", mw: 0);
        var relieved = Relieve(Surplus(surplus));

        Assert.Equal([("G", Many(10)), ("IMPORT", Many(15))], Parts(relieved, OvergenerationStep.Instruction));
        Assert.Equal(Many(left), relieved.Left);
    }

    [Fact]
    public void Each_step_of_overgeneration_shows_its_numbers_and_its_section()
    {
        Sell("1", mw: 10, price: Usd(-3));
        Sell("2", mw: 10);
        Meter("X", mwh: 1);
        Meter("Y", mwh: 100, hour: null);
        Instruct("1", "G", mw: 10);
        Relief[] steps = [.. Relieve(SurplusAfterDecrements(70)).Steps, Relieve(SurplusAfterDecrements(-5)).Steps[1]];

        Approved.Match(
            steps.Select(step =>
                $"{step.Step.Code()} | {step.Unit?.Id} | {step.Numbers} | {Overgeneration.SectionOf(step.Step)}"
            )
        );
    }

    private static Bidding Surplus(decimal mw, string date = Today) =>
        new Bidding(date, Generator("G"), GasUnit("GAS"), Import("IMPORT")).Require(-mw);

    /// <summary>G gives up 10 MW at 25.00, and then 20 MW at 15.00.</summary>
    private static Bidding SurplusAfterDecrements(decimal mw) =>
        Surplus(mw + 30)
            .Schedule("G", mw: 30)
            .Bid("G", from: 0, to: 20, price: 15)
            .Bid("G", from: 20, to: 30, price: 25);

    private static IEnumerable<(string Party, Quantity Mw)> Parts(Overgeneration relieved, OvergenerationStep step) =>
        relieved.Steps.Where(each => each.Step == step).Select(each => (each.Party, each.Mw));

    private static IEnumerable<(string Party, Quantity Mw, Money? Price)> Priced(Overgeneration relieved) =>
        relieved.Steps.Select(each => (each.Party, each.Mw, each.Price));

    private void Sell(string id, decimal mw, Money? price = null) =>
        sales.Add(new AdjacentSale(id, Day(Today), Hour: 10, $"AREA-{id}", Many(mw), price));

    private void Meter(string sc, decimal mwh, int? hour = 10) =>
        demand.Add(new Demand(sc, Day(Today), hour, DemandKind.Metered, Many(mwh)));

    private void Instruct(string id, string unit, decimal mw) =>
        instructions.Add(new Instruction(id, Day(Today), Hour: 10, unit, Many(mw)));

    private Overgeneration Relieve(Bidding bidding) => new(bidding.Facts, bidding.Hour, sales, demand, instructions);
}
