using static CostRecovery.Core.Tests.ClaimRecords;

namespace CostRecovery.Core.Tests;

public class DuplicateKeyTests
{
    [Theory]
    [InlineData("aqmd\u00A0 1001", Rejection.Duplicate)]
    [InlineData("AQMD1001", Rejection.Duplicate)]
    [InlineData("AQMD 10\u200D01", Rejection.Duplicate)]
    [InlineData("O L D", Rejection.Duplicate)]
    [InlineData("AQMD 1002", null)]
    public void A_statement_is_the_same_in_any_spacing(string evidence, Rejection? rejection)
    {
        var judged = JudgeAll(
            Fees with
            {
                Id = "1",
                Evidence = "AQMD 1001",
            },
            Fees with
            {
                Id = "2",
                Evidence = evidence,
            }
        );

        Assert.Equal([null, rejection], judged.Select(claim => claim.Rejection));
    }

    [Fact]
    public void Two_units_whose_ids_differ_in_a_space_have_their_own_costs() =>
        Assert.False(DuplicateKeys.SameCost.Equals("U 1\n2001-07\nAQ", "U1\n2001-07\nAQ"));
}
