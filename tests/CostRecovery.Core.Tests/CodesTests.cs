namespace CostRecovery.Core.Tests;

public class CodesTests
{
    [Fact]
    public void A_member_is_written_in_lower_case_with_hyphens_and_read_back()
    {
        Assert.Equal("part-paid", ClaimStatus.PartPaid.Code());
        Assert.Equal(ClaimStatus.PartPaid, Codes.Parse<ClaimStatus>("part-paid"));
    }

    [Theory]
    [InlineData("Startup")]
    [InlineData("1")]
    public void Only_the_exact_code_is_found(string text) => Assert.Null(Codes.Find<Book>(text));

    [Fact]
    public void An_unknown_code_is_refused_with_those_that_are_allowed()
    {
        var refusal = Assert.Throws<FormatException>(() => Codes.Parse<Book>("fuel"));
        Assert.Equal("'fuel' is not one of emissions, startup, market", refusal.Message);
    }
}
