using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

/// <summary>Unless a test says otherwise, it asks for the peak level of segment 5, which is 40 to 50 MW.</summary>
public class ReferenceLevelTests
{
    private const string Today = FirstOfOctober2002;
    private const string Yesterday = "2002-10-29";

    private readonly List<AcceptedBid> history = [];
    private readonly List<Justification> justifications = [];
    private readonly List<AgreedReference> agreed = [];
    private readonly List<HeatRatePoint> heatRates = [];
    private readonly List<GasPrice> gasPrices = [];
    private Resource unit = Generator("U");

    [Theory]
    [InlineData(LastOfJune2001, "")]
    [InlineData(FirstOfOctober2002, "U")]
    public void From_October_2002_every_resource_but_a_system_resource_has_levels(string date, string units)
    {
        var facts = new Bidding(date, unit, Import("IMPORT")).Facts;
        Assert.Equal(units, string.Join(", ", ReferenceLevels.UnitsOn(facts, Day(date)).Select(each => each.Id)));
    }

    [Fact]
    public void With_nothing_on_file_each_of_the_twenty_has_none()
    {
        var levels = Levels().Select(each => each.Level).ToList();

        Assert.Equal(20, levels.DistinctBy(level => (level.Period, level.Segment)).Count());
        Assert.All(levels, level => Assert.Equal((null, LevelMethod.None), (level.Level, level.Method)));
    }

    [Theory]
    [InlineData(new[] { 30 }, 30)]
    [InlineData(new[] { 90, 10, 20 }, 20)] // The mean is 40.
    [InlineData(new[] { 50, 1, 40 }, 30.33)] // The median is 40.
    [InlineData(new[] { 21, 99, 10, 30 }, 25.50)] // The mean is 40, and the median (21 + 30) / 2.
    public void Accepted_bids_give_the_lower_of_their_mean_and_their_median(int[] prices, decimal level)
    {
        history.AddRange(prices.Select(price => Accepted(Yesterday, price)));
        AssertLevel(level, LevelMethod.Accepted);
    }

    [Theory]
    [InlineData("2002-07-31", LevelMethod.None)]
    [InlineData("2002-08-01", LevelMethod.Accepted)]
    [InlineData(Yesterday, LevelMethod.Accepted)]
    [InlineData(Today, LevelMethod.None)]
    public void They_are_those_of_the_90_days_before(string date, LevelMethod method)
    {
        history.Add(Accepted(date, price: 30));
        Assert.Equal(method, Find().Level.Method);
    }

    [Fact]
    public void Each_counts_in_its_own_segment_and_period()
    {
        history.AddRange(
            Accepted(Yesterday, price: 30),
            Accepted(Yesterday, price: 20, hour: 6),
            Accepted(Yesterday, price: 40, mw: 51)
        );

        Assert.Equal(Usd(30), Find(LoadPeriod.Peak, segment: 5).Level.Level);
        Assert.Equal(Usd(20), Find(LoadPeriod.OffPeak, segment: 5).Level.Level);
        Assert.Equal(Usd(40), Find(LoadPeriod.Peak, segment: 6).Level.Level);
    }

    [Fact]
    public void Rows_with_the_same_hour_segment_and_price_count_once()
    {
        history.AddRange(Accepted(Yesterday, price: 10, mw: 45), Accepted(Yesterday, price: 10, mw: 50));
        history.AddRange(Accepted(Yesterday, price: 40), Accepted(Yesterday, price: 40, hour: 11));

        // (10 + 40 + 40) / 3
        AssertLevel(30, LevelMethod.Accepted);
    }

    [Theory]
    [InlineData(250, LevelMethod.Accepted)]
    [InlineData(250.01, LevelMethod.None)]
    public void A_bid_above_the_maximum_bid_level_does_not_count(decimal price, LevelMethod method)
    {
        history.Add(Accepted(Yesterday, price));
        Assert.Equal(method, Find().Level.Method);
    }

    [Theory]
    [InlineData(null, Yesterday, LevelMethod.Accepted)]
    [InlineData(10, Yesterday, LevelMethod.Accepted)]
    [InlineData(11, Yesterday, LevelMethod.None)]
    [InlineData(10, Today, LevelMethod.None)]
    [InlineData(10, null, LevelMethod.None)]
    public void Unless_a_justification_for_it_was_accepted_before_the_day(
        int? hour,
        string? acceptedOn,
        LevelMethod method
    )
    {
        history.Add(Accepted("2002-10-01", price: 300));
        var filing = Filing("U", "2002-10-01", filed: "2002-10-02");
        justifications.Add(filing with { Hour = hour, Accepted = acceptedOn is null ? null : Day(acceptedOn) });

        Assert.Equal(method, Find().Level.Method);
    }

    [Fact]
    public void A_gas_unit_s_bids_are_scaled_unrounded_by_the_day_s_gas_price_over_their_own()
    {
        ThreeGasPrices();

        // 10 × 4 / 3 = 13.333… and 20.50 × 4 / 6 = 13.666…, whose mean is 13.50.
        history.AddRange(Accepted("2002-10-01", price: 10), Accepted(Yesterday, price: 20.50m));
        AssertLevel(13.50m, LevelMethod.Accepted);
    }

    [Fact]
    public void The_median_is_that_of_the_scaled_bids()
    {
        ThreeGasPrices();

        // 30 × 4 / 3 = 40, 150 × 4 / 3 = 200 and 45 × 4 / 6 = 30.
        history.AddRange(
            Accepted("2002-10-01", price: 30),
            Accepted("2002-10-02", price: 150),
            Accepted(Yesterday, price: 45)
        );
        AssertLevel(40, LevelMethod.Accepted);
    }

    [Fact]
    public void The_maximum_bid_level_applies_before_scaling()
    {
        ThreeGasPrices();

        // 240 × 4 / 3
        history.Add(Accepted("2002-10-01", price: 240));
        AssertLevel(320, LevelMethod.Accepted);
    }

    [Fact]
    public void Another_unit_s_bids_are_not_scaled()
    {
        ThreeGasPrices();
        unit = unit with { Fuel = Fuel.Hydro };
        history.Add(Accepted("2002-10-01", price: 30));
        AssertLevel(30, LevelMethod.Accepted);
    }

    [Theory]
    [InlineData("2002-09-03")]
    [InlineData("2002-09-30")]
    public void Scaling_waits_for_a_gas_price_other_than_zero(string date)
    {
        ThreeGasPrices();
        gasPrices.Add(GasFrom("2002-09-30", 0));
        history.Add(Accepted(date, price: 30));
        AssertWaitsFor($"a gas price, other than zero, on or before {date}", () => Find());
    }

    [Theory]
    [InlineData(5, 30)] // 8 × 3 + 6
    [InlineData(6, 42)] // 12 × 3 + 6
    public void The_cost_based_bid_is_at_the_segment_s_upper_end_and_the_month_s_first_gas_price(
        int segment,
        decimal level
    )
    {
        WithHeatRates();
        var found = Find(LoadPeriod.Peak, segment).Level;
        Assert.Equal((Usd(level), LevelMethod.Default), (found.Level, found.Method));
    }

    [Fact]
    public void Segments_are_counted_from_pmin()
    {
        WithHeatRates();
        unit = unit with { Pmin = Many(40), Pmax = Many(90) };

        Assert.Equal(Usd(30), Find(LoadPeriod.Peak, segment: 2).Level.Level);
        Assert.Equal(Usd(42), Find(LoadPeriod.Peak, segment: 3).Level.Level);
    }

    [Fact]
    public void A_unit_s_own_operating_cost_replaces_the_six_dollars()
    {
        WithHeatRates();
        unit = unit with { OmCost = Many(2.505m) };

        // 8 × 3 + 2.505
        AssertLevel(26.51m, LevelMethod.Default);
    }

    [Fact]
    public void Only_a_gas_unit_with_heat_rates_that_is_not_energy_limited_has_one()
    {
        WithHeatRates();
        bool HasOne(Resource other) => ReferenceLevels.CostBased(Facts(), other, Day(Today), segment: 5) is not null;

        Assert.True(HasOne(unit with { MustOffer = false }));
        Assert.False(HasOne(unit with { EnergyLimited = true }));
        Assert.False(HasOne(unit with { Fuel = Fuel.Hydro }));
        Assert.False(HasOne(GasUnit("UNFILED")));
    }

    [Fact]
    public void Accepted_bids_come_before_the_cost_based_bid_and_that_before_an_agreed_level()
    {
        WithHeatRates();
        agreed.Add(Agreed(99));
        Assert.Equal(LevelMethod.Default, Find().Level.Method);

        history.Add(Accepted(Yesterday, price: 60));
        Assert.Equal(LevelMethod.Accepted, Find().Level.Method);
    }

    [Fact]
    public void The_latest_agreed_level_in_force_holds()
    {
        agreed.AddRange(
            Agreed(70, from: Today),
            Agreed(80, from: "2002-10-31"),
            Agreed(50),
            Agreed(60, from: Yesterday)
        );
        AssertLevel(70, LevelMethod.Agreed);
    }

    [Fact]
    public void An_agreed_level_is_for_its_own_segment_and_period()
    {
        agreed.Add(Agreed(50));
        Assert.Equal(Find().Level, Assert.Single(Levels(), each => each.Level.Method == LevelMethod.Agreed).Level);
    }

    [Fact]
    public void A_reference_level_shows_its_method_and_only_the_bids_that_its_reader_may_see()
    {
        var workings = new List<Workings> { Find().Explain(_ => true) };
        agreed.Add(Agreed(50));
        workings.Add(Find().Explain(_ => true));

        history.AddRange(Accepted(Yesterday, price: 20, mw: 5), Accepted("2002-10-01", price: 10, mw: 5));
        workings.Add(Find(LoadPeriod.Peak, segment: 1).Explain(_ => true));

        WithHeatRates();
        workings.Add(Find(LoadPeriod.Peak, segment: 1).Explain(date => date < Day(Yesterday)));
        workings.Add(Find().Explain(_ => true));

        unit = unit with { OmCost = Many(2.505m) };
        workings.Add(Find().Explain(_ => true));
        Approved.Match(workings);
    }

    [Fact]
    public void Fixed_levels_keep_their_stored_form_whatever_their_order()
    {
        agreed.Add(Agreed(50));
        var levels = Levels().Select(each => each.Level).Append(Find().Level with { Resource = "A" }).ToList();
        var fixedLevels = new FixedLevels(Day(Today), FixedOn: Day(Yesterday), InputsVersion: 7) { Levels = levels };
        var reversed = fixedLevels with { Levels = [.. fixedLevels.Levels.Reverse()] };

        Assert.Equal(fixedLevels.ToEntry().SourceDigest, reversed.ToEntry().SourceDigest);
        Approved.Match([fixedLevels]);
    }

    private static AcceptedBid Accepted(string date, decimal price, int hour = 10, decimal mw = 50) =>
        new("U", Day(date), hour, Many(mw), Usd(price));

    private static AgreedReference Agreed(decimal price, string? from = null) =>
        new("U", LoadPeriod.Peak, Segment: 5, from is null ? null : Day(from), Usd(price));

    /// <summary>
    /// Makes it a gas unit. Gas costs 3.00 from the first of the month, 6.00 yesterday and 4.00 today.
    /// </summary>
    private void ThreeGasPrices()
    {
        unit = GasUnit("U");
        gasPrices.AddRange(GasFrom("2002-10-01", 3), GasFrom(Yesterday, 6), GasFrom(Today, 4));
    }

    /// <summary>Fuel is 260, 500 and 1,100 million Btu an hour: 8,000 Btu/kWh up to 50 MW, and 12,000 above.</summary>
    private void WithHeatRates()
    {
        ThreeGasPrices();
        heatRates.Add(HeatRate("U", mw: 20, btuPerKwh: 13_000));
        heatRates.Add(HeatRate("U", mw: 50, btuPerKwh: 10_000));
        heatRates.Add(HeatRate("U", mw: 100, btuPerKwh: 11_000));
    }

    private MarketFacts Facts() => new(new Tariff([]), [unit], heatRates, gasPrices, emergencies: []);

    private IEnumerable<(ReferenceLevel Level, Func<Predicate<LocalDate>, Workings> Explain)> Levels() =>
        new ReferenceLevels(Facts(), Day(Today), _ => history, justifications, agreed).Of(unit);

    private (ReferenceLevel Level, Func<Predicate<LocalDate>, Workings> Explain) Find(
        LoadPeriod period = LoadPeriod.Peak,
        int segment = 5
    ) => Levels().Single(each => each.Level.Period == period && each.Level.Segment == segment);

    private void AssertLevel(decimal dollars, LevelMethod method)
    {
        var found = Find().Level;
        Assert.Equal((Usd(dollars), method), (found.Level, found.Method));
    }
}
