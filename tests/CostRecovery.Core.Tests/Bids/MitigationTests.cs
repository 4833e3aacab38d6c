using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

/// <summary>
/// Each unit's segments are 10 MW wide. G and S have a reference level of 40.00, so they fail conduct above 120.00.
/// FREE has none.
/// </summary>
public class MitigationTests
{
    private const string Today = FirstOfOctober2002;

    [Theory]
    [InlineData(40, 120, 90)]
    [InlineData(20, 60, 60)]
    [InlineData(60, 160, 110)]
    [InlineData(0.01, 0.03, 0.03)]
    [InlineData(0, 100, 50)]
    [InlineData(-30, 70, 20)]
    public void A_threshold_is_the_lesser_of_three_times_a_positive_price_and_so_many_dollars_more(
        decimal price,
        decimal conduct,
        decimal impact
    )
    {
        Assert.Equal(Usd(conduct), Thresholds.Conduct(Usd(price)));
        Assert.Equal(Usd(impact), Thresholds.Impact(Usd(price)));
    }

    [Fact]
    public void The_incremental_curve_is_cut_at_the_ends_of_steps_and_segments()
    {
        var bidding = Hour()
            .Schedule("G", mw: 15, available: 42)
            .Bid("G", from: 25, to: 100, price: 50)
            .Bid("G", from: 0, to: 25, price: 30);

        Assert.Equal(
            [
                (FromMw: Many(15), ToMw: Many(20), Segment: 2, Price: Usd(30)),
                (FromMw: Many(20), ToMw: Many(25), Segment: 3, Price: Usd(30)),
                (FromMw: Many(25), ToMw: Many(30), Segment: 3, Price: Usd(50)),
                (FromMw: Many(30), ToMw: Many(40), Segment: 4, Price: Usd(50)),
                (FromMw: Many(40), ToMw: Many(42), Segment: 5, Price: Usd(50)),
            ],
            PiecesOf(bidding).Select(piece => (piece.FromMw, piece.ToMw, piece.Segment, piece.Price))
        );
    }

    [Fact]
    public void With_no_schedule_a_whole_range_is_ten_pieces()
    {
        var bidding = new Bidding(Today, Generator("G") with { Pmin = Many(50) }).Bid(
            "G",
            from: 50,
            to: 100,
            price: 30
        );
        Assert.Equal(
            [55, 60, 65, 70, 75, 80, 85, 90, 95, 100],
            PiecesOf(bidding).Select(piece => piece.ToMw.ToDecimal())
        );
    }

    [Theory]
    [InlineData(50)]
    [InlineData(40)]
    public void A_unit_with_nothing_available_above_its_schedule_offers_nothing(decimal available) =>
        Assert.Empty(PiecesOf(Hour().Schedule("G", mw: 50, available).Bid("G", from: 0, to: 100, price: 30)));

    [Fact]
    public void What_a_must_offer_unit_did_not_bid_is_added_at_its_cost_based_bid()
    {
        var bidding = new Bidding(Today, GasUnit("GAS"))
            .Schedule("GAS", mw: 70)
            .Bid("GAS", from: 80, to: 90, price: 70);

        Assert.Equal(
            [(Usd(56), WasBid: false), (Usd(70), WasBid: true), (Usd(56), WasBid: false)],
            PiecesOf(bidding).Select(piece => (piece.Price, piece.WasBid))
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(49)]
    [InlineData(50)]
    public void What_it_did_not_bid_below_pmin_is_not_added(decimal scheduled)
    {
        var bidding = new Bidding(Today, GasUnit("GAS") with { Pmin = Many(50) }).Schedule("GAS", scheduled);

        Assert.Equal(
            [50, 55, 60, 65, 70, 75, 80, 85, 90, 95],
            PiecesOf(bidding).Select(piece => piece.FromMw.ToDecimal())
        );
    }

    [Fact]
    public void With_no_cost_based_bid_it_is_added_at_its_reference_level()
    {
        var bidding = new Bidding(Today, GasUnit("GAS") with { EnergyLimited = true }).Schedule("GAS", mw: 90);
        Assert.Equal(Usd(40), Assert.Single(PiecesOf(bidding)).Price);
    }

    [Fact]
    public void With_neither_it_is_left_out() => Assert.Empty(PiecesOf(new Bidding(Today, GasUnit("FREE"))));

    [Fact]
    public void What_was_added_is_never_tested()
    {
        // 10 × 20 + 6 = 206, which is far above 120.
        var bidding = new Bidding(Today, GasUnit("GAS")) { GasPrices = [GasFrom("2001-01-01", 20)] };
        Assert.Equal(MitigationResult.NoConduct, Test(bidding.Require(10)).Result);
    }

    [Fact]
    public void A_piece_has_the_reference_level_of_its_own_period_and_segment()
    {
        var bidding = Hour().Bid("G", from: 20, to: 30, price: 50);
        var mitigation = new HourMitigation(bidding.Facts, bidding.Hour, (_, period, segment) =>
            period == LoadPeriod.Peak ? Usd(segment) : null
        );
        Assert.Equal(Usd(3), Assert.Single(mitigation.Areas[0].Pieces).Reference);
    }

    [Theory]
    [InlineData(10, 20)]
    [InlineData(10.000001, 30)]
    [InlineData(15, 30)]
    [InlineData(15.000001, 60)]
    [InlineData(999, 60)]
    public void Pieces_are_taken_cheapest_first_until_the_requirement_is_met_or_they_run_out(
        decimal required,
        decimal projected
    ) => Assert.Equal(Usd(projected), Zone(Test(ThreePieces().Require(required))).Projected);

    [Fact]
    public void The_supply_curve_gives_the_price_at_each_level_and_none_past_its_end()
    {
        var area = Test(ThreePieces()).Areas[0];
        Quantity[] levels = [Many(1), Many(10), Many(16), Many(25), Many(26)];
        Assert.Equal([Usd(20), Usd(20), Usd(60), Usd(60), null], area.PricesAt(levels, piece => piece.Price));
    }

    [Fact]
    public void Zones_that_are_not_congested_clear_together()
    {
        var mitigation = Test(ThreePieces().Require(18, "NORTH").Require(-6, "EAST"));

        Assert.Equal(["EAST", "NORTH", "SOUTH"], Assert.Single(mitigation.Areas).Zones);
        Assert.All(mitigation.Zones, zone => Assert.Equal(Usd(30), zone.Projected));
    }

    [Fact]
    public void A_congested_zone_clears_alone_and_has_no_price_without_a_requirement()
    {
        var mitigation = Test(ThreePieces().Congested("NORTH").Require(0, "NORTH").Require(1, "EAST"));

        Assert.Equal(
            [("EAST", Usd(30)), ("NORTH", null), ("SOUTH", Usd(30))],
            mitigation.Zones.Select(zone => (zone.Zone, zone.Projected))
        );
    }

    [Theory]
    [InlineData(91.87, MitigationResult.Screened)]
    [InlineData(91.88, MitigationResult.NoConduct)]
    [InlineData(120, MitigationResult.NoConduct)]
    [InlineData(120.01, MitigationResult.Mitigated)]
    [InlineData(250, MitigationResult.Mitigated)]
    public void A_lone_bid_meets_the_screen_and_then_the_conduct_test(decimal price, MitigationResult result) =>
        Assert.Equal(result, Test(Hour().Bid("G", from: 0, to: 10, price).Require(10)).Result);

    [Fact]
    public void A_bid_above_the_maximum_bid_level_does_not_pass_the_screen_by_itself()
    {
        var mitigation = Test(
            Hour().Bid("G", from: 0, to: 10, price: 50).Bid("G", from: 10, to: 20, price: 250.01m).Require(20)
        );

        Assert.Equal(MitigationResult.Screened, mitigation.Result);
        Assert.Equal(Usd(50), Zone(mitigation).Projected);
    }

    [Fact]
    public void Such_a_bid_counts_in_the_impact_test()
    {
        var mitigation = Test(
            Hour().Bid("FREE", from: 0, to: 10, price: 100).Bid("G", from: 0, to: 10, price: 400).Require(20)
        );
        var zone = Zone(mitigation);

        Assert.Equal(MitigationResult.Mitigated, zone.Result);
        Assert.Equal(
            (Projected: Usd(100), First: Usd(400), Second: Usd(100)),
            (zone.Projected, zone.First, zone.Second)
        );
    }

    [Fact]
    public void A_segment_with_no_reference_level_passes_conduct()
    {
        var zone = Zone(Test(Hour().Bid("FREE", from: 0, to: 10, price: 240).Require(10)));

        Assert.Equal(MitigationResult.NoConduct, zone.Result);
        Assert.Equal((null, null), (zone.First, zone.Second));
    }

    [Theory]
    [InlineData(150, MitigationResult.NoImpact, 0)]
    [InlineData(150.01, MitigationResult.Mitigated, 1)]
    public void The_first_price_must_be_above_the_second_s_threshold(decimal bid, MitigationResult result, int capped)
    {
        // With G at 40, FREE's 100 is the second price, and its threshold is 150.
        var mitigation = Test(
            Hour().Bid("FREE", from: 0, to: 10, price: 100).Bid("G", from: 0, to: 10, bid).Require(20)
        );
        var zone = Zone(mitigation);

        Assert.Equal((result, First: Usd(bid), Second: Usd(100)), (zone.Result, zone.First, zone.Second));
        Assert.Equal(capped, mitigation.Capped.Count());
    }

    [Fact]
    public void A_piece_that_was_not_taken_can_have_an_impact()
    {
        // At its reference, G's piece would be taken in place of FREE's.
        var zone = Zone(
            Test(Hour().Bid("FREE", from: 0, to: 10, price: 100).Bid("G", from: 0, to: 10, price: 200).Require(10))
        );
        Assert.Equal(
            (MitigationResult.Mitigated, First: Usd(100), Second: Usd(40)),
            (zone.Result, zone.First, zone.Second)
        );
    }

    [Fact]
    public void Once_one_zone_is_affected_every_failing_piece_is_capped_in_every_zone() =>
        Assert.Equal(
            [
                new CappedBid(
                    Day(Today),
                    Hour: 10,
                    Interval: null,
                    "G",
                    Segment: 2,
                    Many(10),
                    Many(20),
                    Bid: Usd(130),
                    Reference: Usd(40)
                )
                {
                    Serial = 1,
                },
                new CappedBid(
                    Day(Today),
                    Hour: 10,
                    Interval: null,
                    "S",
                    Segment: 1,
                    Many(0),
                    Many(10),
                    Bid: Usd(200),
                    Reference: Usd(40)
                )
                {
                    Serial = 2,
                },
            ],
            Test(AffectedInTheSouth()).Capped
        );

    [Fact]
    public void Mitigation_shows_the_tests_up_to_the_one_that_decided() =>
        Approved.Match([
            Test(ThreePieces().Require(10)).Explain(),
            Test(Hour().Bid("G", from: 0, to: 10, price: 100).Require(10)).Explain(),
            Test(Hour().Bid("FREE", from: 0, to: 10, price: 100).Bid("G", from: 0, to: 10, price: 150).Require(20))
                .Explain(),
            Test(AffectedInTheSouth()).Explain(),
        ]);

    [Fact]
    public void A_fixed_mitigation_keeps_its_stored_form_whatever_its_order()
    {
        var mitigation = Test(AffectedInTheSouth());
        var record = new FixedMitigation(Day(Today), Hour: 10, FixedOn: Day(Today), InputsVersion: 7)
        {
            Zones = [.. mitigation.Zones],
            Capped = [.. mitigation.Capped],
        };
        var reversed = record with { Zones = [.. record.Zones.Reverse()], Capped = [.. record.Capped.Reverse()] };

        Assert.Equal(record.ToEntry().SourceDigest, reversed.ToEntry().SourceDigest);
        Approved.Match([record]);
    }

    private static Bidding Hour() => new(Today, Generator("G"), Generator("FREE"), Generator("S", zone: "SOUTH"));

    /// <summary>10 MW at 20.00, 5 MW in the south at 30.00, and 10 MW at 60.00.</summary>
    private static Bidding ThreePieces() =>
        Hour()
            .Bid("FREE", from: 0, to: 10, price: 60)
            .Bid("G", from: 0, to: 10, price: 20)
            .Bid("S", from: 20, to: 25, price: 30);

    /// <summary>The north has no requirement, and so no price.</summary>
    private static Bidding AffectedInTheSouth() =>
        Hour()
            .Congested("SOUTH")
            .Require(10, "SOUTH")
            .Bid("S", from: 0, to: 10, price: 200)
            .Bid("G", from: 0, to: 10, price: 50)
            .Bid("G", from: 10, to: 20, price: 130);

    private static HourMitigation Test(Bidding bidding) =>
        new(bidding.Facts, bidding.Hour, reference: (unit, _, _) => unit == "FREE" ? null : Usd(40));

    private static IReadOnlyList<Piece> PiecesOf(Bidding bidding) => Assert.Single(Test(bidding).Areas).Pieces;

    private static ZoneMitigation Zone(HourMitigation mitigation) =>
        mitigation.Zones.Single(zone => zone.Zone == "NORTH");
}
