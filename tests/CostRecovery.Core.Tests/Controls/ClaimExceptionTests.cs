using static CostRecovery.Core.Tests.ClaimRecords;

namespace CostRecovery.Core.Tests;

public class ClaimExceptionTests
{
    private static readonly Resource Unit = SampleUnit.MustOffer with { Id = "U" };

    [Theory]
    [InlineData("2001-07-26", false)]
    [InlineData("2001-07-25", true)]
    public void A_proxy_may_be_seven_days_older_than_the_gas_day(string priced, bool isStale)
    {
        var found = Check(Start, Facts(priced));

        const string Detail =
            "Claim S takes the gas price of 2001-07-25, 4.00 $/MMBtu, "
            + "which is 8 days older than its gas day, 2001-08-02.";
        ExceptionItem[] stale =
        [
            new(
                Book.Startup,
                ExceptionStep.Verification,
                Month("2001-08"),
                ExceptionCode.StaleGasPrice,
                "A",
                "S",
                Detail
            ),
        ];
        Assert.Equal(isStale ? stale : [], found);
    }

    [Fact]
    public void A_claim_that_is_rejected_or_lacks_its_price_is_not_questioned()
    {
        Assert.Empty(Check(Start with { InstructionAt = null }, Facts("2001-07-01")));
        Assert.Empty(Check(Start, Facts("2001-08-03")));
    }

    [Fact]
    public void A_claim_may_be_five_times_the_largest_verified_for_its_unit()
    {
        VerifiedClaim[] verified =
        [
            new("E-0", "U", Usd(1)),
            new("E-2", "U", Usd(100)),
            new("E-1", "U", Usd(100)),
            new("V-1", "V", Usd(900)),
        ];

        Assert.Empty(Check(Claiming(500), Facts(), verified));
        var outlier = Assert.Single(Check(Claiming(500.01m), Facts(), verified));
        Assert.Equal(ExceptionCode.ClaimOutlier, outlier.Code);
        Assert.Equal(
            "Claim E comes to 500.01, against 100.00 for E-1, the largest verified for U: 5.000… times as much.",
            outlier.Detail
        );
        Assert.Empty(Check(Claiming(500), Facts(), new VerifiedClaim("E-0", "U", Money.Zero)));
    }

    [Fact]
    public void A_claim_verified_in_the_same_file_counts_if_it_is_larger()
    {
        var rules = new ClaimExceptions(Facts(), [], new ExceptionThresholds());
        Judgement Judged(Claim claim) => ClaimRules.Judge([claim], new Dictionary<string, string>(), Facts())[0];
        IEnumerable<ExceptionItem> Of(decimal cost) => rules.Of(Claiming(cost), Judged(Claiming(cost)));

        rules.CountAsVerified(Judged(Claiming(0)));
        Assert.Empty(Of(501));
        rules.CountAsVerified(Judged(Claiming(100) with { Id = "FIRST" }));
        rules.CountAsVerified(Judged(Claiming(100)));
        rules.CountAsVerified(Judged(Claiming(50)));
        Assert.Contains("100.00 for FIRST", Assert.Single(Of(501)).Detail);
    }

    // October 2001 has 745 hours, since the clocks go back.
    [Theory]
    [InlineData(74_500, false)]
    [InlineData(74_501, true)]
    public void A_unit_makes_at_most_its_pmax_in_every_hour_of_the_month(int mwh, bool isOutlier)
    {
        var claim = Fees with { Month = Month("2001-10"), TotalMwh = Many(mwh) };
        Resource[] derated =
        [
            Unit with
            {
                Effective = Day("2001-10-02"),
            },
            Unit with
            {
                Effective = Day("2001-10-20"),
                Pmax = Many(50),
            },
        ];

        var found = Check(claim, new ClaimFacts(new Tariff([]), derated, [], []));

        string[] detail =
        [
            "Claim E states 74,501 MWh for 2001-10, against the 74,500 that U can make in 745 hours at 100 MW.",
        ];
        Assert.Equal(isOutlier ? detail : [], found.Select(item => item.Detail));
    }

    [Fact]
    public void A_claim_that_is_too_large_in_both_ways_has_one_exception()
    {
        var claim = Claiming(501) with { DispatchedMwh = Many(99_000), TotalMwh = Many(99_000) };

        var found = Check(claim, Facts(), new VerifiedClaim("E-1", "U", Usd(100)));

        Assert.Contains("times as much. Claim E states 99,000 MWh", Assert.Single(found).Detail);
    }

    [Theory]
    [InlineData("2001-07-31", false)]
    [InlineData("2001-08-31", false)]
    [InlineData("2001-09-01", true)]
    public void A_claim_is_back_dated_once_the_month_of_its_submission_is_over(string entered, bool isBackDated)
    {
        var item = ClaimExceptions.BackDated(Judge(Fees), Day(entered));

        const string Detail =
            "Claim E was entered on 2001-09-01 as submitted on 2001-08-20, "
            + "which puts it ahead of later months' claims in the queue.";
        Assert.Equal(isBackDated ? Detail : null, item?.Detail);
        Assert.Equal(isBackDated ? ExceptionCode.BackDated : null, item?.Code);
    }

    private static EmissionsClaim Claiming(decimal cost) =>
        Fees with
        {
            DistrictCost = Usd(cost),
            CapitalCost = Money.Zero,
            RmrCost = Money.Zero,
            TotalMwh = Many(1),
        };

    private static ClaimFacts Facts(string priced = "2001-08-02") =>
        new(new Tariff([]), [Unit], [new GasPrice(Day(priced), Many(4), NoxPrice: null)], []);

    private static List<ExceptionItem> Check(Claim claim, ClaimFacts facts, params VerifiedClaim[] verified)
    {
        var judged = ClaimRules.Judge([claim], new Dictionary<string, string>(), facts)[0];
        return [.. new ClaimExceptions(facts, verified, new ExceptionThresholds()).Of(claim, judged)];
    }
}
