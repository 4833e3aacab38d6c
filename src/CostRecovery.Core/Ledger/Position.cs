namespace CostRecovery.Core.Ledger;

/// <summary>A book's balances at one moment.</summary>
public sealed class Position(IReadOnlyDictionary<Account, Money> balances)
{
    public IReadOnlyDictionary<Account, Money> Balances => balances;

    public Money Cash => this[Account.Cash];

    /// <summary>What SCs owe, leaving out those in credit.</summary>
    public Money Receivable => Of(AccountKind.Receivable).Where(net => net > Money.Zero).Sum();

    /// <summary>What SCs have paid beyond their bills. It is held for them, and never paid to claimants.</summary>
    public Money Credits => -Of(AccountKind.Receivable).Where(net => net < Money.Zero).Sum();

    /// <summary>Claims verified, or market advices issued, and not yet paid.</summary>
    public Money Payable => -Of(AccountKind.ClaimsPayable).Concat(Of(AccountKind.AdvicesPayable)).Sum();

    /// <summary>Deposits that nobody has identified.</summary>
    public Money Suspense => -this[new Account(AccountKind.Suspense)];

    /// <summary>Cash that belongs in another book's account.</summary>
    public Money Commingled => -this[new Account(AccountKind.Commingled)];

    public Money HeldApart => Suspense + Commingled;

    /// <summary>What the bank has taken out, and nobody has identified.</summary>
    public Money UnidentifiedDebits => this[new Account(AccountKind.Unexplained)];

    /// <summary>
    /// How far cash is below what is held for others: SCs' credits, suspense and commingled money (2.5.23.3.6.2,
    /// 2.5.23.3.7.2).
    /// </summary>
    public Money Shortfall => Money.Max(Money.Zero, Credits + HeldApart - Cash);

    /// <summary>
    /// What a payment run may pay out: the ISO owes no more than it has received (2.5.23.3.6.7, 2.5.23.3.7.7).
    /// </summary>
    public Money Funds => Money.Max(Money.Zero, Cash - Credits - HeldApart);

    public Money this[Account account] => balances.GetValueOrDefault(account);

    private IEnumerable<Money> Of(AccountKind kind) =>
        balances.Where(balance => balance.Key.Kind == kind).Select(balance => balance.Value);
}
