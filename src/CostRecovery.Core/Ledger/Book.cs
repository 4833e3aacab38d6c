namespace CostRecovery.Core.Ledger;

/// <summary>
/// Each book has its own bank account, hash chain and number series. No entry touches two (2.5.23.3.6.2, 2.5.23.3.7.2).
/// </summary>
public enum Book
{
    Emissions,
    Startup,
    Market,
}
