using static CostRecovery.Core.Tests.Market.MarketFigures;

namespace CostRecovery.Core.Tests.Bids;

public class CoverageTests
{
    private static readonly Resource MustOffer = GasUnit("GAS") with { Pmin = Many(20) };

    [Theory]
    [InlineData(LastOfJune2001, 0)]
    [InlineData(FirstOfOctober2002, 1)]
    public void Gaps_are_listed_from_October_2002(string date, int gaps) =>
        Assert.Equal(gaps, Gaps(new Bidding(date, MustOffer)).Count);

    [Fact]
    public void With_no_schedule_a_must_offer_unit_owes_its_whole_range() =>
        AssertGap(
            Obligation.MustOffer,
            required: 100 - 20,
            bid: 79,
            Gaps(Today(MustOffer).Bid("GAS", from: 20, to: 99, price: 30))
        );

    [Fact]
    public void One_that_bids_it_all_is_not_listed() =>
        Assert.Empty(Gaps(Today(MustOffer).Bid("GAS", from: 20, to: 100, price: 30)));

    [Fact]
    public void Only_what_is_bid_between_its_schedule_and_its_available_MW_counts()
    {
        var bidding = Today(MustOffer)
            .Schedule("GAS", mw: 50, available: 90)
            .Bid("GAS", from: 20, to: 40, price: 20)
            .Bid("GAS", from: 40, to: 60, price: 30)
            .Bid("GAS", from: 85, to: 100, price: 40);

        // 50 to 60, and 85 to 90.
        AssertGap(Obligation.MustOffer, required: 90 - 50, bid: 10 + 5, Gaps(bidding));
    }

    [Fact]
    public void It_owes_nothing_outside_its_operating_limits() =>
        AssertGap(
            Obligation.MustOffer,
            required: 100 - 20,
            bid: 0,
            Gaps(Today(MustOffer).Schedule("GAS", mw: 0, available: 120))
        );

    [Fact]
    public void A_unit_that_need_not_offer_is_not_listed() => Assert.Empty(Gaps(Today(Generator("G"))));

    [Fact]
    public void A_resource_bids_as_much_as_its_awards_and_self_provision()
    {
        var bidding = Today(Generator("G"))
            .Schedule("G", mw: 50, selfProvided: 5)
            .Bid("G", from: 40, to: 74, price: 30);
        var gaps = Gaps(bidding, Award(Service.Spinning, mw: 10), Award(Service.Replacement, mw: 20));
        AssertGap(Obligation.Ancillary, required: 10 + 20 + 5, bid: 34, gaps);
    }

    private static Bidding Today(Resource unit) => new(FirstOfOctober2002, unit);

    private static AncillaryAward Award(Service service, decimal mw) =>
        new(Day(FirstOfOctober2002), Hour: 10, service, "G", Many(mw), BidPrice: Usd(5), Cancelled: false);

    private static List<Coverage> Gaps(Bidding bidding, params AncillaryAward[] awards) =>
        [.. Coverage.Gaps(bidding.Facts, bidding.Hour, awards)];

    private static void AssertGap(Obligation obligation, decimal required, decimal bid, List<Coverage> gaps)
    {
        var gap = Assert.Single(gaps);
        Assert.Equal((obligation, Many(required), Many(bid)), (gap.Obligation, gap.RequiredMw, gap.BidMw));
    }
}
