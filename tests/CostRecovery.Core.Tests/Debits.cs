namespace CostRecovery.Core.Tests;

/// <summary>What a journal entry posts to each kind of account, in dollars. A credit is negative.</summary>
internal sealed record Debits(
    decimal Cash = 0,
    decimal Receivable = 0,
    decimal ClaimsPayable = 0,
    decimal AdvicesPayable = 0,
    decimal ClaimCosts = 0,
    decimal Interest = 0,
    decimal WriteOffs = 0,
    decimal Surplus = 0,
    decimal Suspense = 0,
    decimal Unexplained = 0,
    decimal Commingled = 0,
    decimal Opening = 0
)
{
    public static Debits Of(IJournalled record)
    {
        var entry = record.ToEntry();
        Assert.True(entry.IsBalanced);

        var byKind = entry.Postings.SumBy(posting => posting.Account.Kind, posting => posting.Amount);
        decimal To(AccountKind kind) => byKind.GetValueOrDefault(kind).ToDecimal();

        return new(
            To(AccountKind.Cash),
            To(AccountKind.Receivable),
            To(AccountKind.ClaimsPayable),
            To(AccountKind.AdvicesPayable),
            To(AccountKind.ClaimCosts),
            To(AccountKind.Interest),
            To(AccountKind.WriteOffs),
            To(AccountKind.Surplus),
            To(AccountKind.Suspense),
            To(AccountKind.Unexplained),
            To(AccountKind.Commingled),
            To(AccountKind.Opening)
        );
    }
}
