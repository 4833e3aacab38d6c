namespace CostRecovery.Core.Ledger;

/// <summary>A posting as an account's ledger lists it.</summary>
public sealed record Movement(LocalDate Date, long Sequence, Source Source, string Description, Money Amount);

/// <summary>One account over a span of days.</summary>
public sealed record AccountActivity(Money Opening, IReadOnlyList<Movement> Movements)
{
    public Money Closing => Opening + Movements.Sum(movement => movement.Amount);

    public IEnumerable<(Movement Movement, Money Balance)> Running()
    {
        var balance = Opening;
        foreach (var movement in Movements)
        {
            balance += movement.Amount;
            yield return (movement, balance);
        }
    }
}
