namespace CostRecovery.Core.Ledger;

public enum AccountKind { Cash, Receivable, ClaimsPayable, Charges, Corrections, Adjustments, Interest, ClaimCosts }

/// <summary>An account within a book. <paramref name="Party"/> is the SC for receivables and claims payable, and otherwise empty.</summary>
public readonly record struct Account(AccountKind Kind, string Party = "")
{
    public static Account Cash => new(AccountKind.Cash);

    public string Name => Party.Length == 0 ? Path : $"{Path}:{Party}";

    private string Path => Kind switch
    {
        AccountKind.Cash => "assets:cash",
        AccountKind.Receivable => "assets:receivable",
        AccountKind.ClaimsPayable => "liabilities:claims",
        AccountKind.Charges => "income:charges",
        AccountKind.Corrections => "income:corrections",
        AccountKind.Adjustments => "income:adjustments",
        AccountKind.Interest => "income:interest",
        AccountKind.ClaimCosts => "expenses:claims",
        _ => throw new InvalidOperationException($"No account is of kind {Kind}."),
    };

    /// <summary>What an SC was billed less what it paid. Below zero, it is the SC's credit.</summary>
    public static Account Receivable(string sc) => new(AccountKind.Receivable, sc);

    public static Account ClaimsPayable(string sc) => new(AccountKind.ClaimsPayable, sc);
}
