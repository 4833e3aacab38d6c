namespace CostRecovery.Core.Tests;

public class ShortfallTests
{
    [Theory]
    [InlineData(71, 0)]
    [InlineData(70, 0)]
    [InlineData(69, 1)]
    [InlineData(-5, 75)]
    public void Cash_must_cover_credits_suspense_and_commingled_money(decimal cash, decimal shortfall)
    {
        // 40 + 20 + 10 = 70 is held for others. What B owes, and the debit, are no cash.
        var position = Holding(
            (Account.Cash, cash),
            (Account.Receivable("A"), -40),
            (Account.Receivable("B"), 500),
            (new Account(AccountKind.Suspense), -20),
            (new Account(AccountKind.Commingled), -10),
            (new Account(AccountKind.Unexplained), 3)
        );

        Assert.Equal(Usd(shortfall), position.Shortfall);
        Assert.Equal(Usd(3), position.UnidentifiedDebits);
    }
}
