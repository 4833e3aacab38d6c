using static CostRecovery.Core.Tests.ClaimRecords;

namespace CostRecovery.Core.Tests;

/// <summary>The start has 90 eligible MMBtu, and claims 9.00 against a proxy of 4.00. Its SC is OWN-SC.</summary>
public class PortfolioTests
{
    [Theory]
    [InlineData(null)]
    [InlineData("OWN-SC")]
    public void What_staff_or_the_claims_own_sc_filed_bears_out_its_price(string? filedBy) =>
        Assert.Equal(Usd(90 * 8), JudgeOn(Deal(mmbtu: 10, price: 8, filedBy)).Payable);

    [Fact]
    public void A_rivals_cheap_deal_neither_cuts_the_claim_nor_shows_in_it()
    {
        var own = Deal(mmbtu: 10, price: 8, filedBy: "OWN-SC");

        var beside = JudgeOn(own, Deal(mmbtu: 1_000_000, price: 1, filedBy: "RIVAL"));

        Assert.Equal(Usd(90 * 8), beside.Payable);
        Assert.Equal(JudgeOn(own).Workings.Steps, beside.Workings.Steps);
    }

    [Fact]
    public void A_rivals_deal_is_no_portfolio() =>
        Assert.Equal(Rejection.NoPortfolio, JudgeOn(Deal(mmbtu: 10, price: 8, filedBy: "RIVAL")).Rejection);

    [Fact]
    public void Volumes_too_large_to_store_as_one_sum_still_have_their_average()
    {
        var largest = Deal(mmbtu: 999_999_999, price: 8, filedBy: "OWN-SC");

        Assert.Equal(Usd(90 * 8), JudgeOn([.. Enumerable.Repeat(largest, 10_000)]).Payable);
    }

    private static GasTransaction Deal(long mmbtu, long price, string? filedBy) =>
        new("G", "Own", Day("2001-08-01"), Many(mmbtu), Many(price)) { Sc = filedBy };

    private static Judgement JudgeOn(params GasTransaction[] portfolio)
    {
        var unit = UnitRecords.GasUnit("U", owner: "Own") with { Sc = "OWN-SC" };
        var proxy = new GasPrice(Day("2001-08-02"), Price: Many(4), NoxPrice: null);
        var facts = new ClaimFacts(new Tariff([]), [unit], [proxy], portfolio);
        return ClaimRules.Judge([Start with { GasPrice = Many(9) }], new Dictionary<string, string>(), facts)[0];
    }
}
