namespace CostRecovery.Core.Ledger;

public enum AccountKind
{
    Cash,
    Receivable,
    ClaimsPayable,
    Charges,
    Corrections,
    Adjustments,
    Interest,
    ClaimCosts,
    AdvicesPayable,
    Suspense,
    Unexplained,
    Commingled,
    WriteOffs,
    Surplus,
    Opening,
}

/// <summary>
/// An account within a book. <paramref name="Party"/> is the SC for receivables and payables, and otherwise empty.
/// </summary>
public readonly record struct Account(AccountKind Kind, string Party = "")
{
    public static Account Cash => new(AccountKind.Cash);

    public string Name => Party.Length == 0 ? Path : $"{Path}:{Party}";

    private string Path =>
        Kind switch
        {
            AccountKind.Cash => "assets:cash",
            AccountKind.Receivable => "assets:receivable",
            AccountKind.ClaimsPayable => "liabilities:claims",
            AccountKind.AdvicesPayable => "liabilities:advices",
            AccountKind.Charges => "income:charges",
            AccountKind.Corrections => "income:corrections",
            AccountKind.Adjustments => "income:adjustments",
            AccountKind.Interest => "income:interest",
            AccountKind.ClaimCosts => "expenses:claims",
            AccountKind.Suspense => "liabilities:suspense",
            AccountKind.Unexplained => "assets:suspense",
            AccountKind.Commingled => "liabilities:commingled",
            AccountKind.WriteOffs => "expenses:write-offs",
            AccountKind.Surplus => "equity:surplus-returned",
            AccountKind.Opening => "equity:opening",
            _ => throw new InvalidOperationException($"No account is of kind {Kind}."),
        };

    /// <summary>What an SC was billed less what it paid. Below zero, it is the SC's credit.</summary>
    public static Account Receivable(string sc) => new(AccountKind.Receivable, sc);

    public static Account ClaimsPayable(string sc) => new(AccountKind.ClaimsPayable, sc);

    /// <summary>What a book owes an SC: on claims in a trust, and on advices in the market.</summary>
    public static Account Payable(Book book, string sc) =>
        book == Book.Market ? new(AccountKind.AdvicesPayable, sc) : ClaimsPayable(sc);
}
