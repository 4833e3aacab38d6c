namespace CostRecovery.Tests.BackOffice;

public class ExplainTests
{
    [Theory]
    [InlineData("explain rate emissions 2001-10", "0.05000 + (0.00 + 29,900.00 + 0.00 - 828.00) / 7,200,000")]
    [InlineData("explain invoice EM-INV-000002 --line 1", "0.05000 × 200,000")]
    [InlineData("explain claim S-2", "1,600 × 4.50 × 180 / 240")]
    [InlineData("explain claim E-6", "claim E-1 is for the same cost")]
    [InlineData("explain payment E-1 --date 2001-10-02", "25,000.00 × 20,000.00 / 60,000.00 = 8,333.333333…")]
    [InlineData("explain run EM-RUN-000002", "34,012.34 - 1,000.00")]
    public void Explain_prints_the_numbers_put_in(string command, string numbers)
    {
        using var office = TestOffice.Small();
        Assert.Contains(numbers, office.Do(Words(command)));
    }
}
