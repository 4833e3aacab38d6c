using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

public class DispatchReviewTests
{
    private static readonly LocalDate Today = Day(FirstOfOctober2002);
    private static readonly Dispatch Row = new(
        Today,
        Hour: 10,
        Interval: 2,
        "G",
        Step: 1,
        Mwh: Many(1),
        BidPrice: Usd(200),
        Mw: Many(50),
        Local: false,
        BidKind.Offered,
        Cancelled: false
    );
    private static readonly Dispatch LocalRow = Row with { Local = true };
    private static readonly CappedBid CappedPiece = new(
        Today,
        Hour: 10,
        Interval: null,
        "G",
        Segment: 5,
        FromMw: Many(40),
        ToMw: Many(50),
        Bid: Usd(200),
        Reference: Usd(40)
    );
    private static readonly CappedBid CappedRow = CappedPiece with { Interval = 2, FromMw = Many(50) };

    [Theory]
    [InlineData(120, 30, false)]
    [InlineData(120.01, 30, true)]
    [InlineData(150, 100, false)]
    [InlineData(150.01, 100, true)]
    public void A_bid_out_of_merit_order_is_capped_above_both_thresholds(decimal bid, decimal price, bool isCapped)
    {
        // The reference of 40 gives 120. A price of 30 gives 80, and one of 100 gives 150.
        var cap = HourMitigation.OutOfMeritOrder(
            LocalRow with
            {
                BidPrice = Usd(bid),
            },
            Generator("G"),
            reference: Usd(40),
            Usd(price)
        );
        Assert.Equal(isCapped ? CappedRow with { Bid = Usd(bid) } : null, cap);
    }

    [Fact]
    public void Only_an_offered_local_increment_with_a_reference_level_is_tested()
    {
        CappedBid? Test(Dispatch row, Money? reference) =>
            HourMitigation.OutOfMeritOrder(row, Generator("G"), reference, price: Usd(30));

        Assert.Null(Test(Row, Usd(40)));
        Assert.Null(Test(LocalRow with { BidKind = BidKind.Mitigated }, Usd(40)));
        Assert.Null(Test(LocalRow with { Mwh = Many(-1) }, Usd(40)));
        Assert.Null(Test(LocalRow, reference: null));
    }

    [Theory]
    [InlineData(40, 200, false)]
    [InlineData(40.000001, 200, true)]
    [InlineData(50, 200, true)]
    [InlineData(50.000001, 200, false)]
    [InlineData(45, 40, false)]
    [InlineData(45, 40.01, true)]
    public void Dispatch_within_a_capped_piece_and_above_its_cap_is_flagged(decimal mw, decimal bid, bool isFlagged)
    {
        var row = Row with { Mw = Many(mw), BidPrice = Usd(bid) };
        var flag = new DispatchReview(row, ReviewCause.AboveDefaultBid, Allowed: Usd(40));
        Assert.Equal(isFlagged ? flag : null, Review([row], CappedPiece).SingleOrDefault());
    }

    [Fact]
    public void Neither_a_decrement_nor_another_unit_is_flagged() =>
        Assert.Empty(Review([Row with { Mwh = Many(-1) }, Row with { Resource = "OTHER" }], CappedPiece));

    [Fact]
    public void A_cap_out_of_merit_order_flags_only_its_own_row()
    {
        Dispatch[] rows = [Row, LocalRow, LocalRow with { Interval = 3 }, LocalRow with { Mw = Many(49) }];
        Assert.Equal(
            [new DispatchReview(LocalRow, ReviewCause.OutOfMeritOrder, Allowed: Usd(40))],
            Review(rows, CappedRow)
        );
    }

    [Theory]
    [InlineData("G", 50, false)]
    [InlineData("G", 49.999999, true)]
    [InlineData("OTHER", 50, true)]
    public void A_lapsing_bid_is_flagged_beyond_what_its_first_interval_called(
        string calledUnit,
        decimal calledMw,
        bool isFlagged
    )
    {
        var called = Row with { Interval = 1, Resource = calledUnit, Mw = Many(calledMw) };
        var lapsing = Step(FirstOfOctober2002, "G", from: 0, to: 100, price: 0) with { Lapses = true };
        var flag = new DispatchReview(Row, ReviewCause.Lapsed, Allowed: null);

        Assert.Equal(
            isFlagged ? flag : null,
            DispatchReview.Of([called, Row], [lapsing], capped: []).SingleOrDefault()
        );
    }

    [Fact]
    public void A_bid_that_does_not_lapse_may_be_called_at_any_time() =>
        Assert.Empty(DispatchReview.Of([Row], [Step(FirstOfOctober2002, "G", from: 0, to: 100, price: 0)], capped: []));

    private static List<DispatchReview> Review(Dispatch[] rows, CappedBid cap) =>
        [.. DispatchReview.Of(rows, bids: [], [cap])];
}
