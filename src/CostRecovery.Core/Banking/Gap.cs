namespace CostRecovery.Core.Banking;

/// <summary>Days that no statement covers, and by how much the balance moved over them.</summary>
public sealed record Gap(BankStatement Before, BankStatement After, Money Missing)
{
    public override string ToString()
    {
        var firstMissing = Before.Last.PlusDays(1);
        var days =
            firstMissing < After.First
                ? $"No statement covers {firstMissing.Iso()} to {After.First.PlusDays(-1).Iso()}"
                : $"Something is missing between {Before.Last.Iso()} and {After.First.Iso()}";
        if (Missing == Money.Zero)
        {
            return $"{days}, although the balances on each side agree";
        }

        var closedAt = After.Opening - Missing;
        return $"{days}: {After.Number} opens at {After.Opening}, but {Before.Number} closed at {closedAt}";
    }
}
